import { quote } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import type { ReadingRules } from "../rules";
import { dateLayoutsFor, scanDate, serialIn } from "./dateText";
import { CHOOSE_ORDER, type DayOrder } from "./dayOrder";

/** The serial numbers that a criterion's text may stand for: none, one, or two where day and month could be either. */
export function datesNamed(text: string, rules: ReadingRules, order: DayOrder | null): number[] {
  const layout = dateLayoutsFor(rules.locale).of(text);
  if (layout?.meaning?.form === "time")
    return [serialIn(text, layout, layout.meaning, false)].filter((time) => !Number.isNaN(time));
  const date = scanDate(text, rules);
  if (!date) return [];
  const { dayFirst, monthFirst, meaning } = date;
  if (Number.isNaN(dayFirst) || dayFirst === monthFirst) return [monthFirst];
  if (Number.isNaN(monthFirst)) return [dayFirst];
  if (rules.locale) return [rules.locale.dayFirst ? dayFirst : monthFirst];
  if (order) return [date[order]];
  return meaning.isDotted ? [dayFirst] : [monthFirst, dayFirst];
}

export function twoWaysError(text: string, argument: string): SiftError {
  return new SiftError(`In ${argument}, ${quote(text)} can be read two ways; add ${CHOOSE_ORDER}.`);
}
