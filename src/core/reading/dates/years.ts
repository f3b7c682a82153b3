/** Says which year a date's digits mean, and whether it is a likely one. */

/** Outside these years, four digits are more often part of a code. */
export const LIKELY_YEARS = { from: 1800, to: 2199 };
/** The first year of four digits. */
export const EARLIEST_YEAR = 1000;

const BUDDHIST_YEARS_AHEAD = 543;
/** 1757 to 2256, which no Gregorian date in a table comes near. */
const BUDDHIST_YEARS = { from: 2300, to: 2799 };
/** 2530 to 2579 are 1987 to 2036. Other short years are nearer to the present as Gregorian ones. */
const SHORT_BUDDHIST_YEARS = { from: 30, to: 79 };

export function isLikelyYear(year: number): boolean {
  return year >= LIKELY_YEARS.from && year <= LIKELY_YEARS.to;
}

/** As in Excel, 00 to 29 are years of this century. */
export function fullYearOf(shortYear: number): number {
  return shortYear + (shortYear < 30 ? 2000 : 1900);
}

/** Rule "buddhist year": the Gregorian year that two or four digits mean in a Thai date, which may be of either era. */
export function yearOfThai(digits: number): number {
  if (digits >= SHORT_BUDDHIST_YEARS.from && digits <= SHORT_BUDDHIST_YEARS.to)
    return 2500 + digits - BUDDHIST_YEARS_AHEAD;
  if (digits < 100) return fullYearOf(digits);
  return digits >= BUDDHIST_YEARS.from && digits <= BUDDHIST_YEARS.to ? digits - BUDDHIST_YEARS_AHEAD : digits;
}
