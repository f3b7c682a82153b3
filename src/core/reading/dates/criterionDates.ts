import { quote } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import type { ReadingOptions } from "../knowledge/options";
import { CHOOSE_ORDER, dateLayoutsFor, type DayOrder, scanDate, serialIn } from "./dateText";

/** The serial numbers that a criterion's text may stand for: none, one, or two where day and month could be either. */
export function datesNamed(text: string, options: ReadingOptions, order: DayOrder | null): number[] {
  const layout = dateLayoutsFor(options.locale).of(text);
  if (layout?.meaning?.form === "time")
    return [serialIn(text, layout, layout.meaning, false)].filter((time) => !Number.isNaN(time));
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
