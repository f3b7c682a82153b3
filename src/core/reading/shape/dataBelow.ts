/** Tells what each column holds, from the first rows under a possible header. */

import { type Cell, textOf, valueOf } from "../../cells/cell";
import { scanDate } from "../dates/dateText";
import { scanNumber } from "../numbers/numberText";
import type { FineKind, TopRow } from "./topRows";

const YEARS = { from: 1900, to: 2100 };

/** A row is judged by this many filled rows below it: enough to show what a column holds, and quick to read. */
export const ROWS_JUDGED_BY = 30;

export class DataBelow {
  private readonly usualKinds = new Map<number, FineKind | null>();

  constructor(readonly rows: readonly TopRow[]) {}

  /** What most of a column's cells look like; null if it is empty. */
  usualKind(column: number): FineKind | null {
    if (!this.usualKinds.has(column)) {
      const kinds = this.rows
        .map((row) => row.kindAt(column))
        .filter((kind) => kind !== "blank" && kind !== "placeholder" && kind !== "error");
      const countOf = (wanted: FineKind) => kinds.filter((kind) => kind === wanted).length;
      const typed = countOf("number") + countOf("date");
      const usual = [...new Set(kinds)].find((kind) => 2 * countOf(kind) > kinds.length);
      const ofAMixture = 2 * typed >= kinds.length ? "number" : "text";
      this.usualKinds.set(column, kinds.length === 0 ? null : (usual ?? ofAMixture));
    }
    return this.usualKinds.get(column) ?? null;
  }

  /** Whether a column holds numbers, dates or anything else that a heading is plainly not. */
  isTyped(column: number): boolean {
    return (this.usualKind(column) ?? "text") !== "text";
  }

  /** How many of a row's cells are labels over typed columns. */
  labelsOverValuesIn(row: TopRow): number {
    return row.filled.filter((column) => this.isLabelOverValues(row, column)).length;
  }

  private isLabelOverValues(row: TopRow, column: number): boolean {
    const kind = row.kindAt(column);
    return (kind === "text" || kind === "code") && this.isTyped(column) && kind !== this.usualKind(column);
  }

  /** Whether each of a row's cells could be a value of its column. */
  fits(row: TopRow): boolean {
    const isValue = (kind: FineKind | null) => kind === "number" || kind === "date";
    return row.filled.every((column) => {
      const [kind, usual] = [row.kindAt(column), this.usualKind(column)];
      return kind === usual || kind === "placeholder" || kind === "error" || (isValue(kind) && isValue(usual));
    });
  }

  /** Whether most numbers in these columns are between half and twice `size`. */
  hasNumbersLike(size: number, columns: readonly number[]): boolean {
    const numbers = this.rows.flatMap((row) => columns.map((column) => roughNumberIn(row.cells[column])));
    const known = numbers.filter((number) => !Number.isNaN(number));
    return (
      known.length > 0 && 2 * known.filter((number) => number >= size / 2 && number <= 2 * size).length >= known.length
    );
  }
}

/** A cell's number or serial number, good enough to tell its size; else NaN. */
export function roughNumberIn(cell: Cell): number {
  const value = valueOf(cell);
  if (typeof value !== "string") return typeof value === "number" ? value : NaN;
  const number = scanNumber(value);
  if (number) return Number.isNaN(number.point) ? number.comma : number.point;
  const date = scanDate(value);
  return date ? date.dayFirst || date.monthFirst : NaN;
}

export function isYear(cell: Cell): boolean {
  const year = Number(textOf(cell));
  return Number.isInteger(year) && year >= YEARS.from && year <= YEARS.to;
}

/** Whether two or more numbers rise or fall by one. */
export function areConsecutive(numbers: readonly number[]): boolean {
  const step = numbers[1] - numbers[0];
  return Math.abs(step) === 1 && numbers.every((number, at) => number === numbers[0] + at * step);
}
