/** The rules by which a row is a total. */

import type { Rule } from "../../cells/rule";

/** A possible total, compared with one run of rows. */
export interface TotalEvidence {
  readonly isLabelled: boolean;
  readonly rows: number;
  readonly leastRows: number;
  readonly addsUp: boolean;
}

/** Without a label, the sum of two rows is too easily chance. */
const LEAST_ROWS_UNLABELLED = 3;

export const TOTAL_RULES: readonly Rule<TotalEvidence>[] = [
  {
    rule: "labelled total",
    looksFor: ({ isLabelled, addsUp }) => isLabelled && addsUp,
    vetoes: [({ rows, leastRows }) => rows < leastRows],
  },
  {
    rule: "unlabelled total",
    looksFor: ({ isLabelled, addsUp }) => !isLabelled && addsUp,
    vetoes: [({ rows }) => rows < LEAST_ROWS_UNLABELLED],
  },
];
