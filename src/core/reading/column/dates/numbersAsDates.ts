/** Reads the large numbers of a column as dates, where a date is asked for. */

import { holds, type Rule } from "../../../cells/rule";
import { forEachIndex, type Task } from "../../../cells/task";
import { compactDay, compactMonth, compactTime, hasCompactMonthsYear, unixTime } from "../../dates/digitDates";
import { epochShift, LAST_SERIAL } from "../../dates/serials";
import type { ReadingOptions } from "../../knowledge/options";
import { type Dates, withSerialsChanged } from "./dates";
import { cellsIn, type DateScan } from "./dateScan";

interface Evidence {
  /** How many numbers the rule can read. */
  readonly fitting: number;
  /** How many it cannot, of those that earlier rules left. */
  readonly misfits: number;
  /** All the column's numbers and typed dates. */
  readonly cells: number;
}

interface NumberRule extends Rule<Evidence> {
  readonly read: (number: number, options: ReadingOptions) => number;
}

/** Any ID or phone number may be a Unix time, so one among other dates is not. */
const LEAST_UNIX_SHARE = 1 / 2;
/** Week numbers such as 202437, and Unix times, fit a compact form only now and then. */
const MOST_MISFITS = 1 / 5;

const someFit = ({ fitting }: Evidence) => fitting > 0;
/** A single misfit is a slip, however short the column. */
const manyMisfit = ({ fitting, misfits }: Evidence) => misfits > Math.max(1, MOST_MISFITS * (fitting + misfits));

const NUMBER_RULES: readonly NumberRule[] = [
  { rule: "compact day", read: compactDay, looksFor: someFit },
  { rule: "compact month", read: compactMonth, looksFor: someFit, vetoes: [manyMisfit] },
  {
    rule: "compact time",
    read: compactTime,
    looksFor: ({ fitting, misfits }) => fitting > misfits,
    vetoes: [manyMisfit],
  },
  { rule: "unix time", read: unixTime, looksFor: ({ fitting, cells }) => fitting >= LEAST_UNIX_SHARE * cells },
];

/** A large number that no rule reads is no date. */
export function* withNumbersAsDates(dates: Dates, scan: DateScan, options: ReadingOptions): Task<Dates> {
  const numbers = scan.dayFirst;
  const large = scan.oddNumberRows.filter(
    (row) => numbers[row] >= LAST_SERIAL || hasCompactMonthsYear(numbers[row], options),
  );
  if (large.length === 0) return dates;

  const cells = scan.serialCount + scan.oddNumberRows.length + cellsIn(scan.uses);
  const shift = epochShift(options);
  const found = new Float64Array(numbers.length).fill(NaN);
  let compactMonthRows: number[] = [];
  let left = large;
  for (const rule of NUMBER_RULES) {
    const fitting: number[] = [];
    const misfits: number[] = [];
    yield* forEachIndex(left.length, (at) => {
      const row = left[at];
      found[row] = rule.read(numbers[row], options) - shift;
      (Number.isNaN(found[row]) ? misfits : fitting).push(row);
    });
    if (holds(rule, { fitting: fitting.length, misfits: misfits.length, cells })) {
      if (rule.read === compactMonth) compactMonthRows = fitting;
      left = misfits;
    } else {
      for (const row of fitting) found[row] = NaN;
    }
  }
  return withSerialsChanged({ ...dates, compactMonthRows }, (serials) => {
    for (const row of large) serials[row] = found[row];
  });
}
