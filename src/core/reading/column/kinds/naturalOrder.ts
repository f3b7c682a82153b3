/** Chooses how a column sorts when no mode is given. */

import type { Task } from "../../../cells/task";
import type { Column } from "../column";
import { findCalendarPlaces } from "../dates/calendarNames";
import { holdsPeriodNames } from "../dates/periodNames";
import { findDatesToOrder } from "../dates/readDates";
import { scanNumbers } from "../numbers/numberScan";
import { holdsVersions } from "./versions";

/** What a column is sorted as when nobody says. */
export function* naturalOrderOf(column: Column): Task<"calendar" | "dates" | "periods" | "version" | "natural"> {
  if (yield* findDatesToOrder(column)) return "dates";
  if (yield* column.remember(findCalendarPlaces)) return "calendar";
  if (holdsPeriodNames(column)) return "periods";
  const { otherRows } = yield* scanNumbers(column);
  return (yield* holdsVersions(column, otherRows)) ? "version" : "natural";
}
