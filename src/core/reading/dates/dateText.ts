/** Reads one text as a date, without the help of a column. */

import { type Layout, Layouts } from "../../cells/layouts";
import { dateVocabulary } from "../knowledge/dateVocabulary";
import type { Locale } from "../knowledge/locale";
import type { ReadingOptions } from "../knowledge/options";
import { AS_WRITTEN, type TargetZone, UTC } from "../knowledge/targetZone";
import { secondsAheadIn, secondsIn } from "./clockLayout";
import { type DateLayout, interpretDate } from "./dateLayout";
import { DAY_SECONDS, epochShift, serialOf, UNIX_EPOCH_SERIAL } from "./serials";
import { EARLIEST_YEAR, fullYearOf, LIKELY_YEARS, yearOfThai } from "./years";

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
/** Exports write this year for "no end". */
const NO_END = 9999;
/** Before this, 1234-05-06 is more often a part number. */
const EARLIEST_LEADING_YEAR = 1500;
/** Days in January and July, which show whether a zone has daylight saving. As Unix times. */
const [WINTER, SUMMER] = [1_705_000_000, 1_721_000_000];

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

function yearIn(text: string, layout: Layout<DateLayout>, date: DateLayout): number {
  const digits = layout.numberIn(text, date.year);
  const year = date.form === "compact" ? Math.floor(digits / 10_000) : digits;
  if (date.isThai && (date.hasShortYear || year >= EARLIEST_YEAR)) return yearOfThai(year);
  return date.hasShortYear ? fullYearOf(year) : year;
}

/** Rule "likely year": the less a layout can be a code, the earlier its year may be. */
export function hasLikelyYear(text: string, layout: Layout<DateLayout>, date: DateLayout): boolean {
  if (date.year < 0) return true;
  const year = yearIn(text, layout, date);
  if (year >= LIKELY_YEARS.from) return year <= LIKELY_YEARS.to || (year === NO_END && date.form === "day");
  if (date.trust !== "sure") return false;
  return year >= (date.monthName || date.isEitherOrder ? EARLIEST_YEAR : EARLIEST_LEADING_YEAR);
}

/** Rule "zero date": 00.00.0000 and 0000-00-00 stand for no date. */
export function isZeroDate(text: string, layout: Layout<DateLayout>, date: DateLayout): boolean {
  if (date.monthName || (date.form !== "day" && date.form !== "compact")) return false;
  return [date.year, date.month, date.day].every((run) => layout.numberIn(text, run) === 0);
}

/** The serial number in the 1900 date system, or NaN. A month stands for its first day. */
export function serialIn(
  text: string,
  layout: Layout<DateLayout>,
  date: DateLayout,
  monthFirst: boolean,
  zone: TargetZone = UTC,
  namedMonth = date.monthName?.month,
): number {
  const { clock } = date;
  const day = date.form === "time" ? 0 : dayIn(text, layout, date, monthFirst, namedMonth);
  if (!clock || Number.isNaN(day)) return day;
  const seconds = secondsIn(text, layout, clock);
  const { aheadAt } = zone;
  if (!clock.hasZone || !aheadAt || Number.isNaN(seconds)) return day + seconds / DAY_SECONDS;

  const inUtc = seconds - secondsAheadIn(text, layout, clock);
  if (date.form !== "time")
    return day + (inUtc + aheadAt((day - UNIX_EPOCH_SERIAL) * DAY_SECONDS + inUtc)) / DAY_SECONDS;
  // Without a date, nothing tells whether daylight saving applies.
  return aheadAt(WINTER) === aheadAt(SUMMER) ? (inUtc + aheadAt(WINTER)) / DAY_SECONDS : NaN;
}

function dayIn(
  text: string,
  layout: Layout<DateLayout>,
  date: DateLayout,
  monthFirst: boolean,
  namedMonth?: number,
): number {
  if (date.form === "yearless" || date.isYearAtEitherEnd) return NaN;
  const year = yearIn(text, layout, date);
  if (date.form === "compact") {
    const digits = layout.numberIn(text, date.year);
    return serialOf(year, Math.floor(digits / 100) % 100, digits % 100);
  }
  const month = namedMonth ?? layout.numberIn(text, date.month);
  const day = date.day < 0 ? 1 : layout.numberIn(text, date.day);
  return monthFirst && date.isEitherOrder ? serialOf(year, day, month) : serialOf(year, month, day);
}

/** As `scanDate`, but a time with a zone is converted only under `zone=`. */
export function scanWrittenDate(text: string, options: ReadingOptions): DateText | null {
  return scanDate(text, { ...options, zone: options.zone ?? AS_WRITTEN });
}

/** Null unless the text is plainly a date, or a time with am or pm. */
export function scanDate(text: string, options: ReadingOptions = {}): DateText | null {
  const layout = dateLayoutsFor(options.locale).of(text);
  const meaning = layout?.meaning;
  if (!meaning || !["sure", "fragile"].includes(meaning.trust) || !hasLikelyYear(text, layout, meaning)) return null;
  const shift = meaning.form === "time" ? 0 : epochShift(options);
  const dayFirst = serialIn(text, layout, meaning, false, options.zone) - shift;
  const monthFirst = serialIn(text, layout, meaning, true, options.zone) - shift;
  return Number.isNaN(dayFirst) && Number.isNaN(monthFirst) ? null : { dayFirst, monthFirst, meaning };
}
