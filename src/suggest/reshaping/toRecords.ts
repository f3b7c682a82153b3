/** Proposes the steps that make one record of several rows. */

import type { Answers } from "../../steps/evaluation/notice";
import { RESHAPE_FIELD } from "../../steps/kinds/reshaping";
import { matchesIn } from "../goal/matching";
import { BLANK } from "../model/lexicon";
import { different } from "../model/maps";
import { type Rows, Table, upTo } from "../model/table";
import { commonStartOf } from "../model/texts";
import { type Advance, type Draft, labelsAt } from "../moves/move";
import { spreadsColumn } from "./origins";
import { reshapeMove, reshaping } from "./reshapeMove";

const WIDEST_RESULT = 300;
/** Under a header of several columns, each row is usually a record already. */
const COST_OF_JOINING_A_TABLE = 5;
const MOST_KEYS = 4;
/** The wanted rows are looked for among so many of the first. */
const FIRST_ROWS = 300;

function isBlankRow(table: Table, row: number): boolean {
  return table.fields.every(({ ids }) => ids[row] === BLANK);
}

function cutBefore(rows: Rows, starts: (row: number, at: number) => boolean): number[][] {
  const records: number[][] = [];
  for (const [at, row] of rows.entries()) {
    if (at === 0 || starts(row, at)) records.push([]);
    records[records.length - 1].push(row);
  }
  return records;
}

function* joined(
  table: Table,
  records: readonly Rows[],
  noGaps: boolean,
  cost: number,
  answers: Answers,
): Iterable<Advance> {
  if (records.length === 0 || records.some(({ length }) => length * table.fields.length > WIDEST_RESULT)) return;
  const rows = records.map((record) =>
    record.flatMap((row) => table.cellsOf(row)).filter((id) => !noGaps || id !== BLANK),
  );
  const isTable = table.hasHeader && table.fields.length > 2;
  const move = reshapeMove("join", cost + Number(noGaps) + (isTable ? COST_OF_JOINING_A_TABLE : 0), () => ({
    ...answers,
    [RESHAPE_FIELD.noGaps]: noGaps,
  }));
  yield { moves: [{ ...move, name: "records" }], table: Table.ofRows(table.lexicon, rows, null) };
}

/** How many rows a record might have: as many as lie between two wanted rows, or as it takes to fill one. */
function likelyCounts({ goal }: Draft, table: Table, rows: Rows): number[] {
  const { wanted } = table.lexicon;
  const firsts = rows.slice(0, FIRST_ROWS).map((row) => table.cellsOf(row).map((id) => wanted[id]));
  const [first, second = first] = goal.order.filter((place) => place >= 0).map((place) => goal.rows[place]);
  const distances = goal.columns.slice(0, 3).map((column) => {
    const start = firsts.findIndex((cells) => cells.includes(first[column]));
    return firsts.findIndex((cells, at) => at > start && cells.includes(second[column])) - start;
  });
  const counts = [
    ...distances,
    Math.ceil(goal.columns.length / table.fields.length),
    Math.ceil(rows.length / goal.order.length),
  ];
  return [...new Set(counts)].filter((count) => count > 1 && count < rows.length);
}

/** What the first cells of the rows begin with in which the wanted rows start. */
function likelyMarker({ goal }: Draft, table: Table): string {
  const { lexicon } = table;
  const texts = [...table.fields[0].ids.subarray(0, FIRST_ROWS)].map((id) => lexicon.textOf(id));
  const starts = goal.rows.map(([id]) => texts.find((text) => id !== BLANK && text.includes(lexicon.textOf(id))) ?? "");
  return commonStartOf([texts[0], ...starts]).replace(/^([^\p{L}\d]+|\p{L}+)[^]*$/u, "$1");
}

