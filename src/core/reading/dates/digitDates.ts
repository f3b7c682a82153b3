/** Reads dates that are one run of digits: 20240314, 202403, 20240314153000 and Unix times. */

import type { ReadingOptions } from "../knowledge/options";
import { UTC } from "../knowledge/targetZone";
import { DAY_SECONDS, serialOf, UNIX_EPOCH_SERIAL } from "./serials";
import { isLikelyYear, LIKELY_YEARS, yearOfThai } from "./years";

// Each of these gives a serial number of the 1900 date system, or NaN.

/** 1973 to 2100. Shorter numbers are more often compact days or IDs. */
const UNIX_SECONDS = { from: 1e8, to: 4_102_444_800 };
/** What to multiply a compact time by to give it seconds, by its number of digits. */
const TO_SECONDS: Partial<Record<number, number>> = { 10: 10_000, 12: 100, 14: 1 };

export function yearOfDigits(digits: number, { locale }: ReadingOptions): number {
  return locale?.isThai && digits >= 100 ? yearOfThai(digits) : digits;
}

export function compactDay(number: number, options: ReadingOptions): number {
  const year = yearOfDigits(Math.floor(number / 10_000), options);
  if (!Number.isInteger(number) || year < LIKELY_YEARS.from || year > 9999) return NaN;
  return serialOf(year, Math.floor(number / 100) % 100, number % 100);
}

export function hasCompactMonthsYear(number: number, options: ReadingOptions): boolean {
  return Number.isInteger(number) && isLikelyYear(yearOfDigits(Math.floor(number / 100), options));
}

export function compactMonth(number: number, options: ReadingOptions): number {
  return hasCompactMonthsYear(number, options) ? compactDay(100 * number + 1, options) : NaN;
}

export function compactTime(number: number, options: ReadingOptions): number {
  const digits = number * (TO_SECONDS[Math.floor(Math.log10(number)) + 1] ?? NaN);
  const hour = Math.floor(digits / 10_000) % 100;
  const minute = Math.floor(digits / 100) % 100;
  const second = digits % 100;
  if (!isLikelyYear(Math.floor(digits / 1e10)) || hour > 23 || minute > 59 || second > 59) return NaN;
  return compactDay(Math.floor(digits / 1e6), options) + (3600 * hour + 60 * minute + second) / DAY_SECONDS;
}

/** Seconds or milliseconds, in UTC unless `zone=` names another zone. */
export function unixTime(number: number, { zone = UTC }: ReadingOptions): number {
  const seconds = number < UNIX_SECONDS.to ? Math.floor(1000 * number + 0.001) / 1000 : Math.floor(number) / 1000;
  if (seconds < UNIX_SECONDS.from || seconds >= UNIX_SECONDS.to) return NaN;
  return UNIX_EPOCH_SERIAL + (seconds + (zone.aheadAt?.(seconds) ?? 0)) / DAY_SECONDS;
}
