/** Decides where the year stands in a date of three short numbers, such as 24/03/14. */

import { plainPattern } from "../../cells/layouts";
import { firstThatHolds, type Rule } from "../../cells/rule";
import type { Locale } from "../knowledge/locale";

type YearPlace = "first" | "last" | "either";

interface Evidence {
  readonly pattern: string;
  readonly locale: Locale | undefined;
}

const YEAR_RULES: readonly (Rule<Evidence> & { readonly place: YearPlace })[] = [
  {
    rule: "year first",
    place: "first",
    looksFor: ({ pattern, locale }) => locale?.shortYearFirst === true || /\p{sc=Hangul}/u.test(pattern),
  },
  {
    rule: "spaced dots",
    place: "either",
    looksFor: ({ pattern }) => hasSpacedDots(pattern),
    vetoes: [({ locale }) => locale !== undefined, ({ pattern }) => /^\D*\d\./.test(pattern)],
  },
];

export function placeOfShortYear(pattern: string, locale: Locale | undefined): YearPlace {
  return firstThatHolds(YEAR_RULES, { pattern, locale })?.place ?? "last";
}

/** 23. 11. 25. starts with the year in Korean and Hungarian, and with the day in Croatian. */
export function hasSpacedDots(pattern: string): boolean {
  return /(?:^|\D)\d\d?\. \d\d?\. \d\d?\.(?!\d)/.test(plainPattern(pattern));
}
