/** Holds a file to what a sheet can take, before its cells are made. */
import { LIMITS, withCommas } from "../../../functions/forPane";

const WIDTH = { least: 10, most: 40, slack: 3 };

export function checkSheetSize(rows: number, columns: number): void {
  if (rows > LIMITS.rows || columns > LIMITS.columns) {
    throw new Error(
      `It has more than the ${withCommas(LIMITS.rows)} rows or ${withCommas(LIMITS.columns)} columns of a sheet.`,
    );
  }
}

export function checkTextLength(length: number, row: number): void {
  if (length > LIMITS.textLength)
    throw new Error(
      `Row ${withCommas(row + 1)} has a text longer than the ${withCommas(LIMITS.textLength)} characters of a cell.`,
    );
}

/** In characters, for a column whose texts have these lengths. */
export function widthFor(lengths: readonly number[]): number {
  return Math.min(WIDTH.most, Math.max(WIDTH.least, ...lengths.map((length) => length + WIDTH.slack)));
}
