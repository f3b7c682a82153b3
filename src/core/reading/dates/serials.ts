/** Converts between days of the calendar and Excel's serial numbers. */

import type { ReadingOptions } from "../knowledge/options";

export const DAY_MS = 86_400_000;
export const DAY_SECONDS = 86_400;
export const UNIX_EPOCH_SERIAL = 25_569;
const DAYS_TO_1904 = 1462;
/** The day after 31 December 9999. */
export const LAST_SERIAL = 2_958_466;
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
/** 1910 and 2100. */
export const LIKELY_SERIALS = { from: 3654, to: 73_051 };

/** The serial number of a day in the 1900 date system; NaN if there is no such day. */
export function serialOf(year: number, month: number, day: number): number {
  const isLeapDay = month === 2 && day === 29 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  if (!(day >= 1 && (day <= MONTH_LENGTHS[month - 1] || isLeapDay)) || year < 100) return NaN;
  // Counting years from March puts the leap day last.
  const years = month <= 2 ? year - 1 : year;
  const dayOfYear = Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day;
  const serial =
    365 * years + Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400) + dayOfYear - 693_900;
  // Excel counts a 29 February 1900.
  return serial <= 60 ? serial - 1 : serial;
}

/** The day of a serial number in the 1900 date system, as a UTC date. */
export function dateOf(serial: number): Date {
  const day = Math.floor(serial);
  return new Date(((day <= 60 ? day + 1 : day) - UNIX_EPOCH_SERIAL) * DAY_MS);
}

/** What to take off a serial number of the 1900 date system to have it in the workbook's. */
export function epochShift({ epoch }: ReadingOptions): number {
  return epoch === "1904" ? DAYS_TO_1904 : 0;
}

/** The serial number of the workbook's first day. */
export function firstSerial({ epoch }: ReadingOptions): number {
  return epoch === "1904" ? 0 : 1;
}

/** To the millisecond, so that a typed time equals the same time as a serial number. */
export function momentOf(serial: number): number {
  return Math.round(serial * DAY_MS) / DAY_MS;
}

export function mayBeSerial(number: number): boolean {
  return number >= LIKELY_SERIALS.from && number < LIKELY_SERIALS.to;
}

/** A serial number of the workbook's date system as 2024-03-14, with its time if it has one. */
export function spellDate(serial: number, options: ReadingOptions): string {
  const day = dateOf(serial + epochShift(options))
    .toISOString()
    .slice(0, 10);
  const time = new Date(Math.round((serial % 1) * DAY_MS)).toISOString().slice(11, 16);
  if (serial < 1) return time;
  return time === "00:00" ? day : `${day} ${time}`;
}
