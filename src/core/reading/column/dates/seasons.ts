/** Tells seasons such as 2009-10 from the months that they look like. */

import { textOf } from "../../../cells/cell";
import { holds, type Rule } from "../../../cells/rule";
import type { Column } from "../column";
import { cellsIn, type DateUse } from "./dateScan";

interface Evidence {
  /** Of the cells that are a year and then a number, the share in which that number can only end a span of years or is the next year. */
  readonly share: number;
  readonly cells: number;
  /** The column's other typed dates. */
  readonly otherDates: number;
  readonly heading: string;
}

/** A run of months has one such cell in a year, and only before 2012. */
const MOST_BY_CHANCE = 1 / 2;
const SAMPLED_PER_LAYOUT = 200;
const MONTH_HEADING = /month|monat|maand|\b(?:mois|mes|mese)\b|月/i;

const SEASON: Rule<Evidence> = {
  rule: "season",
  looksFor: ({ share }) => share > MOST_BY_CHANCE,
  vetoes: [({ heading }) => MONTH_HEADING.test(heading), ({ cells, otherDates }) => otherDates > cells],
};

export function withoutSeasons(column: Column, uses: readonly DateUse[]): readonly DateUse[] {
  const candidates = uses.filter(mayBeSeason);
  if (candidates.length === 0) return uses;
  const others = uses.filter((use) => !mayBeSeason(use));
  const cells = cellsIn(candidates);
  const seasons = candidates.reduce((sum, use) => sum + shareOfSeasons(column, use) * use.rows.length, 0);
  const evidence = { share: seasons / cells, cells, otherDates: cellsIn(others), heading: textOf(column.heading) };
  return holds(SEASON, evidence) ? others : uses;
}

function mayBeSeason({ meaning }: DateUse): boolean {
  return meaning.form === "month" && meaning.trust === "fragile" && meaning.year === 0;
}

function shareOfSeasons(column: Column, { layout, rows }: DateUse): number {
  const count = Math.min(rows.length, SAMPLED_PER_LAYOUT);
  let seasons = 0;
  for (let at = 0; at < count; at++) {
    const text = textOf(column.at(rows[Math.floor((at * rows.length) / count)]));
    const [year, after] = [layout.numberIn(text, 0), layout.numberIn(text, 1)];
    // An en dash joins the ends of a span, as in 2004–07.
    if (after === (year + 1) % 100 || (text.includes("–") && after > year % 100)) seasons++;
  }
  return seasons / count;
}
