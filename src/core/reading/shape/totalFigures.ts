/** Reads the numbers by which a table's totals are proved. */

import { type Cell, valueOf } from "../../cells/cell";
import { mapIndexes, type Task } from "../../cells/task";
import type { Column } from "../column/column";
import { weighNumbers } from "../column/numbers/readNumbers";
import type { TotalColumns } from "./totalColumns";

/** One column's numbers, with NaN where there is none. */
export interface Figures {
  readonly column: Column;
  readonly numbers: Float64Array;
  /** The column may be computed from the others, so it can prove a total but never disprove one. */
  readonly isExtra: boolean;
}

const MARKED_FIGURE = /^(.*[\d%]) ?(?:(?:\[[\w ]{1,8}\])+|\(\w{1,2}\)|[*†‡§¹²³⁰⁴-⁹]+|[a-e])$/;
const LONGEST_MARKED_FIGURE = 40;

export function* readFigures({ figures, extras = [] }: TotalColumns): Task<Figures[]> {
  const read: Figures[] = [];
  for (const column of [...figures, ...extras]) {
    read.push({ column, numbers: yield* numbersOf(column), isExtra: read.length >= figures.length });
  }
  return read;
}

export function hasFigure(figures: readonly Figures[], row: number): boolean {
  return figures.some(({ numbers }) => !Number.isNaN(numbers[row]));
}

/** Rule "marked figure": in a column that is mostly numbers, `120*` and `120[3]` count as 120 towards a total. */
function* numbersOf(column: Column): Task<Float64Array> {
  const { numbers, unreadableRows } = yield* weighNumbers(column);
  const isMostlyNumbers = 2 * unreadableRows.length <= column.length;
  if (!isMostlyNumbers || !unreadableRows.some((row) => figureBeforeMark(column.at(row)))) return numbers;
  const cells = yield* mapIndexes(column.length, (row) =>
    Number.isNaN(numbers[row]) ? (figureBeforeMark(column.at(row)) ?? column.at(row)) : column.at(row),
  );
  return (yield* weighNumbers(column.withCells(cells))).numbers;
}

function figureBeforeMark(cell: Cell): string | undefined {
  const value = valueOf(cell);
  if (typeof value !== "string" || value.length > LONGEST_MARKED_FIGURE) return undefined;
  return MARKED_FIGURE.exec(value.trim())?.[1];
}
