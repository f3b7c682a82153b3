/** Gives the real numbers and dates that may replace a column's typed ones unasked. */

import type { Fault } from "../../../cells/errors";
import type { Task } from "../../../cells/task";
import type { Column } from "../column";
import { dateFault } from "../dates/dateFault";
import { findDates } from "../dates/readDates";
import type { Doubt } from "../doubt";
import { numberFault } from "../numbers/numberFault";
import { type ColumnKind, kindOf } from "./columnKind";
import { readRealNumbers } from "./realNumbers";

/** What the reader makes of a column's cells. */
export interface RealValues {
  readonly kind: ColumnKind;
  /** What each cell is worth in a column of numbers, durations or dates; NaN where it is none of that kind. */
  readonly values: Float64Array | null;
  readonly doubt: Doubt | null;
  /** The cells that need an option to be read at all, and the fault that names it. */
  readonly unsettledRows: readonly number[];
  faultAt(row: number): Fault;
  /** The rows whose currency is not that of the column's first amount. */
  readonly otherCurrencyRows: readonly number[];
}

export function* readRealValues(column: Column): Task<RealValues> {
  const kind = yield* kindOf(column);
  const dates = kind === "date" ? yield* findDates(column) : null;
  if (dates) {
    // Excel has no dates before its epoch.
    const values = dates.serials.slice();
    for (let row = 0; row < values.length; row++) if (values[row] < 0) values[row] = NaN;
    const faultAt = (row: number) => dateFault(column, row);
    return { kind, values, doubt: dates.doubt, unsettledRows: dates.foreignRows, faultAt, otherCurrencyRows: [] };
  }

  const faultAt = (row: number) => numberFault(column, row);
  if (kind !== "number" && kind !== "duration") {
    return { kind, values: null, doubt: null, unsettledRows: [], faultAt, otherCurrencyRows: [] };
  }
  return { kind, faultAt, ...(yield* readRealNumbers(column)) };
}
