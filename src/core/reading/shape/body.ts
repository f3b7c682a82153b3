import { type Cell, textOf, valueOf } from "../../cells/cell";
import { scanDate } from "../dates/dateText";
import { scanNumber } from "../numbers/numberText";
import type { FineLook, TopRow } from "./topRows";

const YEARS = { from: 1900, to: 2100 };

/** The first rows under a possible header, which show what each column holds. */
export class Body {
  private readonly usualLooks = new Map<number, FineLook | null>();

  constructor(readonly rows: readonly TopRow[]) {}

  /** What most of a column's cells look like; null if it is empty. */
  usualLook(column: number): FineLook | null {
    if (!this.usualLooks.has(column)) {
      const looks = this.rows
        .map((row) => row.lookAt(column))
        .filter((look) => look !== "blank" && look !== "placeholder" && look !== "error");
      const countOf = (wanted: FineLook) => looks.filter((look) => look === wanted).length;
      const typed = countOf("number") + countOf("date");
      const usual = [...new Set(looks)].find((look) => 2 * countOf(look) > looks.length);
      const ofAMixture = 2 * typed >= looks.length ? "number" : "text";
      this.usualLooks.set(column, looks.length === 0 ? null : (usual ?? ofAMixture));
    }
    return this.usualLooks.get(column) ?? null;
  }

  /** Whether a column holds numbers, dates or anything else that a heading is plainly not. */
  isTyped(column: number): boolean {
    return (this.usualLook(column) ?? "text") !== "text";
  }

  /** How many of a row's cells are labels over typed columns. */
  contrastOf(row: TopRow): number {
    return row.filled.filter((column) => this.isLabelOverValues(row, column)).length;
  }

  private isLabelOverValues(row: TopRow, column: number): boolean {
    const look = row.lookAt(column);
    return (look === "text" || look === "code") && this.isTyped(column) && look !== this.usualLook(column);
  }

  /** Whether each of a row's cells could be a value of its column. */
  fits(row: TopRow): boolean {
    const isValue = (look: FineLook | null) => look === "number" || look === "date";
    return row.filled.every((column) => {
      const [look, usual] = [row.lookAt(column), this.usualLook(column)];
      return look === usual || look === "placeholder" || look === "error" || (isValue(look) && isValue(usual));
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
