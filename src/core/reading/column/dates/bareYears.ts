/** Finds the numbers in a column of dates that are years, and not days of 1905. */

import { holds, type Rule } from "../../../cells/rule";
import { yearOfDigits } from "../../dates/digitDates";
import { dateOf, epochShift, LIKELY_SERIALS, serialOf } from "../../dates/serials";
import { EARLIEST_YEAR, LIKELY_YEARS } from "../../dates/years";
import type { ReadingOptions } from "../../knowledge/options";
import { type Dates, withSerialsChanged } from "./dates";
import type { DateScan } from "./dateScan";

interface Evidence {
  readonly years: number;
  /** The other numbers that are days of 1901 to 1909. */
  readonly earlyDays: number;
}

/** A number below the likely years is still a year if it is no further than this before a typed date. */
const MOST_YEARS_BEFORE = 150;
/** Smaller numbers are more often counts, or a zero for "none", than days of 1900. */
const FIRST_EARLY_DAY = 367;

const YEAR_AMONG_DATES: Rule<Evidence> = {
  rule: "year among dates",
  looksFor: ({ years }) => years > 0,
  vetoes: [({ years, earlyDays }) => earlyDays > years],
};

export function findYearRows(scan: DateScan, options: ReadingOptions): number[] {
  const { dayFirst: numbers, oddNumberRows } = scan;
  if (oddNumberRows.length === 0) return [];
  const from = earliestBareYear(scan, options);
  const rows: number[] = [];
  let earlyDays = 0;
  for (const row of oddNumberRows) {
    const year = yearOfDigits(numbers[row], options);
    if (Number.isInteger(year) && year >= from && year <= LIKELY_YEARS.to) rows.push(row);
    else if (year >= FIRST_EARLY_DAY && year < LIKELY_SERIALS.from) earlyDays++;
  }
  return holds(YEAR_AMONG_DATES, { years: rows.length, earlyDays }) ? rows : [];
}

function earliestBareYear({ uses, dayFirst }: DateScan, options: ReadingOptions): number {
  let earliest = 0;
  for (const { rows } of uses) for (const row of rows) if (dayFirst[row] < earliest) earliest = dayFirst[row];
  if (earliest === 0) return LIKELY_YEARS.from;
  return Math.max(EARLIEST_YEAR, dateOf(earliest + epochShift(options)).getUTCFullYear() - MOST_YEARS_BEFORE);
}

/** Puts each bare year at its start. */
export function withYears(dates: Dates, scan: DateScan, options: ReadingOptions): Dates {
  const yearRows = findYearRows(scan, options);
  if (yearRows.length === 0) return dates;
  const shift = epochShift(options);
  return withSerialsChanged({ ...dates, yearRows }, (serials) => {
    for (const row of yearRows) serials[row] = serialOf(yearOfDigits(serials[row], options), 1, 1) - shift;
  });
}
