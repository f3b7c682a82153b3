/** Serial numbers and the periods that they lie in, as TODATE spells them. */

import { DAYS_TO_1904 } from "../../workbook/formats";

export const PERIODS = ["month", "year", "quarter"] as const;
export type Period = (typeof PERIODS)[number];

const DAY_MS = 86_400_000;
const DAYS_TO_1970 = 25_569;

function offsetOf(is1904: boolean): number {
  return is1904 ? DAYS_TO_1970 - DAYS_TO_1904 : DAYS_TO_1970;
}

/** The first day of a month, which counts from 1. */
export function serialOf(year: number, month: number, is1904: boolean): number {
  return Date.UTC(year, month - 1) / DAY_MS + offsetOf(is1904);
}

export function yearAndMonthOf(serial: number, is1904: boolean): [year: number, month: number] {
  const date = new Date((Math.floor(serial) - offsetOf(is1904)) * DAY_MS);
  return [date.getUTCFullYear(), date.getUTCMonth() + 1];
}

export function periodOf(serial: number, period: Period, is1904: boolean): string | number {
  const [year, month] = yearAndMonthOf(serial, is1904);
  if (period === "year") return year;
  return period === "month" ? `${year}-${String(month).padStart(2, "0")}` : `${year}-Q${Math.ceil(month / 3)}`;
}

const MONTH_NAMERS = ["en", undefined].flatMap((language) =>
  (["short", "long"] as const).map((month) => new Intl.DateTimeFormat(language, { month, timeZone: "UTC" })),
);

/** In English, and in the user's language. */
export function monthNamesOf(month: number): string[] {
  return MONTH_NAMERS.map((namer) => namer.format(Date.UTC(2000, month - 1)));
}
