import { tidySpaces } from "../../cells/normalize";
import type { Locale } from "../locale";

/** A date's serial number under each order of day and month; NaN where it cannot be read that way. */
export interface DateText {
  readonly dayFirst: number;
  readonly monthFirst: number;
}

const DAY_MS = 86_400_000;
const UNIX_EPOCH_SERIAL = 25_569;
const MONTHS = "january february march april may june july august september october november december".split(" ");
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const CLOCK =
  /(?:^|,? (?:at )?|t)(\d\d?)(?::(\d\d)(?::(\d\d(?:\.\d+)?))?|(?= ?[ap]\.?m))(?: ?([ap])\.?m\.?)?(?: ?(?:z|utc|gmt))?(?: ?([-+])(\d\d):?(\d\d)?)?$/;
const YEAR_FIRST = /^(\d{4})[-/.] ?(\d\d?)(?:[-/.] ?(\d\d?)\.?)?$|^(\d{4})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?(?:of |de )?(\p{L}+)\.?,?[-/ ]?(?:de )?(\d{4}|\d\d)$/u;
const NAME_THEN_DAY = /^(\p{L}+)\.?[-/ ](?:(\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])(\d{4}|\d\d)|(\d{4}))$/u;

export function scanDate(text: string, locale?: Locale): DateText | null {
  if (text.length > 80) return null;
  const tidy = tidySpaces(text).toLowerCase().replace(WEEKDAY, "");
  const clock = CLOCK.exec(tidy);
  const time = clock ? readTime(clock) : 0;
  const date = clock ? tidy.slice(0, clock.index) : tidy;

  const [, first, second, year] = YEAR_LAST.exec(date) ?? [];
  const certain = year ? NaN : clock && date === "" ? 0 : readUnambiguous(date, locale);
  const dayFirst = time + (year ? serialOf(year, +second, +first) : certain);
  const monthFirst = time + (year ? serialOf(year, +first, +second) : certain);
  return Number.isNaN(dayFirst) && Number.isNaN(monthFirst) ? null : { dayFirst, monthFirst };
}

/** The serial number of an ISO 8601 date, with or without a time; NaN for anything else. */
export function readIsoDate(text: string): number {
  return /^\s*\d{4}-\d\d?-\d/.test(text) ? (scanDate(text)?.dayFirst ?? NaN) : NaN;
}

function readUnambiguous(date: string, locale?: Locale): number {
  let parts = YEAR_FIRST.exec(date);
  if (parts) return serialOf(parts[1] ?? parts[4], +(parts[2] ?? parts[5]), +(parts[3] ?? parts[6] ?? 1));
  parts = DAY_THEN_NAME.exec(date);
  if (parts) return serialOf(parts[3], monthNumber(parts[2], locale), +parts[1]);
  parts = NAME_THEN_DAY.exec(date);
  return parts ? serialOf(parts[3] ?? parts[4], monthNumber(parts[1], locale), +(parts[2] ?? 1)) : NaN;
}

function monthNumber(name: string, locale?: Locale): number {
  return locale?.months.get(name) ?? 1 + MONTHS.findIndex((month) => name.length >= 3 && month.startsWith(name));
}

function serialOf(yearText: string, month: number, day: number): number {
  // As in Excel, 00 to 29 are years of this century.
  const year = yearText.length > 2 ? +yearText : +yearText + (+yearText < 30 ? 2000 : 1900);
  const date = new Date(Date.UTC(year, month - 1, day));
  if (date.getUTCMonth() !== month - 1 || date.getUTCFullYear() !== year) return NaN;
  const serial = date.getTime() / DAY_MS + UNIX_EPOCH_SERIAL;
  return serial <= 60 ? serial - 1 : serial; // Excel counts a 29 February 1900.
}

function readTime([, hours, minutes = "0", seconds = "0", half, sign, zoneHours, zoneMinutes = "0"]: string[]): number {
  if (+hours > (half ? 12 : 24) || +minutes > 59 || +seconds >= 61) return NaN;
  const hour = half ? (+hours % 12) + (half === "p" ? 12 : 0) : +hours;
  const zone = sign ? (sign === "-" ? -1 : 1) * (+zoneHours * 60 + +zoneMinutes) : 0;
  return ((hour * 60 + +minutes - zone) * 60 + +seconds) / 86_400;
}
