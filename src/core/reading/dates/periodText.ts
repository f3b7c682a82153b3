/** Reads the name of a quarter, half-year or week, such as Q4 2023, H1 2024 or 2024-W11. */

import { plainPattern } from "../../cells/layouts";
import type { ReadingOptions } from "../knowledge/options";
import { dateOf, epochShift, serialOf } from "./serials";
import { fullYearOf, isLikelyYear } from "./years";

/** Serial numbers of the workbook's date system. */
export interface DaySpan {
  readonly first: number;
  /** The day after the last. */
  readonly end: number;
}

const LONGEST_NAME = 24;
const UNIT = "(?<unit>q|qtr|quarter|h|half|w|wk|week|kw|cw)";
const COUNT = "(?<count>\\d\\d?)";
const GAP = "[-/., _]{0,3}";
const FORMS = [
  `${UNIT}[-. ]{0,2}${COUNT}${GAP}(?<year>\\d{4})`,
  `(?<year>\\d{4})${GAP}${UNIT}[-. ]{0,2}${COUNT}`,
  `${COUNT}(?:st|nd|rd|th|\\.)? ?${UNIT}${GAP}(?<year>\\d{4})`,
  `(?<year>\\d{4})[-/ ]${COUNT}${UNIT}`,
  // With a short year, H1-10 and W2 12 are more often codes.
  `${UNIT}${COUNT} ?'(?<year>\\d\\d)`,
  `(?<unit>q)${COUNT}[-/ ](?<year>\\d\\d)`,
  `(?<count>\\d)(?<unit>[qh]) ?'?(?<year>\\d\\d)`,
].map((form) => new RegExp(`^${form}$`));

/** Null unless the whole text names one such period. Weeks are those of ISO 8601. */
export function scanPeriod(text: string, options: ReadingOptions = {}): DaySpan | null {
  if (text.length > LONGEST_NAME || !/[qhw]/i.test(text) || !/\d\d/.test(text)) return null;
  const plain = plainPattern(text).toLowerCase();
  const parts = FORMS.find((form) => form.test(plain))?.exec(plain)?.groups;
  if (!parts) return null;
  const year = parts.year.length === 2 ? fullYearOf(Number(parts.year)) : Number(parts.year);
  const count = Number(parts.count);
  if (count === 0 || !isLikelyYear(year)) return null;
  const span = parts.unit.includes("w") ? weekOf(year, count) : monthsOf(year, count, parts.unit[0] === "q" ? 3 : 6);
  const shift = epochShift(options);
  return span && { first: span.first - shift, end: span.end - shift };
}

function monthsOf(year: number, count: number, length: number): DaySpan | null {
  const last = count * length;
  if (last > 12) return null;
  const end = last === 12 ? serialOf(year + 1, 1, 1) : serialOf(year, last + 1, 1);
  return { first: serialOf(year, last - length + 1, 1), end };
}

/** Week 1 holds 4 January. A week 53 is allowed in any year, as other ways of counting have one. */
function weekOf(year: number, count: number): DaySpan | null {
  if (count > 53) return null;
  const fourth = serialOf(year, 1, 4);
  const first = fourth - ((dateOf(fourth).getUTCDay() + 6) % 7) + 7 * (count - 1);
  return { first, end: first + 7 };
}
