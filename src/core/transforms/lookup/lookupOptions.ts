/** Defines what LOOKUPBY's ways of matching take and give back. */

import type { Cell, Row } from "../../cells/cell";
import type { Approximation } from "../../engine/lookup/approximateMatches";
import type { Matches } from "../../engine/lookup/matches";
import type { SummaryOptions } from "../../engine/summaries/cellSummaries";
import type { TableOptions } from "../../reading/knowledge/options";

/** The row to show for each slot, and the slot that each key finds. */
export interface Answers extends Omit<Matches, "slots"> {
  readonly answers: Row[];
}

export type LookupOptions = SummaryOptions &
  TableOptions & {
    readonly fill?: Cell;
    readonly many?: "first" | "last" | "sum" | "join";
    readonly match?: "exact" | "fuzzy" | "between" | Approximation;
    readonly threshold?: number;
    readonly score?: boolean;
    readonly within?: number;
  };
