/** Says which fuzzy matches of a step the user can review. */

import { decisionHeadings, decisionsHeaded } from "../expression/decisions";
import type { Column } from "../table/columns";
import type { Source } from "../table/source";

/** Fuzzy matches for the user to accept or reject. */
export interface Review {
  readonly values: readonly Column[];
  /** Null when the values are compared with each other. */
  readonly candidates: readonly Column[] | null;
  readonly threshold: number;
  readonly headings: readonly string[];
  /** Where its decisions are, once there are any. */
  readonly sheet: Source | null;
}

export function reviewOf(
  values: readonly Column[],
  candidates: readonly Column[] | null,
  threshold: number,
  sheets: readonly Source[],
): Review {
  const headings = decisionHeadings(values, candidates);
  return { values, candidates, threshold, headings, sheet: decisionsHeaded(headings, sheets) };
}
