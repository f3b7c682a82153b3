/** Names the week, month, quarter or year that holds a day. */

import { dateOf, DAY_MS, serialOf } from "../reading/dates/serials";

export const PERIODS = ["day", "week", "month", "quarter", "year"] as const;
export type Period = (typeof PERIODS)[number];

export const WEEKDAYS = ["sun", "mon", "tue", "wed", "thu", "fri", "sat"] as const;

export interface PeriodOptions {
  readonly weekstart?: (typeof WEEKDAYS)[number];
  readonly firstday?: boolean;
  /** The month in which years start. */
  readonly fiscal?: number;
}

const MONTHS_IN = { month: 1, quarter: 3, year: 12 };

/** Only weeks that start on Monday, by default, have a standard name. */
export function isGivenAsFirstDay(period: Period, { firstday, weekstart }: PeriodOptions): boolean {
  return firstday === true || period === "day" || (period === "week" && weekstart !== undefined);
}

/** The name or first day of the period that holds a day. Days are serial numbers of the 1900 date system. */
export function periodOf(day: number, period: Exclude<Period, "day">, options: PeriodOptions): string | number {
  const { fiscal, weekstart = "mon" } = options;
  const firstday = isGivenAsFirstDay(period, options);
  const date = dateOf(day);
  if (period === "week") {
    const intoWeek = (date.getUTCDay() + 7 - WEEKDAYS.indexOf(weekstart)) % 7;
    return firstday ? day - intoWeek : isoWeekOf(new Date(date.getTime() + (3 - intoWeek) * DAY_MS));
  }
  const months = 12 * date.getUTCFullYear() + date.getUTCMonth();
  const intoYear = (months - ((fiscal ?? 1) - 1)) % 12;
  if (firstday) {
    const first = months - (intoYear % MONTHS_IN[period]);
    return serialOf(Math.floor(first / 12), (first % 12) + 1, 1);
  }
  if (period === "month") return `${date.getUTCFullYear()}-${twoDigits(date.getUTCMonth() + 1)}`;
  const endYear = Math.floor((months - intoYear + 11) / 12);
  const year = fiscal === undefined ? endYear : `FY${endYear}`;
  return period === "year" ? year : `${year}-Q${Math.floor(intoYear / 3) + 1}`;
}

/** A week belongs to the year of its Thursday. */
function isoWeekOf(thursday: Date): string {
  const year = thursday.getUTCFullYear();
  return `${year}-W${twoDigits(Math.floor((thursday.getTime() - Date.UTC(year, 0, 1)) / (7 * DAY_MS)) + 1)}`;
}

function twoDigits(number: number): string {
  return String(number).padStart(2, "0");
}
