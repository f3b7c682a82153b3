/** Gives the real numbers and dates that may replace a column's typed ones unasked. */

import type { Fault } from "../../../cells/errors";
import type { Task } from "../../../cells/task";
import { firstSerial } from "../../dates/serials";
import type { Column } from "../column";
import { dateFault } from "../dates/dateFault";
import { type Dates, findDates } from "../dates/readDates";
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
  /** In a column of dates, the cells that are no fault but have no real date to stand for them. */
  readonly valueless?: ReadonlyMap<number, Valueless>;
}

/** A bare year, a date of nothing but zeros, one before Excel's first, or one with a note that would be lost. */
export type Valueless = "year" | "blank" | "early" | "noted";

export function* readRealValues(column: Column): Task<RealValues> {
  const kind = yield* kindOf(column);
  const dates = kind === "date" ? yield* findDates(column) : null;
  if (dates) return yield* realDatesOf(column, dates);

  const faultAt = (row: number) => numberFault(column, row);
  if (kind !== "number" && kind !== "duration") {
    return { kind, values: null, doubt: null, unsettledRows: [], faultAt, otherCurrencyRows: [] };
  }
  return { kind, faultAt, ...(yield* readRealNumbers(column)) };
}

function* realDatesOf(column: Column, dates: Dates): Task<RealValues> {
  const values = dates.serials.slice();
  const valueless = new Map<number, Valueless>();
  for (const row of dates.yearRows) valueless.set(row, "year");
  for (const row of dates.blankRows) valueless.set(row, "blank");
  const first = firstSerial(column.options);
  for (const { meaning, rows } of dates.uses) {
    if (meaning.form === "time") continue;
    for (const row of rows) {
      if (values[row] < first) valueless.set(row, "early");
      // Rule "date with note": July 2014 (planned) says more than a real date can.
      else if (meaning.hasNote && !Number.isNaN(values[row])) valueless.set(row, "noted");
    }
    yield;
  }
  for (const row of valueless.keys()) values[row] = NaN;
  for (let row = 0; row < values.length; row++) if (values[row] < 0) values[row] = NaN;

  const doubt = dates.doubt?.rows.some((row) => !valueless.has(row)) ? dates.doubt : null;
  const faultAt = (row: number) => dateFault(column, row);
  return { kind: "date", values, doubt, unsettledRows: dates.foreignRows, faultAt, otherCurrencyRows: [], valueless };
}
