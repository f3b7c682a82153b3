/** Reads columns as numbers or dates that can be compared and subtracted. */

import { isFilled } from "../../../cells/cell";
import { type Fault, SiftError } from "../../../cells/errors";
import type { Task } from "../../../cells/task";
import type { DayOrder } from "../../dates/dateText";
import type { Column } from "../column";
import { dateFault } from "../dates/dateFault";
import { findDates, weighComparedDates } from "../dates/readDates";
import type { Doubt } from "../doubt";
import { numberFault } from "../numbers/numberFault";
import { weighNumbers } from "../numbers/readNumbers";

/** A column as quantities that can be compared and subtracted: its dates if it is of dates, and else its numbers. */
export interface ComparableValues {
  /** NaN where a cell is neither. */
  readonly values: Float64Array;
  readonly areDates: boolean;
  readonly order: DayOrder | null;
  readonly doubt: Doubt | null;
  /** The real amounts and dates that need an option to be read. */
  readonly unsettledRows: readonly number[];
  /** The dates of nothing but zeros. */
  readonly blankRows?: readonly number[];
  faultAt(row: number): Fault;
}

/** With `asDates`, plain dates and numbers such as 20240314 are read as dates whatever the rest are. */
export function* weighComparableValues(column: Column, asDates = false): Task<ComparableValues> {
  const dates = (yield* findDates(column)) ?? (asDates ? yield* weighComparedDates(column) : null);
  if (dates) {
    const { serials, order, doubt, foreignRows, blankRows } = dates;
    const faultAt = (row: number) => dateFault(column, row);
    return { values: serials, areDates: true, order, doubt, unsettledRows: foreignRows, blankRows, faultAt };
  }
  const { numbers, doubt, unsignedRows } = yield* weighNumbers(column);
  const faultAt = (row: number) => numberFault(column, row);
  return { values: numbers, areDates: false, order: null, doubt, unsettledRows: unsignedRows, faultAt };
}

/** Reads two columns that are compared with each other. One that does not tell day from month follows the other. */
export function* readComparablePair(first: Column, second: Column): Task<[ComparableValues, ComparableValues]> {
  const asDates = (yield* findDates(first)) !== null || (yield* findDates(second)) !== null;
  const both = [yield* weighComparableValues(first, asDates), yield* weighComparableValues(second, asDates)];
  const settled = (own: ComparableValues, { order }: ComparableValues): ComparableValues => {
    if (!own.doubt) return own;
    if (!order || own.doubt.isContradiction) throw new SiftError(own.doubt.diagnosis);
    return { ...own, values: order === "dayFirst" ? own.doubt.otherwise : own.values, doubt: null };
  };
  return [settled(both[0], both[1]), settled(both[1], both[0])];
}

/** Whether a cell that has no measure spoils what depends on it. `skip` does not drop real amounts or dates. */
export function spoilerTest(
  column: Column,
  { values, unsettledRows, blankRows }: ComparableValues,
): (row: number) => boolean {
  const unsettled = new Set(unsettledRows);
  const blank = new Set(blankRows);
  return (row) =>
    Number.isNaN(values[row]) &&
    !blank.has(row) &&
    (column.options.skip ? unsettled.has(row) : isFilled(column.at(row)));
}
