/**
 * Adds up the evidence that two records are one thing. Evidence is the natural logarithm of the odds, so 0.7 more
 * doubles them. The weights come from a logistic regression on the labelled sets of `docs/performance.md`, rounded.
 */

import type { CodeComparison } from "./codes";
import type { ColumnComparison } from "./columnComparison";
import type { Comparison } from "./comparison";

/** What is known of the list in which a match is sought. */
export interface ListTraits {
  /** From 1 for a list too short to show which words are rare, to 0 for a long one. */
  readonly shortness: number;
  /** The share of its entries that have a lookalike in it, although they are different things. */
  readonly crowding: number;
}

const TEXT = {
  start: -3.95,
  share: 6.45,
  agreement: 3.7,
  conflict: -2.1,
  sharedCode: 3.7,
  variantCode: 1.7,
  otherCodesDiffer: -4.3,
  // Words with no partner.
  allExplained: 0.3,
  valueSaysMore: -0.6,
  middleWords: 1,
  oneSharedWord: -0.5,
  qualifier: -4,
  oneAside: -0.8,
  asidesDiffer: -2.6,
  // Links between words that are not equal.
  oneSlipAtMost: 1.9,
  slips: -1.05,
  shortened: -2.1,
  acronym: 2.3,
  nothingFirm: -1.55,
  reordered: -0.05,
  // The list.
  shortList: -4.7,
  crowdedList: -1.2,
};

/** For records of several columns. */
const RECORD = {
  start: -2.15,
  share: 6.6,
  agreement: 0.8,
  conflict: -0.5,
  sharedCode: 5.9,
  variantCode: 3,
  otherCodesDiffer: -2.1,
  nameDifference: -3.4,
  differingDetails: -4,
  sameNumbers: 2.1,
  otherNumbers: -0.6,
  guesses: -2.8,
};

/** Agreement counts by its logarithm, from a little above nothing up to that of two or three rare words. */
const LEAST_AGREEMENT = 0.3;
const AMPLE_AGREEMENT = 2.5;
/** As if a record had this much more detail that does not differ, so that one common word decides little. */
const DETAIL_PADDING = 0.5;

export function evidenceOf(words: Comparison, codes: CodeComparison, list: ListTraits): number {
  const weights = words.columns ? RECORD : TEXT;
  let evidence = weights.start + weights.share * words.share;
  evidence += weights.agreement * Math.log(LEAST_AGREEMENT + Math.min(words.agreed, AMPLE_AGREEMENT));
  if (words.hasConflict || codes.areDifferent) evidence += weights.conflict;
  if (codes.shared + codes.variant > 0) {
    evidence += codes.shared > 0 ? weights.sharedCode * codes.shared : weights.variantCode * codes.variant;
    if (codes.sidesWithOwn === 2) evidence += weights.otherCodesDiffer;
  }
  if (words.columns) return evidence + evidenceOfColumns(words, words.columns);
  return (
    evidence +
    evidenceOfUnexplained(words) +
    evidenceOfAsides(words) +
    evidenceOfGuesses(words) +
    evidenceOfList(words, list)
  );
}

function evidenceOfColumns(words: Comparison, columns: ColumnComparison): number {
  return (
    RECORD.nameDifference * columns.nameDifference +
    (RECORD.differingDetails * columns.differingDetails) / (columns.details + DETAIL_PADDING) +
    RECORD.sameNumbers * columns.sameNumbers +
    RECORD.otherNumbers * columns.otherNumbers +
    perSharedWord(RECORD.guesses * (words.slips + words.short), words)
  );
}

function isExplained({ value, candidate }: Comparison): boolean {
  return value.words + candidate.words === 0;
}

/** The fewer words two names share, the more each doubt counts. */
function perSharedWord(evidence: number, { sharedWords }: Comparison): number {
  return evidence / Math.max(1, sharedWords);
}

function evidenceOfUnexplained(words: Comparison): number {
  const { value, candidate } = words;
  if (isExplained(words)) return TEXT.allExplained;
  let evidence = value.words > 0 ? TEXT.valueSaysMore : 0;
  if (words.sharedWords === 1) evidence += TEXT.oneSharedWord;
  const isOneSided = value.words === 0 || candidate.words === 0;
  if (isOneSided && value.areInside && candidate.areInside) evidence += perSharedWord(TEXT.middleWords, words);
  if (value.hasQualifier || candidate.hasQualifier) evidence += perSharedWord(TEXT.qualifier, words);
  return evidence;
}

function evidenceOfAsides({ value, candidate }: Comparison): number {
  if (value.inBrackets > 0 && candidate.inBrackets > 0) return TEXT.asidesDiffer;
  return value.inBrackets + candidate.inBrackets > 0 ? TEXT.oneAside : 0;
}

function evidenceOfGuesses(words: Comparison): number {
  const { slip, slips, short, acronym } = words;
  let evidence = TEXT.slips * slips + TEXT.shortened * short;
  // These two are the usual ways to write one name twice, if nothing else differs.
  if (isExplained(words)) evidence += TEXT.acronym * acronym;
  if (isExplained(words) && slip <= 1 && slips + short + acronym === 0) evidence += TEXT.oneSlipAtMost;
  return (
    perSharedWord(evidence, words) +
    (words.firmWords === 0 ? TEXT.nothingFirm : 0) +
    (words.isReordered ? TEXT.reordered : 0)
  );
}

/** A list can only count against a match: having no good rival in it is no evidence. */
function evidenceOfList(words: Comparison, { shortness, crowding }: ListTraits): number {
  if (!isExplained(words)) return TEXT.shortList * shortness + TEXT.crowdedList * crowding;
  return words.slip + words.slips + words.short + words.acronym > 0 ? TEXT.crowdedList * crowding : 0;
}
