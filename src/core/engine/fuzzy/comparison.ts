/** Compares the words of two records, and notes what they share and what is left unexplained. */

import { align, type Link, type Side } from "./alignment";
import { type ColumnComparison, compareColumns } from "./columnComparison";
import { hasConflict } from "./conflicts";
import { FILLER } from "./lexicon";
import { type Unexplained, unexplainedIn } from "./unexplained";
import type { Phrase, Vocabulary } from "./vocabulary";
import { differenceOf, unlinkedWeight, wordWeights } from "./wordWeights";

export interface Comparison {
  /** The weight of the words on which the records agree, where a word that no other candidate has is about 1. */
  agreed: number;
  /** From 0 to 1: that weight, against the weight on which they differ. */
  share: number;
  /** The linked words that are no fillers, their letters, and those of them that are equal or one slip apart. */
  sharedWords: number;
  sharedLetters: number;
  firmWords: number;
  /** How many links there are of each kind. */
  same: number;
  slip: number;
  slips: number;
  short: number;
  acronym: number;
  /** The typing errors in all the links. */
  edits: number;
  readonly hasConflict: boolean;
  readonly isReordered: boolean;
  readonly value: Unexplained;
  readonly candidate: Unexplained;
  /** Only for records of several columns. */
  columns: ColumnComparison | null;
}

/** Once this much weight agrees, each further agreement makes the differences matter less. */
const AMPLE_AGREEMENT = 2;

/** `columnWeights` has one for each column that corresponds, or a single one to take each record as one text. */
export function compare(
  value: Phrase,
  candidate: Phrase,
  vocabulary: Vocabulary,
  columnWeights: readonly number[],
): Comparison {
  const alignment = align(value, candidate);
  const { first, second, links } = alignment;
  const hasColumns = columnWeights.length > 1;
  const valueWeights = wordWeights(value, vocabulary, columnWeights);
  const candidateWeights = wordWeights(candidate, vocabulary, columnWeights);
  const found: Comparison = {
    agreed: 0,
    share: 0,
    sharedWords: 0,
    sharedLetters: 0,
    firmWords: 0,
    same: 0,
    slip: 0,
    slips: 0,
    short: 0,
    acronym: 0,
    edits: 0,
    hasConflict: hasConflict(alignment, hasColumns),
    isReordered: !isInOrder(first),
    value: unexplainedIn(first),
    candidate: unexplainedIn(second),
    columns: null,
  };

  let differing = 0;
  for (const link of links) {
    const isOfValue = link.side === first;
    const weight = weightOf(
      link,
      isOfValue ? valueWeights : candidateWeights,
      isOfValue ? candidateWeights : valueWeights,
    );
    found.agreed += weight * link.resemblance.likeness;
    differing += weight * (1 - link.resemblance.likeness);
    countLink(link, found);
  }
  if (found.agreed === 0) return found;

  if (hasColumns) {
    found.columns = compareColumns(alignment, valueWeights, candidateWeights, columnWeights);
    differing += found.columns.differing;
  } else {
    differing += differenceOf(leftoverIn(first, valueWeights), leftoverIn(second, candidateWeights));
  }
  found.share = found.agreed / (found.agreed + differing * Math.min(1, Math.sqrt(AMPLE_AGREEMENT / found.agreed)));
  return found;
}

/** A mistyped or broken word looks rare, so a link weighs as its commoner side. */
function weightOf(
  { at, otherAt, otherCount }: Link,
  weights: readonly number[],
  otherWeights: readonly number[],
): number {
  let otherWeight = 0;
  for (let step = 0; step < otherCount; step++) otherWeight += otherWeights[otherAt + step];
  return Math.min(weights[at], otherWeight);
}

function countLink({ side, at, resemblance: { kind, edits } }: Link, found: Comparison): void {
  const { text, meaning } = side.phrase.words[at];
  found[kind]++;
  found.edits += edits;
  if (meaning.share < FILLER) return;
  found.sharedWords++;
  found.sharedLetters += text.length;
  if ((kind === "same" || kind === "slip") && text.length > 1) found.firmWords++;
}

function leftoverIn(side: Side, weights: readonly number[]): number {
  let leftover = 0;
  for (let at = 0; at < weights.length; at++) leftover += unlinkedWeight(side, weights, at);
  return leftover;
}

function isInOrder({ partners }: Side): boolean {
  let last = -1;
  for (const partner of partners) {
    if (partner >= 0 && partner < last) return false;
    last = Math.max(last, partner);
  }
  return true;
}
