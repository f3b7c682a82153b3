import type { Cell } from "../../cells/cell";
import type { Approximation } from "../../engine/lookup/approximateMatches";
import type { SummaryOptions } from "../../engine/summaries/cellSummaries";
import type { TableOptions } from "../../reading/knowledge/options";

export type LookupOptions = SummaryOptions &
  TableOptions & {
    readonly fill?: Cell;
    readonly many?: "first" | "last" | "sum" | "join";
    readonly match?: "exact" | "fuzzy" | Approximation;
    readonly threshold?: number;
    readonly score?: boolean;
    readonly within?: number;
  };
