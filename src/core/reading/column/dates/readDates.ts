/** Reads a column's dates, as generously as the caller's question allows. */

import { type Cell, isFilled } from "../../../cells/cell";
import { plainNumber } from "../../../cells/normalize";
import { filterIndexes, forEachIndex, type Task } from "../../../cells/task";
import { dateLayoutsFor } from "../../dates/dateText";
import { epochShift, LAST_SERIAL, mayBeSerial, serialOf } from "../../dates/serials";
import type { ReadingOptions } from "../../knowledge/options";
import type { Column } from "../column";
import { holdsText, sampleOf } from "../sample";
import { cellsIn, type DateScan, type DateUse, scanDates } from "./dateScan";
import { decideOrder, type OrderDecision } from "./dayOrder";
import { trustedUses } from "./trustedUses";

export interface Dates extends OrderDecision {
  /** The layouts that were read as dates. */
  readonly uses: readonly DateUse[];
  /** The texts that are shaped like a date but cannot be read, in order. */
  readonly unreadableRows: readonly number[];
  /** Those of them that are real dates in another locale. */
  readonly foreignRows: readonly number[];
}

/** Well under the half that a column of dates needs, so that no sample misses one by chance. */
const LEAST_IN_SAMPLE = 1 / 5;

/** Reads a column that the user says holds dates: whatever can be one is. */
export function weighDates(column: Column): Task<Dates> {
  return column.remember(weighAll);
}

/** Reads a column in which some dates are typed as text, if it is one of dates; else null. */
export function findDates(column: Column): Task<Dates | null> {
  return column.remember(findInColumn);
}

/** Reads the cells that are plainly dates, whatever the rest of the column holds. */
export function weighPlainDates(column: Column): Task<Dates> {
  return column.remember(weighPlain);
}

function* weighPlain(column: Column): Task<Dates> {
  const scan = yield* scanDates(column);
  return yield* datesOf(column, scan, trustedUses(scan.uses));
}

function* weighAll(column: Column): Task<Dates> {
  const scan = yield* scanDates(column);
  // 1.2345 and 2023-24 are a number and a label that only happen to have a month's layout.
  const isMeant = ({ meaning, misfits, oddYears, rows }: DateUse) =>
    meaning.form === "day" || meaning.form === "yearless" || (misfits < rows.length && oddYears < rows.length);
  return yield* datesOf(column, scan, scan.uses.filter(isMeant));
}

/** Rule "mostly dates": at least half of a column is dates, and some of them are typed. */
function* findInColumn(column: Column): Task<Dates | null> {
  if (!mayHoldTypedDates(column)) return null;
  const scan = yield* scanDates(column);
  const uses = trustedUses(scan.uses);
  const typed = sumOf(
    uses,
    ({ meaning, rows, misfits }) => rows.length - (meaning.monthName?.month === 0 ? 0 : misfits),
  );
  const others = scan.otherCount + cellsIn(scan.uses) - typed;
  return typed > 0 && typed + scan.serialCount >= others ? yield* datesOf(column, scan, uses) : null;
}

/** Spares most columns the scan: half of a column must be dates, so a sample of it holds some. */
function mayHoldTypedDates(column: Column): boolean {
  const layouts = dateLayoutsFor(column.options.locale);
  const sample = sampleOf(column);
  let dates = 0;
  for (const value of sample) {
    if (typeof value === "string" ? layouts.of(value)?.meaning : typeof value === "number" && mayBeSerial(value))
      dates++;
  }
  return dates > 0 && dates >= LEAST_IN_SAMPLE * sample.length && holdsText(column);
}

function sumOf(uses: readonly DateUse[], count: (use: DateUse) => number): number {
  return uses.reduce((sum, use) => sum + count(use), 0);
}

function* datesOf(column: Column, scan: DateScan, uses: readonly DateUse[]): Task<Dates> {
  const decision = yield* decideOrder(column, scan, uses);
  const { doubt } = decision;
  // The scan is shared, so it is copied before any cell is struck out.
  const serials = uses.length === scan.uses.length ? decision.serials : decision.serials.slice();
  const accepted = new Set(uses);
  const unreadableRows: number[] = [];
  const foreignRows: number[] = [];
  for (const use of scan.uses) {
    const isAccepted = accepted.has(use);
    const mayBeUnread = use.misfits > 0 || (use.meaning.isEitherOrder && column.options.locale !== undefined);
    if (isAccepted && !mayBeUnread) continue;
    yield* forEachIndex(use.rows.length, (at) => {
      const row = use.rows[at];
      if (!isAccepted) {
        serials[row] = NaN;
        if (doubt) doubt.otherwise[row] = NaN;
      } else if (Number.isNaN(serials[row])) {
        unreadableRows.push(row);
        const fitsAnOrder = !Number.isNaN(scan.dayFirst[row]) || !Number.isNaN(scan.monthFirst[row]);
        if (fitsAnOrder || use.meaning.monthName?.month === 0) foreignRows.push(row);
      }
    });
  }
  const ascending = (a: number, b: number) => a - b;
  return {
    ...decision,
    serials,
    uses,
    unreadableRows: unreadableRows.sort(ascending),
    foreignRows: foreignRows.sort(ascending),
  };
}

/** The filled cells that are no date: all of them, or under `skip` only the real dates of another locale. */
export function* spoilingDateRows(column: Column, { serials, foreignRows }: Dates): Task<readonly number[]> {
  if (column.options.skip) return column.options.locale ? [] : foreignRows;
  return yield* filterIndexes(column.length, (row) => Number.isNaN(serials[row]) && isFilled(column.at(row)));
}

/** The serial number that a cell stands for in a column of dates, given what `weighDates` made of it; NaN if none. */
export function serialInRange(serial: number, cell: Cell, options: ReadingOptions): number {
  // 20240314 is too large for a serial number, and "2024" too small to be meant as one.
  if (serial >= LAST_SERIAL) {
    const year = Math.floor(serial / 10_000);
    return year > 9999 || year < 1900
      ? NaN
      : serialOf(year, Math.floor(serial / 100) % 100, serial % 100) - epochShift(options);
  }
  const isSmallText = !mayBeSerial(serial) && typeof cell === "string" && plainNumber(cell.trim()) !== null;
  return serial < 0 || isSmallText ? NaN : serial;
}
