/** The rules by which a row is a total, from the surest down. */

import type { Rule } from "../../cells/rule";
import type { WordPlace } from "../knowledge/totalLabels";
import type { Comparison } from "./totalSums";

/** A row that may be a total. */
export interface PossibleTotal {
  /** Null for a last row without a label. */
  readonly word: WordPlace | null;
  /** No row above it, or below it, has a figure. */
  readonly isFirst: boolean;
  readonly isLast: boolean;
  /** No row below it has the label of a total. */
  readonly isLastLabelled: boolean;
  /** Its label stands mostly on rows that are no totals, as the name of a firm or product does. */
  readonly isName: boolean;
  /** Its label stands on some row above that is no total. */
  readonly repeatsData: boolean;
  /** Whether a single row may have a total, which needs other totals in the table. */
  readonly allowsSingle: boolean;
  readonly hasOwnDetails: () => boolean;
  readonly lacksDetails: () => boolean;
}

/**
 * Which rows a total may cover:
 * - `sections`: the data back to the top or to an earlier total;
 * - `all`: all the data above it;
 * - `unlabelled`: the same without the rows that have a total's label;
 * - `nearest`: any number of the data rows just above it;
 * - `earliest`: the data from the top, without the last rows, which may have been added since;
 * - `below`: the data under it.
 */
export type Reach = "sections" | "all" | "unlabelled" | "nearest" | "earliest" | "below";

export interface TotalEvidence {
  readonly total: PossibleTotal;
  readonly run: Comparison;
}

export interface TotalRule extends Rule<TotalEvidence> {
  /** Saves adding up rows for a rule that cannot hold. */
  readonly appliesTo: (total: PossibleTotal) => boolean;
  readonly reaches: readonly Reach[];
  /** The total is no sum, so it cannot differ from one. */
  readonly isExtreme?: boolean;
}

const LEAST_ROWS = 2;
/** With no label, or with figures that do not all fit, the sum of two rows is too easily chance. */
const LEAST_ROWS_IN_DOUBT = 3;

const isLabelled = ({ word }: PossibleTotal) => word !== null;
const startsWithWord = ({ word, isName }: PossibleTotal) => (word === "alone" || word === "leading") && !isName;
const isPlainLastTotal = ({ word, isLast }: PossibleTotal) => word === "alone" && isLast;
const mayHaveGoneStale = (total: PossibleTotal) => total.word === "alone" && total.isLastLabelled && !total.repeatsData;
const addsUp = ({ run }: TotalEvidence) => run.sums > 0 && run.misfits === 0;
const oneColumnAddsUp = ({ run }: TotalEvidence) => run.proofs > 0 && run.rows >= LEAST_ROWS_IN_DOUBT;
const isSingle = ({ run, total }: TotalEvidence) => run.rows < LEAST_ROWS && !total.allowsSingle;
const hasFewRows = ({ run }: TotalEvidence) => run.rows < LEAST_ROWS_IN_DOUBT;
const mayBeChance = ({ run }: TotalEvidence) => run.proofs < 2 && !run.hasLongProof;
const isRecordByChance = (evidence: TotalEvidence) => mayBeChance(evidence) && evidence.total.hasOwnDetails();

export const TOTAL_RULES: readonly TotalRule[] = [
  {
    rule: "labelled total",
    appliesTo: isLabelled,
    reaches: ["sections", "unlabelled"],
    looksFor: addsUp,
    vetoes: [isSingle],
  },
  {
    rule: "unlabelled total",
    appliesTo: (total) => !isLabelled(total),
    reaches: ["sections"],
    looksFor: addsUp,
    vetoes: [hasFewRows],
  },
  {
    rule: "total first",
    appliesTo: (total) => isLabelled(total) && total.isFirst && !total.isName,
    reaches: ["below"],
    looksFor: (evidence) => (addsUp(evidence) && evidence.run.proofs > 0) || oneColumnAddsUp(evidence),
    vetoes: [isRecordByChance],
  },
  {
    rule: "total of run",
    appliesTo: startsWithWord,
    reaches: ["nearest"],
    looksFor: addsUp,
    vetoes: [isSingle, ({ run }) => run.rows >= LEAST_ROWS && run.proofs === 0, isRecordByChance],
  },
  {
    rule: "one column adds",
    appliesTo: (total) => isLabelled(total) && (total.isLast || !total.isName),
    reaches: ["sections", "unlabelled"],
    looksFor: oneColumnAddsUp,
    vetoes: [(evidence) => evidence.total.word !== "alone" && isRecordByChance(evidence)],
  },
  {
    rule: "run partly adds",
    appliesTo: startsWithWord,
    reaches: ["nearest"],
    looksFor: oneColumnAddsUp,
    vetoes: [(evidence) => mayBeChance(evidence) && evidence.total.word !== "alone", isRecordByChance],
  },
  {
    rule: "total slightly off",
    appliesTo: (total) => isLabelled(total) && total.isLast,
    reaches: ["sections", "unlabelled"],
    looksFor: ({ run }) => run.nearSums > 0,
    vetoes: [hasFewRows, ({ run, total }) => run.nearSums + run.sums < 2 && total.hasOwnDetails()],
  },
  {
    rule: "extreme total",
    appliesTo: isPlainLastTotal,
    reaches: ["all"],
    looksFor: ({ run }) => run.isLargest || run.isSmallest,
    vetoes: [({ run }) => run.rows < LEAST_ROWS, ({ total }) => total.repeatsData || total.hasOwnDetails()],
    isExtreme: true,
  },
  {
    rule: "stale total",
    appliesTo: mayHaveGoneStale,
    reaches: ["earliest"],
    looksFor: oneColumnAddsUp,
    vetoes: [isRecordByChance],
  },
  {
    rule: "bare total",
    appliesTo: mayHaveGoneStale,
    reaches: ["all"],
    looksFor: ({ total }) => total.lacksDetails(),
    vetoes: [hasFewRows, ({ total }) => total.hasOwnDetails()],
  },
];
