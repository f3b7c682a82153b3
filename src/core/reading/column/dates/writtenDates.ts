/** Reads a column where a date is asked for and the day as written matters, as it does for periods and criteria. */

import type { Task } from "../../../cells/task";
import { DAY_MS, momentOf } from "../../dates/serials";
import { AS_WRITTEN } from "../../knowledge/targetZone";
import type { Column } from "../column";
import { type Dates, withSerialsChanged } from "./dates";
import { scanDates } from "./dateScan";
import { askedDatesOf } from "./readDates";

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
  const finerThanMilliseconds = dates.uses.filter(({ meaning }) => (meaning.clock?.fractionScale ?? 0) > 1000);
  if (finerThanMilliseconds.length === 0) return dates;
  return withSerialsChanged(dates, (serials) => {
    for (const { rows } of finerThanMilliseconds) for (const row of rows) serials[row] = withinItsDay(serials[row]);
  });
}

function withinItsDay(serial: number): number {
  const nextDay = Math.floor(serial) + 1;
  return momentOf(serial) < nextDay ? serial : nextDay - 1 / DAY_MS;
}
