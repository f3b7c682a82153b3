import { quote, type Value, valueOf } from "../../../cells/cell";
import { Fault, unreadable } from "../../../cells/errors";
import type { ReadingOptions } from "../../knowledge/options";
import { isDuration, numberLayoutOf, scanNumber } from "../../numbers/numberText";
import { cellKindOf } from "../cellKind";
import type { Column } from "../column";

/** Says why a cell is no number in its column, and what settles it. */
export function numberFault(column: Column, row: number): Fault {
  const cell = column.at(row);
  const reason = reasonFor(valueOf(cell), column.options);
  return reason
    ? new Fault(`In ${column.placeOf(row)}, ${quote(cell)} ${reason}.`)
    : unreadable(cell, column.placeOf(row));
}

function reasonFor(value: Value, { locale, negative }: ReadingOptions): string | null {
  const amongDurations = "could be hours or days among durations; write it as one, such as 8:00";
  if (typeof value === "number") return amongDurations;
  if (typeof value !== "string") return null;
  const meaning = numberLayoutOf(value)?.meaning;
  if (!meaning) return cellKindOf(value) === "date" ? "is a date, not a number; correct it" : null;
  if (isDuration(meaning)) return "is not a duration that fits the other cells; correct it";
  if (meaning.side && !negative)
    return "is a credit or debit; add negative=CR or negative=DR to say which is below zero";
  if (locale && Number.isNaN(meaning.decimals[locale.decimalMark])) {
    return "is not a number in that locale; correct it or change locale=";
  }
  if (meaning.trust !== "sure") return "could be an amount or a code; if it is an amount, write it as a plain number";
  return scanNumber(value) ? amongDurations : null;
}
