/** Finds the cells that are shaped like dates but that their column shows to be seasons, scores or lists. */

import { textOf } from "../../../cells/cell";
import { holds, type Rule } from "../../../cells/rule";
import type { DateLayout } from "../../dates/dateLayout";
import type { Column } from "../column";
import { cellsIn, type DateUse } from "./dateScan";

/** A cell with its first two numbers. */
interface Sampled {
  readonly text: string;
  readonly first: number;
  readonly second: number;
}

interface Evidence {
  /** The layouts that the rule is about. */
  readonly uses: readonly DateUse[];
  readonly sample: readonly Sampled[];
  /** How many typed dates have other layouts. */
  readonly otherDates: number;
  readonly heading: string;
}

interface Lookalike extends Rule<Evidence> {
  readonly isAbout: (layout: DateLayout) => boolean;
}

const SAMPLE_SIZE = 200;
/** A run of months has one cell like a season in a year, and only before 2012. */
const MOST_SEASONS_BY_CHANCE = 1 / 2;
/** Quarters are the most that a year's terms come to. */
const MOST_TERMS = 4;
/** Typing slips are rarer than this. */
const MOST_MISFITS = 1 / 5;
const MONTH_HEADING = /month|monat|maand|\b(?:mois|mes|mese)\b|月/i;

const isYearAndNumber = ({ form, trust, year }: DateLayout) => form === "month" && trust === "fragile" && year === 0;
const saysMonth = ({ heading }: Evidence) => MONTH_HEADING.test(heading);
const isOutnumbered = ({ uses, otherDates }: Evidence) => otherDates > cellsIn(uses);

const LOOKALIKES: readonly Lookalike[] = [
  {
    rule: "season",
    isAbout: isYearAndNumber,
    looksFor: ({ sample }) => sample.filter(isSeason).length > MOST_SEASONS_BY_CHANCE * sample.length,
    vetoes: [saysMonth, isOutnumbered],
  },
  {
    // 2009-1, 2009-2, 2010-1
    rule: "numbered terms",
    isAbout: isYearAndNumber,
    looksFor: ({ sample }) =>
      sample.every(({ text, second }) => second <= MOST_TERMS && /\D\d\s*$/.test(text)) &&
      sample.some(({ first }) => first !== sample[0].first),
    vetoes: [saysMonth, isOutnumbered],
  },
  {
    // May 5, 12 and May 19, 26
    rule: "list of days",
    isAbout: ({ monthName, hasShortYear, day, clock }) =>
      monthName !== undefined && hasShortYear && day === 0 && !clock,
    looksFor: ({ sample }) =>
      sample.every(({ text, first, second }) => first < second && second <= 31 && /\d, ?\d/.test(text)) &&
      sample.some(({ second }) => second !== sample[0].second),
    vetoes: [isOutnumbered],
  },
  {
    // 10/2/14 beside 22/15/31 and 40/13/20
    rule: "three scores",
    isAbout: ({ isEitherOrder, hasShortYear, clock }) => isEitherOrder && hasShortYear && !clock,
    looksFor: ({ uses }) =>
      uses.reduce((sum, { misfits }) => sum + misfits, 0) > Math.max(1, MOST_MISFITS * cellsIn(uses)),
    vetoes: [isOutnumbered],
  },
];

export function withoutLookalikes(column: Column, all: readonly DateUse[]): readonly DateUse[] {
  let kept = all;
  for (const rule of LOOKALIKES) {
    const uses = kept.filter(({ meaning }) => rule.isAbout(meaning));
    if (uses.length === 0) continue;
    const others = kept.filter(({ meaning }) => !rule.isAbout(meaning));
    const sample = sampleFrom(column, uses);
    if (holds(rule, { uses, sample, otherDates: cellsIn(others), heading: textOf(column.heading) })) kept = others;
  }
  return kept;
}

/** It ends in the next year, or an en dash joins it to a later one, as in 2004–07. */
function isSeason({ text, first, second }: Sampled): boolean {
  return second === (first + 1) % 100 || (text.includes("–") && second > first % 100);
}

function sampleFrom(column: Column, uses: readonly DateUse[]): Sampled[] {
  const stride = Math.ceil(cellsIn(uses) / SAMPLE_SIZE);
  const sample: Sampled[] = [];
  for (const { layout, rows } of uses) {
    for (let at = 0; at < rows.length; at += stride) {
      const text = textOf(column.at(rows[at]));
      sample.push({ text, first: layout.numberIn(text, 0), second: layout.numberIn(text, 1) });
    }
  }
  return sample;
}
