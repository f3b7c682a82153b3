/** Scores one pair of records: how sure it is that they are one thing, whatever rivals there are. */

import { type Rule, firstThatHolds } from "../../cells/rule";
import { type CodeComparison, compareCodes } from "./codes";
import { compare, type Comparison } from "./comparison";
import { evidenceOf, type ListTraits } from "./evidence";
import { nameDifferentThings } from "./knownNames";
import type { Match } from "./matcher";
import type { RecordIndex } from "./recordIndex";
import type { Phrase } from "./vocabulary";

interface Pair {
  readonly words: Comparison;
  readonly codes: CodeComparison;
}

/** A name of up to this many letters has room for one slip at most, and cannot be known by its start alone. */
const SHORT_NAME = 10;
/** Records whose names differ may still be one thing if the names are long and mostly agree. */
const MANY_SHARED_WORDS = 5;
const MOSTLY_THE_SAME = 0.4;
/** So they may if more than one detail has the same rare number: a house number alone is shared by neighbours. */
const SEVERAL_NUMBERS = 1.1;
/** The most that a pair scores if it is told apart, however much else it shares. */
const HIGHEST_IF_TOLD_APART = 0.7;

const sharesCode = ({ codes }: Pair) => codes.shared + codes.variant > 0;
const hasMostlyTheSameName = ({ words }: Pair) =>
  words.sharedWords >= MANY_SHARED_WORDS && (words.columns?.nameDifference ?? 0) < MOSTLY_THE_SAME;

const CONTRADICTION: Rule<Pair> = {
  rule: "contradiction",
  looksFor: ({ words, codes }) => words.hasConflict || codes.areDifferent,
  vetoes: [sharesCode],
};

const TOLD_APART: readonly Rule<Pair>[] = [
  CONTRADICTION,
  {
    rule: "short name",
    looksFor: ({ words }) => words.edits > 1 && words.sharedLetters <= SHORT_NAME,
  },
  {
    rule: "bare start",
    looksFor: ({ words }) => words.short > 0 && words.firmWords === 0 && words.sharedLetters <= SHORT_NAME,
  },
  {
    rule: "other name",
    looksFor: ({ words }) => words.columns !== null && words.value.words > 0 && words.candidate.words > 0,
    vetoes: [sharesCode, hasMostlyTheSameName, ({ words }) => (words.columns?.sameNumbers ?? 0) > SEVERAL_NUMBERS],
  },
];

export function likenessTo(phrase: Phrase, index: number, records: RecordIndex, list: ListTraits): Match {
  const candidate = records.phrases.at(index);
  const words = compare(phrase, candidate, records.vocabulary, records.columnWeights);
  if (words.agreed === 0 || nameDifferentThings(phrase.spelling, candidate.spelling)) {
    return { index, score: 0, share: 0, isContradicted: words.agreed > 0, saysMore: false };
  }
  const codes = compareCodes(phrase, candidate, records.vocabulary);
  const toldApartBy = firstThatHolds(TOLD_APART, { words, codes });
  const odds = Math.exp(evidenceOf(words, codes, list));
  const score = odds / (1 + odds / (toldApartBy ? HIGHEST_IF_TOLD_APART : 1));
  const saysMore =
    words.value.words + words.value.inBrackets === 0 && words.candidate.words + words.candidate.inBrackets > 0;
  return { index, score, share: words.share, isContradicted: toldApartBy === CONTRADICTION, saysMore };
}
