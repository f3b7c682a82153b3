/** Reads the text of a criterion as a date, a time or a period. */

import { quote } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import type { ReadingOptions } from "../knowledge/options";
import { CHOOSE_ORDER, dateLayoutsFor, type DayOrder, scanDate, serialIn } from "./dateText";
import { type DaySpan, scanPeriod } from "./periodText";
import { dateOf, epochShift, serialOf } from "./serials";
import { EARLIEST_YEAR, LIKELY_YEARS } from "./years";

/** The serial numbers that a criterion's text may stand for: none, one, or two where day and month could be either. */
export function datesNamed(text: string, options: ReadingOptions, order: DayOrder | null): number[] {
  const layout = dateLayoutsFor(options.locale).of(text);
  if (layout?.meaning?.form === "time")
    return [serialIn(text, layout, layout.meaning, false, options.zone)].filter((time) => !Number.isNaN(time));
  const date = scanDate(text, options);
  if (!date) return [];
  const { dayFirst, monthFirst, meaning } = date;
  if (Number.isNaN(dayFirst) || dayFirst === monthFirst) return [monthFirst];
  if (Number.isNaN(monthFirst)) return [dayFirst];
  if (options.locale) return [options.locale.dayFirst ? dayFirst : monthFirst];
  if (order) return [date[order]];
  return meaning.isDotted ? [dayFirst] : [monthFirst, dayFirst];
}

export function twoWaysError(text: string, argument: string): SiftError {
  return new SiftError({ place: { name: argument }, cause: `${quote(text)} can be read two ways`, ...CHOOSE_ORDER });
}

/** A criterion that names a zone is one moment everywhere. Any other is compared with clock times as they are written. */
export function namesZone(text: string, { locale }: ReadingOptions): boolean {
  return dateLayoutsFor(locale).of(text)?.meaning?.clock?.hasZone === true;
}

/** Rule "whole period": the days that a typed day, month, week, quarter or half stands for, under each reading. */
export function daysNamed(text: string, options: ReadingOptions, order: DayOrder | null): DaySpan[] {
  const meaning = scanDate(text, options)?.meaning;
  if (!meaning) return [scanPeriod(text, options)].filter((span) => span !== null);
  if (meaning.clock) return [];
  return datesNamed(text, options, order).map((first) => {
    if (meaning.form !== "month") return { first, end: first + 1 };
    // From a month's first day, 31 days always lead into the next month.
    const later = first + 31;
    return { first, end: later - dateOf(later + epochShift(options)).getUTCDate() + 1 };
  });
}

export function daysOfYearNamed(text: string, options: ReadingOptions): DaySpan | null {
  const year = /^\d{4}$/.test(text) ? Number(text) : NaN;
  if (!(year >= EARLIEST_YEAR && year <= LIKELY_YEARS.to)) return null;
  const shift = epochShift(options);
  return { first: serialOf(year, 1, 1) - shift, end: serialOf(year + 1, 1, 1) - shift };
}
