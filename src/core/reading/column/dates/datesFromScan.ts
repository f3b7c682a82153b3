/** Turns the scan of a column into its dates, once it is decided which layouts count. */

import { forEachIndex, type Task } from "../../../cells/task";
import { needsLocale } from "../../dates/dateLayout";
import type { Column } from "../column";
import { withYears } from "./bareYears";
import type { Dates } from "./dates";
import type { DateScan, DateUse } from "./dateScan";
import { decideOrder } from "./dayOrder";

export function* datesFromScan(column: Column, scan: DateScan, uses: readonly DateUse[]): Task<Dates> {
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
        if (fitsAnOrder || needsLocale(use.meaning)) foreignRows.push(row);
      }
    });
  }
  const ascending = (a: number, b: number) => a - b;
  const dates = {
    ...decision,
    serials,
    uses,
    unreadableRows: unreadableRows.sort(ascending),
    foreignRows: foreignRows.sort(ascending),
    yearRows: [],
    compactMonthRows: [],
    blankRows: scan.blankRows,
  };
  return withYears(dates, scan, column.options);
}
