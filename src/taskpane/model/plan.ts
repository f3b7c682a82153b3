import { format as formatNumber, isDateFormat } from "numfmt";
import { textOf } from "../../functions/forPane";
import type { CellValue } from "../workbook/workbook";
import type { Call } from "./call";
import { type Column, GENERAL } from "./columns";
import { DAYS_TO_1904 } from "./dateSystem";

/** What a wizard makes of its fields. */
export interface Plan extends Call {
  /** Whether the result's first row is a header. */
  readonly hasHeader: boolean;
  /** A number format for each column of the result; the last serves for any further ones. */
  readonly formats: readonly string[];
  readonly headerFormats?: readonly string[];
  /** The columns to look at for different spellings, and for numbers stored as text. */
  readonly keys?: readonly Column[];
  readonly amounts?: readonly Column[];
  /** Draw a bar for each row: a value and its count, or the two ends of a bin and its count. */
  readonly chart?: "counts" | "bins";
}

export function formatAt(
  { formats, headerFormats = [], hasHeader }: Pick<Plan, "formats" | "headerFormats" | "hasHeader">,
  row: number,
  column: number,
): string {
  const line = hasHeader && row === 0 ? headerFormats : formats;
  return line[Math.min(column, line.length - 1)] ?? GENERAL;
}

/** A cell as the sheet would show it. */
export function display(cell: CellValue, format: string, isFrom1904 = false): string {
  if (typeof cell !== "number") return textOf(cell);
  return formatNumber(format, isFrom1904 && isDateFormat(format) && /[yd]/i.test(format) ? cell + DAYS_TO_1904 : cell, {
    throws: false,
    invalid: textOf(cell),
    nbsp: false,
  });
}