const joiningRows = reshaping({
  notAfter: ["records", "list", "pivot", "group", "join", "stack", "unpivot", "transpose", "split"],
  isCalledFor: spreadsColumn,
  *propose(draft) {
    const table = draft.table.asLaidOut;
    const filled = table.rows.filter((row) => !isBlankRow(table, row));
    const hasGaps = table.fields.some(({ facts }) => facts.blanks > 0);
    const marker = likelyMarker(draft, table);
    const { ids } = table.fields[0];
    for (const noGaps of hasGaps ? [false, true] : [false]) {
      const rows = noGaps ? filled : table.rows;
      for (const count of likelyCounts(draft, table, rows)) {
        const answers = { [RESHAPE_FIELD.starts]: "count", [RESHAPE_FIELD.rowCount]: String(count) };
        const isUneven = (rows.length + Number(!noGaps && hasGaps)) % count > 1;
        yield* joined(
          table,
          cutBefore(rows, (_, at) => at % count === 0),
          noGaps,
          isUneven ? 3 : 0,
          answers,
        );
      }
      const blocks = cutBefore(filled, (row, at) => filled[at - 1] < row - 1);
      yield* joined(table, blocks, noGaps, blocks.length > 1 ? -0.5 : 1, { [RESHAPE_FIELD.starts]: "blank" });
      if (!/\D/.test(marker)) continue;
      const marked = cutBefore(rows, (row) => table.lexicon.textOf(ids[row]).startsWith(marker));
      yield* joined(table, marked, noGaps, 1, { [RESHAPE_FIELD.starts]: "marker", [RESHAPE_FIELD.marker]: marker });
    }
  },
});

/** A row for each key, with its values side by side. */
const listing = reshaping({
  notAfter: ["records", "list", "pivot", "group"],
  isCalledFor: spreadsColumn,
  *propose(draft) {
    const { table, goal, holders } = draft;
    for (const count of goal.columns.slice(0, -2).slice(0, MOST_KEYS)) {
      const [match] = matchesIn(table, goal, holders, upTo(count + 1), 1);
      if (!match) return;
      const groups = table.groups(match.fields);
      if (groups.length === table.size || groups.some(({ length }) => length > WIDEST_RESULT)) continue;
      // The cells that follow the keys come from the listed columns in turn.
      const later = goal.columns.slice(count + 1).map((column) => goal.values[column].filter((id) => id !== BLANK));
      const holdersOf = (ids: readonly number[]) =>
        table.columns.filter(
          (at) => !match.fields.includes(at) && ids.every((id) => table.fields[at].facts.wanted.has(id)),
        );
      const inTurn: number[] = [];
      for (const ids of later)
        inTurn.push(
          ...holdersOf(ids)
            .filter((at) => ids.length > 0 && !inTurn.includes(at))
            .slice(0, 1),
        );
      const sets = [inTurn, ...holdersOf(later.flat()).map((at) => [at])].filter(({ length }) => length > 0);
      for (const values of different(sets)) yield listed(table, groups, match.fields, values);
    }
  },
});

function listed(table: Table, groups: readonly Rows[], keys: readonly number[], values: readonly number[]): Advance {
  table.lexicon.effort.spend(5 * table.size * values.length);
  const cellsAt = (columns: readonly number[], row: number) => columns.map((at) => table.fields[at].ids[row]);
  const rows = groups.map((group) => [
    ...cellsAt(keys, group[0]),
    ...group.flatMap((row) => cellsAt(values, row)).filter((id) => id !== BLANK),
  ]);
  const move = reshapeMove("list", table.hasHeader ? 2 : 0, (own) => ({
    [RESHAPE_FIELD.listKeys]: labelsAt(own, keys),
    [RESHAPE_FIELD.listValues]: labelsAt(own, values),
  }));
  const headings = table.hasHeader ? [...keys, values[0]].map((at) => table.fields[at].heading) : null;
  return { moves: [move], table: Table.ofRows(table.lexicon, rows, headings) };
}

/** Two columns of fields and their values, in which a field that comes again starts the next record. */
const unstacking = reshaping({
  notAfter: ["records", "list", "pivot", "group", "unpivot"],
  isCalledFor: spreadsColumn,
  *propose({ table }) {
    if (table.fields.length !== 2) return;
    const [{ ids: names, facts }, { ids: values }] = table.fields;
    if (facts.values.length > WIDEST_RESULT || facts.blanks > 0) return;
    table.lexicon.effort.spend(5 * table.size);
    const records = [new Map<number, number>()];
    for (const row of table.rows) {
      if (records[records.length - 1].has(names[row])) records.push(new Map());
      records[records.length - 1].set(names[row], values[row]);
    }
    const rows = records.map((record) => facts.values.map((name) => record.get(name) ?? BLANK));
    const move = { ...reshapeMove("records", 0), name: "stacked" };
    yield { moves: [move], table: Table.ofRows(table.lexicon, rows, facts.values) };
  },
});

export const TO_RECORDS = [joiningRows, listing, unstacking];
