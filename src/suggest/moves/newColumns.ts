/** The step Add a column, and those of its columns that come from a row's group. */

import type { Answers } from "../../steps/evaluation/notice";
import { ADD_FIELD } from "../../steps/kinds/addColumn";
import { NEW_COLUMN_FIELD } from "../../steps/kinds/newColumnSort";
import type { Column } from "../../steps/table/columns";
import type { Field } from "../model/field";
import { COUNTING, type How, numberOf } from "../model/figures";
import type { Rows, Table } from "../model/table";
import { labelAt, labelsAt, type Move } from "./move";

export function addingMove(what: string, cost: number, answers: (own: readonly Column[]) => Answers): Move {
  return { kind: "addColumn", name: what, cost, answers: (own) => ({ [ADD_FIELD.what]: what, ...answers(own) }) };
}

export function arithmeticMove(
  left: number,
  operator: string,
  right: { column?: number; constant?: number },
  cost: number,
): Move {
  return addingMove("arithmetic", cost, (own) => ({
    [NEW_COLUMN_FIELD.left]: labelAt(own, left),
    [NEW_COLUMN_FIELD.operator]: operator,
    [NEW_COLUMN_FIELD.right]: right.column === undefined ? "" : labelAt(own, right.column),
    [NEW_COLUMN_FIELD.number]: right.constant?.toString(),
  }));
}

export interface Window {
  /** Which sort of new column it is, and its answers besides the columns. */
  readonly what: string;
  readonly answers: Answers;
  readonly cost: number;
  readonly givesCounts?: boolean;
  readonly goesInOrder?: boolean;
  /** The columns that it is worth trying on. */
  columnsIn(table: Table): number[];
  /** For each row of a group; NaN for a blank. */
  numbersOf(field: Field, rows: Rows): number[];
}

function numericColumns({ columns, fields }: Table): number[] {
  return columns.filter((at) => fields[at].facts.isNumeric);
}

function amountColumns(table: Table): number[] {
  return numericColumns(table).filter((at) => !table.fields[at].isDate);
}

/** Any column with no blank counts the rows. */
function countingColumn({ columns, fields }: Table): number[] {
  return columns.filter((at) => fields[at].facts.blanks === 0).slice(0, 1);
}

function repeatingColumns({ columns, fields }: Table): number[] {
  return columns.filter((at) => !fields[at].isUnique);
}

function valuesOf({ ids, lexicon }: Field, rows: Rows): number[] {
  lexicon.effort.spend(2 * rows.length);
  return rows.map((row) => lexicon.numbers[ids[row]]);
}

function groupFigure(how: How, cost: number, columnsIn = amountColumns): Window {
  return {
    what: "groupFigure",
    answers: { [NEW_COLUMN_FIELD.figure]: how },
    cost,
    givesCounts: COUNTING.includes(how),
    columnsIn,
    numbersOf: (field, rows) => new Array<number>(rows.length).fill(numberOf(how, field, rows)),
  };
}

function rank(sign: number): Window {
  return {
    what: "rank",
    answers: { [NEW_COLUMN_FIELD.lowest]: sign < 0 },
    cost: 1,
    givesCounts: true,
    columnsIn: numericColumns,
    numbersOf(field, rows) {
      field.lexicon.effort.spend(10 * rows.length);
      const values = valuesOf(field, rows).map((value) => -sign * value);
      const ranks = new Map<number, number>();
      for (const [at, value] of Float64Array.from(values).sort().entries())
        if (!ranks.has(value)) ranks.set(value, at + 1);
      return values.map((value) => (Number.isNaN(value) ? NaN : (ranks.get(value) as number)));
    },
  };
}

function neighbour(figure: string, of: (values: readonly number[], at: number) => number | undefined): Window {
  return {
    what: "neighbour",
    answers: { [NEW_COLUMN_FIELD.figure]: figure },
    cost: 2,
    goesInOrder: true,
    columnsIn: numericColumns,
    numbersOf: (field, rows) => valuesOf(field, rows).map((_, at, values) => of(values, at) ?? NaN),
  };
}

export const WINDOWS: readonly Window[] = [
  groupFigure("count", 0, countingColumn),
  groupFigure("sum", 0),
  groupFigure("average", 0.5),
  groupFigure("max", 1, numericColumns),
  groupFigure("min", 1, numericColumns),
  groupFigure("distinct", 2, repeatingColumns),
  {
    what: "groupFigure",
    answers: { [NEW_COLUMN_FIELD.figure]: "share" },
    cost: 0,
    columnsIn: amountColumns,
    numbersOf(field, rows) {
      const sum = numberOf("sum", field, rows);
      return valuesOf(field, rows).map((value) => value / sum);
    },
  },
  {
    what: "running",
    answers: {},
    cost: 0.5,
    goesInOrder: true,
    columnsIn: amountColumns,
    numbersOf(field, rows) {
      let sum = 0;
      return valuesOf(field, rows).map((value) => (Number.isNaN(value) ? NaN : (sum += value)));
    },
  },
  {
    what: "rowNumber",
    answers: {},
    cost: 0.5,
    givesCounts: true,
    goesInOrder: true,
    columnsIn: countingColumn,
    numbersOf: (_, rows) => rows.map((_, at) => at + 1),
  },
  rank(1),
  rank(-1),
  neighbour("previous", (values, at) => values[at - 1]),
  neighbour("next", (values, at) => values[at + 1]),
  neighbour("change", (values, at) => values[at] - values[at - 1]),
];

export function windowMove(
  { what, answers }: Window,
  of: number,
  keys: readonly number[],
  cost: number,
  order?: number,
): Move {
  return addingMove(what, cost, (own) => ({
    ...answers,
    [NEW_COLUMN_FIELD.of]: labelAt(own, of),
    [NEW_COLUMN_FIELD.within]: labelsAt(own, keys),
    [NEW_COLUMN_FIELD.order]: order === undefined ? "" : labelAt(own, order),
  }));
}

export function groupFigureMove(how: How, of: number, keys: readonly number[], cost: number): Move {
  return windowMove(groupFigure(how, 0), of, keys, cost);
}
