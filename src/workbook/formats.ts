import { format as formatNumber, isDateFormat } from "numfmt";
import type { CellValue } from "./workbook";

export const GENERAL = "General";
export const ISO_DATE = "yyyy-mm-dd";
export const DAYS_TO_1904 = 1462;

/** Year first, and with the time only if one of the dates has a time. */
export function isoFormatFor(serials: readonly number[] | Float64Array): string {
  return serials.some((serial) => Math.abs(serial % 1) > 0) ? `${ISO_DATE} hh:mm:ss` : ISO_DATE;
}

/** Whether a format shows a day, and not only a time or a duration. */
export function isDayFormat(format: string): boolean {
  return /[yd]/i.test(format) && isDateFormat(format);
}

/** A cell as the sheet would show it. */
export function display(cell: CellValue, format: string, is1904 = false): string {
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (typeof cell !== "number") return typeof cell === "string" ? cell : (cell?.basicValue ?? "");
  const shown = is1904 && isDayFormat(format) ? cell + DAYS_TO_1904 : cell;
  return formatNumber(format, shown, { throws: false, invalid: String(cell), nbsp: false });
}
