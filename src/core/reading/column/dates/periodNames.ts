/** Finds columns of quarters, halves or weeks, and each one's place in time. */

import type { Value } from "../../../cells/cell";
import { scanPeriod } from "../../dates/periodText";
import { epochShift, serialOf } from "../../dates/serials";
import { fullYearOf, isLikelyYear } from "../../dates/years";
import type { ReadingOptions } from "../../knowledge/options";
import type { Column } from "../column";
import { sampleOf } from "../sample";

/** As for dates, half of a column decides its kind. */
const LEAST_SHARE = 1 / 2;
/** Small enough that a period's length only breaks ties: H1 comes after Q1 and before Q2. */
const LENGTH_WEIGHT = 1 / 1000;
const FISCAL_YEAR = /fy ?'?(\d{4}|\d\d)/i;

/** Rule "period names": at least half of a column names quarters, halves or weeks, or years beside them. */
export function holdsPeriodNames(column: Column): boolean {
  const sample = sampleOf(column);
  const periods = sample.filter((value) => !Number.isNaN(placeOfPeriod(value, column.options)));
  return periods.length >= LEAST_SHARE * sample.length && periods.some((value) => typeof value === "string");
}

/** A number that puts a period or a year in order among others and among dates; NaN for any other value. */
export function placeOfPeriod(value: Value, options: ReadingOptions): number {
  if (typeof value === "number")
    return Number.isInteger(value) && isLikelyYear(value) ? serialOf(value, 1, 1) - epochShift(options) : NaN;
  if (typeof value !== "string") return NaN;
  const span = scanPeriod(value, options) ?? scanPeriod(value.replace(FISCAL_YEAR, asCalendarYear), options);
  return span ? span.first + LENGTH_WEIGHT * (span.end - span.first) : NaN;
}

/** The quarters of fiscal years follow each other as those of calendar years do. */
function asCalendarYear(_: string, digits: string): string {
  return digits.length === 2 ? String(fullYearOf(Number(digits))) : digits;
}
