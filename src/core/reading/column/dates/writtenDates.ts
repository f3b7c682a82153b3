/** Reads a column where a date is asked for and the day as written matters, as it does for periods and criteria. */

import type { Task } from "../../../cells/task";
import { DAY_MS } from "../../dates/serials";
import { AS_WRITTEN } from "../../knowledge/targetZone";
import type { Column } from "../column";
import { type Dates, withSerialsChanged } from "./dates";
import { scanDates } from "./dateScan";
import { askedDatesOf } from "./readDates";

/** Times are compared to the millisecond, so any later one would count as the next day. */
const LAST_MILLISECOND = 1 - 1 / DAY_MS;

/**
 * Rule "day as written": as `weighDates`, but a time with a zone is converted only under `zone=`, and no typed time
 * rounds up into the next day. `grainsOf` tells the years, months and blank dates.
 */
export function weighWrittenDates(column: Column): Task<Dates> {
  return column.remember(weighWritten);
}

function* weighWritten(column: Column): Task<Dates> {
  const scan = yield* scanDates(column, column.options.zone ?? AS_WRITTEN);
  const dates = yield* askedDatesOf(column, scan);
  const timed = dates.uses.filter(({ meaning }) => meaning.clock !== null);
  if (!timed.some(({ rows }) => reachesMidnight(rows, dates.serials))) return dates;
  return withSerialsChanged(dates, (serials) => {
    for (const { rows } of timed) for (const row of rows) serials[row] = withinItsDay(serials[row]);
  });
}

function reachesMidnight(rows: readonly number[], serials: Float64Array): boolean {
  for (const row of rows) if (serials[row] - Math.floor(serials[row]) > LAST_MILLISECOND) return true;
  return false;
}

function withinItsDay(serial: number): number {
  return Math.min(serial, Math.floor(serial) + LAST_MILLISECOND);
}
