import { codeEvidence } from "./codes";
import type { Match } from "./matcher";
import { phraseScore } from "./phraseScore";
import type { RecordIndex } from "./recordIndex";
import type { Phrase } from "./vocabulary";

/** The share of the score that comes from spelling rather than from words. */
const SPELLING = 0.3;
/** How far a shared code moves a score towards 1, and a contradiction towards 0. */
const SHARED_CODE = 0.4;
const CONTRADICTION = 0.3;

/** How alike a phrase and a candidate are, from 0 to 1, whatever other candidates there are. */
export function likenessTo(
  phrase: Phrase,
  index: number,
  { phrases, vocabulary, trigrams, columnWeights }: RecordIndex,
): Match {
  const candidate = phrases[index];
  const words = phraseScore(phrase, candidate, vocabulary, columnWeights);
  const blend = (1 - SPELLING) * words.share + SPELLING * trigrams.cosine(phrase.spelling, candidate.spelling);
  const [isValueCovered, isCandidateCovered] = words.isCovered;
  const saysMore = isValueCovered && !isCandidateCovered;
  // Records whose words all agree are the same, however they are abbreviated or ordered.
  const score = isValueCovered && isCandidateCovered ? Math.max(blend, words.share) : blend;
  const codes = codeEvidence(phrase, candidate, vocabulary);
  if (codes > 0) return { index, score: score + SHARED_CODE * codes * (1 - score), saysMore };
  if (words.hasConflict || codes < 0) return { index, score: score * (1 - CONTRADICTION), doubt: "contradicted" };
  if (!words.namesDiverge) return { index, score, saysMore };
  return { index, score, doubt: words.sharedWords < 2 ? "namesake" : "diverging" };
}

/** Multiplies a score's odds by e to the power of `evidence`. */
export function withEvidence(score: number, evidence: number): number {
  const raised = score * Math.exp(evidence);
  return raised / (raised + 1 - score);
}
