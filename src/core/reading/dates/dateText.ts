/** Reads one text as a date, without the help of a column. */

import { type Layout, Layouts } from "../../cells/layouts";
import { dateVocabulary } from "../knowledge/dateVocabulary";
import type { Locale } from "../knowledge/locale";
import type { ReadingOptions } from "../knowledge/options";
import { timeIn } from "./clockLayout";
import { type DateLayout, interpretDate } from "./dateLayout";
import { epochShift, serialOf } from "./serials";

export type DayOrder = "dayFirst" | "monthFirst";

export const ORDER_LOCALES = "locale=en-GB (day first) or locale=en-US (month first)";
export const CHOOSE_ORDER = { remedy: `add ${ORDER_LOCALES}`, option: "locale" };

/** A date's serial number under each order of day and month; NaN where it cannot be read that way. */
export interface DateText {
  readonly dayFirst: number;
  readonly monthFirst: number;
  readonly meaning: DateLayout;
}

const MOST_OTHER_CHARACTERS = 70;
/** Outside these years, four digits are more often part of a code. Exports write 9999 for "no end". */
const LIKELY_YEARS = { from: 1800, to: 2199, noEnd: 9999 };

const layoutsByLocale = new Map<Locale | undefined, Layouts<DateLayout>>();

export function dateLayoutsFor(locale: Locale | undefined): Layouts<DateLayout> {
  let layouts = layoutsByLocale.get(locale);
  if (!layouts) {
    const vocabulary = dateVocabulary(locale);
    layouts = new Layouts((pattern) => interpretDate(pattern, vocabulary, locale), MOST_OTHER_CHARACTERS);
    layoutsByLocale.set(locale, layouts);
  }
  return layouts;
}

export function yearIn(text: string, layout: Layout<DateLayout>, date: DateLayout): number {
  const year = layout.numberIn(text, date.year);
  if (date.form === "compact") return Math.floor(year / 10_000);
  // As in Excel, 00 to 29 are years of this century.
  if (date.hasShortYear) return year + (year < 30 ? 2000 : 1900);
  return year;
}

/** Rule "likely year": a layout whose years are mostly unlikely is a code. */
export function hasLikelyYear(text: string, layout: Layout<DateLayout>, date: DateLayout): boolean {
  if (date.year < 0) return true;
  const year = yearIn(text, layout, date);
  return (year >= LIKELY_YEARS.from && year <= LIKELY_YEARS.to) || (year === LIKELY_YEARS.noEnd && date.form === "day");
}

/** The serial number in the 1900 date system, or NaN. A month stands for its first day. */
export function serialIn(
  text: string,
  layout: Layout<DateLayout>,
  date: DateLayout,
  monthFirst: boolean,
  namedMonth = date.monthName?.month,
): number {
  const time = date.clock ? timeIn(text, layout, date.clock) : 0;
  if (date.form === "time") return time;
  if (date.form === "yearless") return NaN;
  const year = yearIn(text, layout, date);
  if (date.form === "compact") {
    const digits = layout.numberIn(text, date.year);
    return serialOf(year, Math.floor(digits / 100) % 100, digits % 100) + time;
  }
  const month = namedMonth ?? layout.numberIn(text, date.month);
  const day = date.day < 0 ? 1 : layout.numberIn(text, date.day);
  return (monthFirst && date.isEitherOrder ? serialOf(year, day, month) : serialOf(year, month, day)) + time;
}

/** Null unless the text is plainly a date, or a time with am or pm. */
export function scanDate(text: string, options: ReadingOptions = {}): DateText | null {
  const layout = dateLayoutsFor(options.locale).of(text);
  const meaning = layout?.meaning;
  if (!meaning || !["sure", "fragile"].includes(meaning.trust) || !hasLikelyYear(text, layout, meaning)) return null;
  const shift = meaning.form === "time" ? 0 : epochShift(options);
  const dayFirst = serialIn(text, layout, meaning, false) - shift;
  const monthFirst = serialIn(text, layout, meaning, true) - shift;
  return Number.isNaN(dayFirst) && Number.isNaN(monthFirst) ? null : { dayFirst, monthFirst, meaning };
}
