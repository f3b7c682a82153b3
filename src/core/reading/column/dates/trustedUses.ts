/** Decides which of a column's layouts are dates where nobody said that the column holds any. */

import { holds, type Rule } from "../../../cells/rule";
import type { DateTrust } from "../../dates/dateTrust";
import { ENGLISH, LANGUAGES } from "../../knowledge/dateVocabulary";
import { cellsIn, type DateUse } from "./dateScan";

interface Evidence {
  /** The layouts that the rule is about. */
  readonly uses: readonly DateUse[];
  /** Those that earlier rules took for dates. */
  readonly trusted: readonly DateUse[];
}

/** A typing slip is rarer than this. More cells that are no real date show the layout to be something else. */
const MOST_MISFITS = 1 / 5;
/** Beyond this share of cells with an unlikely year, the four digits are part of a code. */
const MOST_ODD_YEARS = 1 / 2;

const TRUST_RULES: readonly (Rule<Evidence> & { readonly trust: DateTrust })[] = [
  {
    rule: "nearly all real",
    trust: "fragile",
    looksFor: ({ uses }) => uses.reduce((sum, { misfits }) => sum + misfits, 0) < MOST_MISFITS * cellsIn(uses),
  },
  {
    rule: "another month",
    trust: "named",
    looksFor: ({ uses, trusted }) => trusted.length > 0 || nameMonthsOfOneLanguage(uses),
  },
  {
    rule: "among fuller dates",
    trust: "coded",
    looksFor: ({ uses, trusted }) => cellsIn(trusted) > cellsIn(uses),
  },
];

export function trustedUses(all: readonly DateUse[]): DateUse[] {
  const likely = all.filter(({ rows, oddYears }) => oddYears <= MOST_ODD_YEARS * rows.length);
  const withTrust = (trust: DateTrust) => likely.filter(({ meaning }) => meaning.trust === trust);
  const trusted = withTrust("sure");
  for (const rule of TRUST_RULES) {
    const uses = withTrust(rule.trust);
    if (holds(rule, { uses, trusted })) trusted.push(...uses);
  }
  return trusted;
}

function nameMonthsOfOneLanguage(uses: readonly DateUse[]): boolean {
  const names = [...new Set(uses.map(({ meaning }) => meaning.monthName?.text ?? ""))];
  if (names.length < 2) return false;
  return [ENGLISH, ...LANGUAGES].some(({ months }) => names.every((name) => months.flat().includes(name)));
}
