/** Words the fault of a cell that is no date. */

import { quote, valueOf } from "../../../cells/cell";
import { Fault, unreadable } from "../../../cells/errors";
import { dateLayoutsFor, ORDER_LOCALES, scanDate } from "../../dates/dateText";
import { firstSerial } from "../../dates/serials";
import type { Column } from "../column";

/** Says why a cell is no date in its column, and what settles it. */
export function dateFault(column: Column, row: number): Fault {
  const cell = column.at(row);
  const value = valueOf(cell);
  const date = typeof value === "string" ? dateLayoutsFor(column.options.locale).of(value)?.meaning : null;
  if (!date) return unreadable(cell, column.placeOf(row), "a date");
  const fault = (reason: string, remedy: string, option?: string) =>
    new Fault({ place: column.placeOf(row), cause: `${quote(cell)} ${reason}`, remedy, option });
  if (date.form === "yearless") return fault("has no year or no day", "write the whole date");
  if (date.monthName?.month === 0) {
    return fault("means different months in different languages", "add a locale, such as locale=pl-PL", "locale");
  }
  if (date.isYearAtEitherEnd) {
    const remedy = "add locale=ko-KR (year first) or locale=en-GB (day first)";
    return fault("can be read two ways, with the year first or last", remedy, "locale");
  }
  if (date.form === "time") return fault("is a time without a date", "add its date");
  const scanned = scanDate(value as string, column.options);
  if (!scanned) return fault("is not a real date", "correct it");
  if ((scanned.dayFirst || scanned.monthFirst) < firstSerial(column.options))
    return fault("is earlier than Excel's first date", "keep it as text");
  return fault("is not a date in that locale", `correct it or use ${ORDER_LOCALES}`, "locale");
}

/** Says why a bare year gives no date: a month is needed, or else it is too early. */
export function yearFault(column: Column, row: number, needsMonth: boolean): Fault {
  const [place, year] = [column.placeOf(row), quote(column.at(row))];
  if (needsMonth)
    return new Fault({
      place,
      cause: `${year} is a year without a month`,
      remedy: "write the whole date, or group by calendar year",
    });
  return new Fault({ place, cause: `${year} is earlier than Excel's first date`, remedy: "keep it as a year" });
}
