/** Proposes the steps that turn columns into rows: unpivoting, folding and transposing. */

import { RESHAPE_FIELD } from "../../steps/kinds/reshaping";
import { Field } from "../model/field";
import { BLANK } from "../model/lexicon";
import { Table, upTo } from "../model/table";
import { columnsMove } from "../moves/columns";
import type { Advance, Draft } from "../moves/move";
import { gathersColumns, originsOf, spreadsColumn } from "./origins";
import { reshapeMove, reshaping } from "./reshapeMove";

const MOST_KEPT = 8;
const SMALL_TABLE = 2000;
const WIDEST_RESULT = 300;

/** A row for each group of columns in each row, after the kept ones. Also gives the group that each row is for. */
function folded(
  table: Table,
  kept: readonly number[],
  groups: readonly number[][],
  keepsBlanks: boolean,
): [Table, number[]] {
  const { lexicon, fields } = table;
  lexicon.effort.spend(3 * table.size * groups.length * groups[0].length);
  const [rows, places]: number[][] = [[], []];
  const lists = groups.map((group) => group.map((at) => fields[at].ids));
  for (let row = 0; row < table.size; row++) {
    for (const [place, group] of lists.entries()) {
      if (!keepsBlanks && group.every((ids) => ids[row] === BLANK)) continue;
      rows.push(row);
      places.push(place);
    }
  }
  const values = groups[0].map((first, at) => {
    const make = () => rows.map((row, down) => lists[places[down]][at]?.[row] ?? BLANK);
    return new Field(
      lexicon,
      fields[first].heading,
      make,
      groups.every((group) => fields[group[at]]?.isDate),
    );
  });
  return [
    new Table(lexicon, [...kept.map((at) => fields[at].at(rows)), ...values], rows.length, table.hasHeader),
    places,
  ];
}

/** An example that is only a start may not reach the first blank. */
function blankChoices({ goal, table }: Draft): boolean[] {
  const isShown = goal.values.some((values) => values.includes(BLANK));
  const mayCome = goal.terms.isPartial !== false && table.fields.some(({ facts }) => facts.blanks > 0);
  return isShown || mayCome ? [false, true] : [false];
}

function costOfMixing(table: Table, columns: readonly number[]): number {
  const filled = columns.map((at) => table.fields[at].facts).filter(({ values }) => values.length > 0);
  return new Set(filled.map(({ isNumeric }) => isNumeric)).size > 1 ? 4 : 0;
}

/** The sets of columns to unpivot: those that a wanted column came from, those of numbers, and the last few. */
function turnedSets(draft: Draft): number[][] {
  const { table } = draft;
  const spans = draft.missing.map((column) => originsOf(draft, column)).filter(({ length }) => length > 0);
  const sets = [
    ...spans.flatMap((origins) => [
      table.columns.slice(origins[0]),
      table.columns.slice(origins[0], origins[origins.length - 1] + 1),
    ]),
    ...spans,
    table.columns.filter((at) => at > 0 && table.fields[at].facts.isNumeric),
  ];
  if (table.size <= SMALL_TABLE) sets.push(...upTo(MOST_KEPT).map((last) => table.columns.slice(last + 1)));
  const usable = sets.filter(({ length }) => length > 1 && length < table.fields.length);
  return [...new Map(usable.map((set) => [set.join(), set])).values()];
}

const unpivoting = reshaping({
  notAfter: ["unpivot", "fold", "pivot", "list", "transpose", "records", "stacked"],
  mayKeepRows: true,
  isCalledFor: (draft) => gathersColumns(draft) || draft.table.size <= SMALL_TABLE,
  *propose(draft) {
    const { table } = draft;
    const { lexicon } = table;
    for (const turned of table.hasHeader ? turnedSets(draft) : []) {
      const kept = table.columns.filter((at) => !turned.includes(at));
      const areApart = turned[turned.length - 1] - turned[0] >= turned.length;
      const before = turned[0] === kept.length ? [] : [columnsMove([...kept, ...turned])];
      for (const keepsBlanks of blankChoices(draft)) {
        const [long, places] = folded(
          table,
          kept,
          turned.map((at) => [at]),
          keepsBlanks,
        );
        const attributes = new Field(lexicon, lexicon.idOf("Attribute"), () =>
          places.map((at) => table.fields[turned[at]].heading),
        );
        const values = long.fields[kept.length].at(long.rows, lexicon.idOf("Value"));
        const move = reshapeMove(
          "unpivot",
          costOfMixing(table, turned) + Number(keepsBlanks) + (areApart ? 7 : 0),
          (own) => ({
            [RESHAPE_FIELD.last]: own[kept.length - 1].label,
            [RESHAPE_FIELD.blanks]: keepsBlanks,
          }),
        );
        yield { moves: [...before, move], table: long.withFields([...long.fields.slice(0, -1), attributes, values]) };
      }
    }
  },
});

const folding = reshaping({
  notAfter: ["unpivot", "fold", "pivot", "group", "join", "list", "transpose", "stacked"],
  isCalledFor: (draft) => gathersColumns(draft) || !draft.table.hasHeader,
  *propose(draft) {
    const { table, goal } = draft;
    const width = table.fields.length;
    for (const keep of upTo(Math.min(width - 1, goal.columns.length + 2))) {
      // Single cells may be split afterwards, and some columns may not be wanted.
      const sizes = [1, ...upTo(4).map((spare) => goal.columns.length - keep + spare)];
      for (const size of new Set(sizes)) {
        if (size < 1 || 2 * size > width - keep + 1 || (size === 1 && keep === 0 && goal.columns.length > 2)) continue;
        for (const keepsBlanks of blankChoices(draft)) yield fold(table, keep, size, keepsBlanks);
      }
    }
  },
});

function fold(table: Table, keep: number, size: number, keepsBlanks: boolean): Advance {
  const rest = table.columns.slice(keep);
  const groups = upTo(Math.ceil(rest.length / size)).map((at) => rest.slice(at * size, (at + 1) * size));
  const mixing = Math.max(
    ...groups[0].map((_, at) =>
      costOfMixing(
        table,
        groups.flatMap((group) => group[at] ?? []),
      ),
    ),
  );
  const cost = 0.5 + mixing / 2 + Number(keepsBlanks) + (rest.length % size === 0 ? 0 : 4);
  const move = reshapeMove("fold", cost, (own) => ({
    [RESHAPE_FIELD.foldLast]: keep === 0 ? "" : own[keep - 1].label,
    [RESHAPE_FIELD.size]: String(size),
    [RESHAPE_FIELD.blanks]: keepsBlanks,
  }));
  return { moves: [move], table: folded(table, upTo(keep), groups, keepsBlanks)[0] };
}

const transposing = reshaping({
  notAfter: ["transpose", "unpivot", "fold", "records", "join", "stack"],
  isCalledFor: (draft) => gathersColumns(draft) || spreadsColumn(draft),
  *propose({ table: { asLaidOut: table } }) {
    if (table.size > WIDEST_RESULT) return;
    const lines = table.fields.map(({ heading, ids }) => (table.hasHeader ? [heading, ...ids] : [...ids]));
    for (const isHeaded of lines.length > 1 ? [true, false] : [false]) {
      const move = reshapeMove("transpose", Number(isHeaded !== table.hasHeader), () => ({
        [RESHAPE_FIELD.headed]: isHeaded,
      }));
      yield {
        moves: [move],
        table: Table.ofRows(table.lexicon, lines.slice(Number(isHeaded)), isHeaded ? lines[0] : null),
      };
    }
  },
});

export const TO_ROWS = [unpivoting, folding, transposing];
