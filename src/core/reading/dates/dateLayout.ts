/** Works out where the year, month, day and time stand in a layout. */

import type { DateVocabulary } from "../knowledge/dateVocabulary";
import type { Locale } from "../knowledge/locale";
import { clockAfterDate, type ClockLayout, splitAtClock, symbolsOf } from "./clockLayout";
import { type Form, FORMS, YEAR_LAST } from "./dateForms";
import { type DateToken, dateTokensOf, endsInNote } from "./dateTokens";
import { type DateTrust, trustIn } from "./dateTrust";
import { positionOfShortYear } from "./shortYears";

/** Where the parts of a date stand, as runs of digits; -1 for a part that is left out. */
export interface DateLayout {
  readonly form: "day" | "compact" | "month" | "time" | "yearless";
  readonly year: number;
  readonly hasShortYear: boolean;
  readonly month: number;
  readonly day: number;
  readonly monthName?: { readonly text: string; readonly month: number };
  /** Day and month are numbers before the year. They are given day first, but may be the other way round. */
  readonly isEitherOrder: boolean;
  /** Only a locale can tell whether its short year is first or last. */
  readonly isYearAtEitherEnd?: boolean;
  /** Its year may be Buddhist. */
  readonly isThai?: boolean;
  readonly hasNote?: boolean;
  readonly isDotted: boolean;
  readonly clock: ClockLayout | null;
  readonly trust: DateTrust;
}

/** Rule "span of days": July 17-19 is no day of 2019. A date has the same mark after its month, as Jul-17-19 does. */
const SPAN_OF_DAYS = /^Mnf?[-/]n/;

/** Whether a layout's dates are real, but cannot be read without `locale=`. */
export function needsLocale({ monthName, isYearAtEitherEnd }: DateLayout): boolean {
  return monthName?.month === 0 || isYearAtEitherEnd === true;
}

export function interpretDate(pattern: string, vocabulary: DateVocabulary, locale?: Locale): DateLayout | null {
  const all = dateTokensOf(pattern, vocabulary);
  if (!all) return null;
  const split = splitAtClock(all);
  const tokens = split?.rest ?? all;
  const symbols = symbolsOf(tokens).replace(/(.)[-/]$/, split ? "$1" : "$&");
  if (symbols === "" || (!split && symbols === "nP")) return timeAlone(split?.clock ?? clockAfterDate(tokens), all);
  if (SPAN_OF_DAYS.test(symbols)) return null;

  for (const form of FORMS) {
    const length = form.symbols.exec(symbols)?.[0].length;
    if (length === undefined) continue;
    const [date, rest] = [tokens.slice(0, length), tokens.slice(length, symbols.length)];
    const clock = split?.clock ?? clockAfterDate(rest);
    // A Latin letter after figures makes a code, as in 2024-03-14 A.
    const ending = split || symbols.includes("M") ? /^[fg]*$/ : /^g*$/;
    if (!ending.test(symbolsOf(rest)) && (!clock || split)) continue;
    const layout = layoutOf(form, date, clock, pattern, locale);
    return layout && { ...layout, hasNote: endsInNote(pattern, vocabulary) };
  }
  return null;
}

function timeAlone(clock: ClockLayout | null, tokens: readonly DateToken[]): DateLayout | null {
  // 9:00-10:00 is two times, and 5 م five metres.
  if (!clock || (clock.offset && !symbolsOf(tokens).includes("Z"))) return null;
  if (clock.minute < 0 && !tokens.some(({ text }) => /^[ap] ?m$/.test(text))) return null;
  const parts = { year: -1, hasShortYear: false, month: -1, day: -1, isEitherOrder: false, isDotted: false };
  // Without am or pm it is a duration, which the column's numbers cover.
  return { ...parts, form: "time", clock, trust: clock.periodHours === 0 ? "never" : "sure" };
}

function layoutOf(
  form: Form,
  tokens: readonly DateToken[],
  clock: ClockLayout | null,
  pattern: string,
  locale?: Locale,
): DateLayout | null {
  const numbers = tokens.filter(({ run }) => run !== undefined);
  const isAllShort = form === YEAR_LAST && numbers.every(({ symbol }) => symbol === "n");
  const yearPosition = isAllShort ? positionOfShortYear(pattern, locale) : "last";
  const isShortYearFirst = yearPosition !== "last";
  const parts = isShortYearFirst ? "ymd" : form.parts;
  const [year, month, day] = ["y", "m", "d"].map((part) => numbers[parts.indexOf(part)] as DateToken | undefined);
  const name = tokens.find(({ symbol }) => symbol === "M");
  const kind = formOf(year, day);
  if (year?.text.length === 1 || (clock && kind === "month") || (kind === "yearless" && !name?.word?.isEnglishMonth))
    return null;

  const hasShortYear = year?.symbol === "n";
  const mark = tokens[1]?.symbol;
  const trust = form.trust ?? trustIn({ pattern, tokens, monthName: name, hasDay: kind === "day", hasShortYear });
  return {
    form: kind,
    year: year?.run ?? -1,
    hasShortYear,
    month: month?.run ?? -1,
    day: day?.run ?? -1,
    monthName: name && { text: name.text, month: name.word?.month ?? 0 },
    isEitherOrder: form === YEAR_LAST && !isShortYearFirst,
    isYearAtEitherEnd: yearPosition === "either",
    isThai: locale?.isThai === true || /\p{sc=Thai}/u.test(name?.text ?? ""),
    isDotted: mark === ".",
    clock,
    trust: clock && kind !== "yearless" ? "sure" : trust,
  };
}

function formOf(year: DateToken | undefined, day: DateToken | undefined): DateLayout["form"] {
  if (!year) return "yearless";
  if (year.symbol === "e") return "compact";
  return day ? "day" : "month";
}
