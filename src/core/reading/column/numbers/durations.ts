/** Reads a column's durations, and tells hours from minutes. */

import { textOf } from "../../../cells/cell";
import { indexesWhere } from "../../../cells/indexes";
import { anyHolds, type Rule } from "../../../cells/rule";
import { forEachIndex, type Task } from "../../../cells/task";
import { headingShows } from "../../knowledge/figureHeadings";
import { durationIn, type DurationLayout } from "../../numbers/durationLayout";
import { isDuration } from "../../numbers/numberText";
import type { Column } from "../column";
import { cellCountOf, type LayoutUse, type NumberScan } from "./numberScan";

export interface DurationUse extends LayoutUse {
  readonly meaning: DurationLayout;
}

/** Up to this many days, a number beside durations is one that Excel has already converted. */
const LONGEST_PLAIN_DAYS = 2;
const LAST_HOUR = 23;
/** One mistyped cell does not make minutes of more times than this. */
const TIMES_PER_TENTHS = 10;

interface DurationColumn {
  readonly column: Column;
  readonly uses: readonly DurationUse[];
}

/** Two parts are hours and minutes, unless one of these makes them minutes and seconds. */
const MINUTES_RULES: readonly Rule<DurationColumn>[] = [
  {
    // 58:45 beside 1:02:10.
    rule: "under an hour",
    looksFor: ({ column, uses }) =>
      uses.some(({ meaning }) => meaning.hasSeconds) && uses.some((use) => startsPastLastHour(column, use)),
  },
  {
    // 3:50 beside 3:51.2.
    rule: "beside tenths",
    looksFor: ({ uses }) => {
      const twoParts = uses.filter(({ meaning }) => !meaning.hasSeconds);
      const withTenths = cellCountOf(twoParts.filter(({ meaning }) => meaning.decimals > 0));
      return withTenths > 0 && TIMES_PER_TENTHS * withTenths >= cellCountOf(twoParts) - withTenths;
    },
    vetoes: [isHeadedAsHours],
  },
  {
    rule: "minutes heading",
    looksFor: ({ column }) => headingShows("minutes", column.heading),
    vetoes: [isHeadedAsHours],
  },
];

/**
 * Writes a column's durations among its other `numbers`. Durations and numbers too large to be any do not mix, as 8
 * beside 7:30 may be hours or days, so the rarer of the two is made unreadable.
 */
export function* addDurations(column: Column, scan: NumberScan, numbers: Float64Array): Task<boolean> {
  const uses = durationsIn(scan);
  if (uses.length === 0) return false;
  const twoPartsAreMinutes = areTwoPartsMinutes(column, scan);

  const durations = new Float64Array(numbers.length).fill(NaN);
  let count = 0;
  let longest = 0;
  for (const { layout, meaning, rows } of uses) {
    yield* forEachIndex(rows.length, (at) => {
      const duration = durationIn(textOf(column.at(rows[at])), layout, meaning, twoPartsAreMinutes);
      if (Number.isNaN(duration)) return;
      durations[rows[at]] = duration;
      count++;
      longest = Math.max(longest, Math.abs(duration));
    });
  }

  const limit = Math.max(LONGEST_PLAIN_DAYS, 2 * longest);
  const tooLarge = indexesWhere(numbers.length, (row) => Math.abs(numbers[row]) > limit);
  if (count === 0 || tooLarge.length > count) return false;
  for (const row of tooLarge) numbers[row] = NaN;
  for (const { rows } of uses) for (const row of rows) numbers[row] = durations[row];
  return true;
}

export function durationsIn({ uses }: NumberScan): DurationUse[] {
  return uses.filter((use): use is DurationUse => isDuration(use.meaning));
}

export function areTwoPartsMinutes(column: Column, scan: NumberScan): boolean {
  return anyHolds(MINUTES_RULES, { column, uses: durationsIn(scan) });
}

function isHeadedAsHours({ column }: DurationColumn): boolean {
  return headingShows("hours", column.heading);
}

function startsPastLastHour(column: Column, { layout, meaning, rows }: DurationUse): boolean {
  return !meaning.hasSeconds && rows.some((row) => layout.numberIn(textOf(column.at(row)), 0) > LAST_HOUR);
}
