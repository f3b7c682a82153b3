/** Splits a criterion of FILTERBY into its operator and the rest. */

import { sameKeyAs } from "../../cells/normalize";
import type { Column } from "../../reading/column/column";
import { type Operator, readCriterion } from "../criteria/criterion";

/** How programmers and mathematicians spell the operators that COUNTIF has. */
const OTHER_SPELLINGS: Readonly<Record<string, Operator>> = {
  "!=": "<>",
  "≠": "<>",
  "=>": ">=",
  "≥": ">=",
  "=<": "<=",
  "≤": "<=",
  "==": "=",
};

export function otherSpellingIn(text: string): string | undefined {
  return Object.keys(OTHER_SPELLINGS).find((start) => text.startsWith(start));
}

export function splitAtOperator(text: string, column: Column): { operator: Operator | null; operand: string } {
  const { operator, operand } = readCriterion(text);
  const asCountIf = { operator, operand: operand as string };
  const spelling = otherSpellingIn(text);
  if (!spelling) return asCountIf;
  // Rule "label with operator": in a column of age bands, "=<18" and "≥65" ask for the cells that say <18 and ≥65.
  if (column.cells.some(sameKeyAs(asCountIf.operand))) return asCountIf;
  return { operator: OTHER_SPELLINGS[spelling], operand: text.slice(spelling.length) };
}
