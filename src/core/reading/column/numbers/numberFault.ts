/** Words the message for a cell that is no number. */

import { quote, type Value, valueOf } from "../../../cells/cell";
import type { Diagnosis } from "../../../cells/diagnosis";
import { Fault, unreadable } from "../../../cells/errors";
import type { ReadingOptions } from "../../knowledge/options";
import { isDuration, numberLayoutOf, scanNumber } from "../../numbers/numberText";
import { cellKindOf } from "../cellKind";
import type { Column } from "../column";
import { sampleOf } from "../sample";

/** Says why a cell is no number in its column, and what settles it. */
export function numberFault(column: Column, row: number): Fault {
  const cell = column.at(row);
  const reason = reasonFor(valueOf(cell), column.options, column.recall(holdsDurations));
  if (!reason) return unreadable(cell, column.placeOf(row));
  return new Fault({ ...reason, place: column.placeOf(row), cause: `${quote(cell)} ${reason.cause}` });
}

function holdsDurations(column: Column): boolean {
  return sampleOf(column).some((value) => typeof value === "string" && /\d:\d\d/.test(value));
}

/** Its cause follows the quoted cell. */
type Reason = Diagnosis & { readonly cause: string };

const AMONG_DURATIONS = { cause: "could be hours or days among durations", remedy: "write it as one, such as 8:00" };

function reasonFor(value: Value, { locale, negative }: ReadingOptions, amongDurations: boolean): Reason | null {
  if (typeof value === "number") return AMONG_DURATIONS;
  if (typeof value !== "string") return null;
  const meaning = numberLayoutOf(value)?.meaning;
  if (!meaning) return cellKindOf(value) === "date" ? { cause: "is a date, not a number", remedy: "correct it" } : null;
  if (isDuration(meaning)) return { cause: "is not a duration that fits the other cells", remedy: "correct it" };
  if (meaning.side && !negative) {
    const remedy = "add negative=CR or negative=DR to say which is below zero";
    return { cause: "is a credit or debit", remedy, option: "negative" };
  }
  if (locale && Number.isNaN(meaning.decimals[locale.decimalMark])) {
    return { cause: "is not a number in that locale", remedy: "correct it or change locale=", option: "locale" };
  }
  if (meaning.trust !== "sure") {
    return { cause: "could be an amount or a code", remedy: "if it is an amount, write it as a plain number" };
  }
  if (meaning.slip && !amongDurations) {
    const remedy = "correct it, or add locale=de-DE if the commas are decimal";
    return { cause: "is not grouped in thousands as the other cells are", remedy, option: "locale" };
  }
  return scanNumber(value) ? AMONG_DURATIONS : null;
}
