import { quote, valueOf } from "../../../cells/cell";
import { Fault, unreadable } from "../../../cells/errors";
import { CHOOSE_ORDER, dateLayoutsFor, scanDate } from "../../dates/dateText";
import type { Column } from "../column";

/** Says why a cell is no date in its column, and what settles it. */
export function dateFault(column: Column, row: number): Fault {
  const cell = column.at(row);
  const value = valueOf(cell);
  const date = typeof value === "string" ? dateLayoutsFor(column.options.locale).of(value)?.meaning : null;
  if (!date) return unreadable(cell, column.placeOf(row), "a date");
  let reason = "is not a real date; correct it";
  if (date.form === "yearless") reason = "has no year or no day; write the whole date";
  else if (date.monthName?.month === 0)
    reason = "means different months in different languages; add a locale, such as locale=pl-PL";
  else if (date.form === "time") reason = "is a time without a date; add its date";
  else if ((scanDate(value as string, column.options)?.dayFirst ?? 0) < 0)
    reason = "is earlier than Excel's first date; keep it as text";
  else if (scanDate(value as string, column.options))
    reason = `is not a date in that locale; correct it or use ${CHOOSE_ORDER}`;
  return new Fault(`In ${column.placeOf(row)}, ${quote(cell)} ${reason}.`);
}
