/** Lists the layouts that are as likely something else as a date, and so need their column's support. */

import { firstThatHolds, type Rule } from "../../cells/rule";
import type { DateToken } from "./dateTokens";
import { hasSpacedDots } from "./shortYears";

/**
 * What it takes for a layout to count as a date where nobody said that the column holds dates:
 * - `sure`: nothing;
 * - `fragile`: nearly all such cells must be real dates, as 2023-24 and 2024.1.0 show that they are something else;
 * - `named`: another month or a sure date in the column, as GEN-10 alone is a code;
 * - `coded`: more sure dates than such cells, as 1.2.11 is a version;
 * - `never`: 2024.03 is a number.
 */
export type DateTrust = "sure" | "fragile" | "named" | "coded" | "never";

interface Evidence {
  readonly pattern: string;
  readonly tokens: readonly DateToken[];
  readonly monthName: DateToken | undefined;
  readonly hasDay: boolean;
  readonly hasShortYear: boolean;
}

/** A foreign month's name this short is often an English word or a code: Pro, Set, Gen. */
const LONGEST_CODE_WORD = 3;

const LOOKALIKES: readonly (Rule<Evidence> & { readonly trust: DateTrust })[] = [
  {
    rule: "like a version",
    trust: "coded",
    looksFor: ({ monthName, hasShortYear }) => !monthName && hasShortYear,
    vetoes: [({ tokens }) => tokens[1].symbol === "/", ({ pattern }) => hasSpacedDots(pattern)],
  },
  { rule: "like a product", trust: "named", looksFor: mayBeProduct },
];

export function trustIn(evidence: Evidence): DateTrust {
  return firstThatHolds(LOOKALIKES, evidence)?.trust ?? "sure";
}

/** Pro 2000, Set-12 and MAR-10 are as likely products as months. */
function mayBeProduct({ monthName, pattern, hasShortYear, hasDay }: Evidence): boolean {
  if (!monthName) return false;
  const isEnglish = monthName.word?.isEnglishMonth;
  if (hasDay) return hasShortYear && !isEnglish;
  if (isEnglish) return hasShortYear && pattern === pattern.toUpperCase();
  return hasShortYear || monthName.text.length <= LONGEST_CODE_WORD;
}
