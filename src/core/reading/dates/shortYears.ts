/** Decides where the year stands in a date of three short numbers, such as 24/03/14. */

import { plainPattern } from "../../cells/layouts";
import { firstThatHolds, type Rule } from "../../cells/rule";
import type { Locale } from "../knowledge/locale";

type YearPosition = "first" | "last" | "either";

interface Evidence {
  readonly pattern: string;
  readonly locale: Locale | undefined;
}

const YEAR_RULES: readonly (Rule<Evidence> & { readonly position: YearPosition })[] = [
  {
    rule: "year first",
    position: "first",
    looksFor: ({ pattern, locale }) => locale?.shortYearFirst === true || /\p{sc=Hangul}/u.test(pattern),
  },
  {
    rule: "spaced dots",
    position: "either",
    looksFor: ({ pattern }) => hasSpacedDots(pattern),
    vetoes: [({ locale }) => locale !== undefined, ({ pattern }) => /^\D*\d\./.test(pattern)],
  },
];

export function positionOfShortYear(pattern: string, locale: Locale | undefined): YearPosition {
  return firstThatHolds(YEAR_RULES, { pattern, locale })?.position ?? "last";
}

/** 23. 11. 25. starts with the year in Korean and Hungarian, and with the day in Croatian. */
export function hasSpacedDots(pattern: string): boolean {
  return /(?:^|\D)\d\d?\. \d\d?\. \d\d?\.(?!\d)/.test(plainPattern(pattern));
}
