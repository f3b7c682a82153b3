/** Reads a column's dates, as generously as the caller's question allows. */

import { isFilled, type Value } from "../../../cells/cell";
import { filterIndexes, type Task } from "../../../cells/task";
import { needsLocale } from "../../dates/dateLayout";
import { dateLayoutsFor } from "../../dates/dateText";
import { mayBeSerial } from "../../dates/serials";
import { isLikelyYear } from "../../dates/years";
import type { Column } from "../column";
import { holdsText, sampleOf } from "../sample";
import { findYearRows } from "./bareYears";
import { type Dates, grainsOf } from "./dates";
import { cellsIn, type DateScan, type DateUse, scanDates } from "./dateScan";
import { datesFromScan } from "./datesFromScan";
import { withoutLookalikes } from "./lookalikeDates";
import { withNumbersAsDates } from "./numbersAsDates";
import { trustedUses } from "./trustedUses";

export type { Dates };

/** Well under the half that a column of dates needs, so that no sample misses one by chance. */
const LEAST_IN_SAMPLE = 1 / 5;

/** Reads a column that the user says holds dates: whatever can be one is, also numbers such as 20240314. */
export function weighDates(column: Column): Task<Dates> {
  return column.remember(weighAll);
}

/** Reads a column in which some dates are typed as text, if it is one of dates; else null. */
export function findDates(column: Column): Task<Dates | null> {
  return column.remember(findInColumn);
}

/** As `findDates`, for putting cells in order. That rewrites none, so bare years and lookalikes such as seasons count as dates. */
export function findDatesToOrder(column: Column): Task<Dates | null> {
  return column.remember(findToOrder);
}

/** Reads the cells that are plainly dates, whatever the rest of the column holds. */
export function weighPlainDates(column: Column): Task<Dates> {
  return column.remember(weighPlain);
}

/** Reads a column that is compared with dates: its plain dates, and numbers such as 20240314. */
export function weighComparedDates(column: Column): Task<Dates> {
  return column.remember(weighCompared);
}

function* weighPlain(column: Column): Task<Dates> {
  const scan = yield* scanDates(column);
  return yield* datesFromScan(column, scan, trustedUses(scan.uses));
}

function* weighCompared(column: Column): Task<Dates> {
  const scan = yield* scanDates(column);
  const compact = scan.uses.filter((use) => use.meaning.form === "compact" && isMeant(use));
  const dates = yield* datesFromScan(column, scan, [...new Set([...trustedUses(scan.uses), ...compact])]);
  return yield* withNumbersAsDates(dates, scan, column.options);
}

function* weighAll(column: Column): Task<Dates> {
  return yield* askedDatesOf(column, yield* scanDates(column));
}

export function* askedDatesOf(column: Column, scan: DateScan): Task<Dates> {
  const dates = yield* datesFromScan(column, scan, scan.uses.filter(isMeant));
  return yield* withNumbersAsDates(dates, scan, column.options);
}

/** 1.2345 and 2023-24 are a number and a label that only happen to have a month's layout. */
function isMeant({ meaning, misfits, oddYears, rows }: DateUse): boolean {
  return meaning.form === "day" || meaning.form === "yearless" || (misfits < rows.length && oddYears < rows.length);
}

function* findInColumn(column: Column): Task<Dates | null> {
  if (!mayHoldTypedDates(column, mayBeSerial)) return null;
  const scan = yield* scanDates(column);
  const uses = withoutLookalikes(column, trustedUses(scan.uses));
  return areMostlyDates(scan, uses, 0) ? yield* datesFromScan(column, scan, uses) : null;
}

function* findToOrder(column: Column): Task<Dates | null> {
  const found = yield* findDates(column);
  if (found || !mayHoldTypedDates(column, isLikelyYear)) return found;
  const scan = yield* scanDates(column);
  const uses = trustedUses(scan.uses);
  const years = findYearRows(scan, column.options).length;
  return areMostlyDates(scan, uses, years) ? yield* datesFromScan(column, scan, uses) : null;
}

/** Rule "mostly dates": at least half of a column is dates, and some of them are typed. */
function areMostlyDates(scan: DateScan, uses: readonly DateUse[], years: number): boolean {
  const misfits = uses.reduce((sum, use) => sum + (needsLocale(use.meaning) ? 0 : use.misfits), 0);
  const typed = cellsIn(uses) - misfits;
  const others = scan.otherCount + cellsIn(scan.uses) - typed - years;
  return typed > 0 && typed + scan.serialCount + years >= others;
}

/** Spares most columns the scan: half of a column must be dates, so a sample of it holds some. */
function mayHoldTypedDates(column: Column, mayBeDate: (number: number) => boolean): boolean {
  const layouts = dateLayoutsFor(column.options.locale);
  const isDateLike = (value: Value) =>
    typeof value === "string" ? layouts.of(value)?.meaning : typeof value === "number" && mayBeDate(value);
  const sample = sampleOf(column);
  const dates = sample.filter(isDateLike).length;
  return dates > 0 && dates >= LEAST_IN_SAMPLE * sample.length && holdsText(column);
}

/** The filled cells that are no date: all of them, or under `skip` only the real dates of another locale. */
export function* spoilingDateRows(column: Column, dates: Dates): Task<readonly number[]> {
  if (column.options.skip) return column.options.locale ? [] : dates.foreignRows;
  const grainAt = grainsOf(dates);
  const spoils = (row: number) =>
    Number.isNaN(dates.serials[row]) && isFilled(column.at(row)) && grainAt(row) !== "blank";
  return yield* filterIndexes(column.length, spoils);
}
