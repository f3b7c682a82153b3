/** Proposes the steps that turn columns into rows: unpivoting, folding and transposing. */

import { RESHAPE_FIELD } from "../../steps/kinds/reshaping";
import { Field } from "../model/field";
import { BLANK } from "../model/lexicon";
import { different } from "../model/maps";
import { Table, upTo } from "../model/table";
import { arranging } from "../moves/columns";
import { type Advance, type Draft, labelAt } from "../moves/move";
import { gathersColumns, isNamedIn, originsOf, spreadsColumn } from "./origins";
import { reshapeMove, reshaping } from "./reshapeMove";

const MOST_KEPT = 8;
const SMALL_TABLE = 1000;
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
function blankChoices({ goal, table }: Draft, turned: readonly number[]): boolean[] {
  const mayBeWanted = goal.terms.isPartial !== false || goal.values.some((values) => values.includes(BLANK));
  return mayBeWanted && turned.some((at) => table.fields[at].facts.blanks > 0) ? [false, true] : [false];
}

function costOfMixing(table: Table, columns: readonly number[]): number {
  const filled = columns.map((at) => table.fields[at].facts).filter(({ values }) => values.length > 0);
  return new Set(filled.map(({ isNumeric }) => isNumeric)).size > 1 ? 4 : 0;
}

interface Unpivoting {
  readonly kept: readonly number[];
  readonly turned: readonly number[];
  readonly cost: number;
}

/** The columns that a wanted column came from, those of numbers, or the last few. */
function unpivotings(draft: Draft): Unpivoting[] {
  const { table, holders } = draft;
  const { columns, fields } = table;
  const isSmall = table.cellCount <= SMALL_TABLE;
  const named = columns.filter((at) => isNamedIn(draft, at));
  const found =
    named.length > 1 && !isSmall ? [named] : [named, ...draft.missing.map((column) => originsOf(draft, column))];
  const origins = found.filter(({ length }) => length > 0);
  const runs = origins.flatMap((own) => [columns.slice(own[0]), columns.slice(own[0], own[own.length - 1] + 1)]);
  const alike = origins.map(([first]) => {
    const end = columns.find((at) => at > first && fields[at].facts.isNumeric !== fields[first].facts.isNumeric);
    return columns.slice(first, end);
  });
  const guesses = [
    columns.filter((at) => at > 0 && fields[at].facts.isNumeric),
    ...upTo(MOST_KEPT).map((last) => columns.slice(last + 1)),
  ];
  const sets = [
    ...alike,
    ...origins,
    ...(isSmall ? [...runs, ...guesses] : runs.filter((run) => costOfMixing(table, run) === 0)),
  ];
  const usable = sets.filter(({ length }) => length > 1 && length < fields.length);
  return different(usable).flatMap((turned) => {
    const areApart = turned[turned.length - 1] - turned[0] >= turned.length;
    const cost = costOfMixing(table, turned) + (areApart ? (turned === named ? 2 : 7) : 0);
    const others = columns.filter((at) => !turned.includes(at));
    const shown = [...new Set(holders.flatMap((own) => own.find((at) => others.includes(at)) ?? []))];
    const keptSets =
      shown.length === 0 || shown.length === others.length ? [others] : [shown, ...(isSmall ? [others] : [])];
    return keptSets.map((kept) => ({ kept, turned, cost }));
  });
}

const unpivoting = reshaping({
  notAfter: ["unpivot", "fold", "pivot", "list", "transpose", "records", "stacked"],
  mayKeepRows: true,
  isCalledFor: (draft) => gathersColumns(draft) || draft.table.cellCount <= SMALL_TABLE,
  *propose(draft) {
    const { table } = draft;
    const { lexicon } = table;
    for (const { kept, turned, cost } of table.hasHeader ? unpivotings(draft) : []) {
      const before = arranging(table, [...kept, ...turned]);
      for (const keepsBlanks of blankChoices(draft, turned)) {
        const groups = turned.map((at) => [at]);
        const [long, places] = folded(table, kept, groups, keepsBlanks);
        const attributes = new Field(lexicon, lexicon.idOf("Attribute"), () =>
          places.map((at) => table.fields[turned[at]].heading),
        );
        const values = long.fields[kept.length].at(long.rows, lexicon.idOf("Value"));
        const move = reshapeMove("unpivot", cost + Number(keepsBlanks), (own) => ({
          [RESHAPE_FIELD.last]: labelAt(own, kept.length - 1),
          [RESHAPE_FIELD.blanks]: keepsBlanks,
        }));
        yield { moves: [...before, move], table: long.withFields([...long.fields.slice(0, -1), attributes, values]) };
      }
    }
  },
});

const folding = reshaping({
  notAfter: ["unpivot", "fold", "pivot", "group", "join", "list", "transpose", "stacked"],
  isCalledFor: (draft) =>
    !draft.table.hasHeader || (gathersColumns(draft) && !draft.table.columns.some((at) => isNamedIn(draft, at))),
  *propose(draft) {
    const { table, goal } = draft;
    const width = table.fields.length;
    for (const keep of upTo(Math.min(width - 1, goal.columns.length + 2))) {
      // Single cells may be split afterwards, and some columns may not be wanted.
      const sizes = [1, ...upTo(4).map((spare) => goal.columns.length - keep + spare)];
      for (const size of new Set(sizes)) {
        if (size < 1 || 2 * size > width - keep + 1 || (size === 1 && keep === 0 && goal.columns.length > 2)) continue;
        for (const keepsBlanks of blankChoices(draft, table.columns.slice(keep)))
          yield fold(table, keep, size, keepsBlanks);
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
    [RESHAPE_FIELD.foldLast]: keep === 0 ? "" : labelAt(own, keep - 1),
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
