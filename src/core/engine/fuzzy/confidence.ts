/** Lowers the score of the best candidate as far as its rivals fit too. */

import { DEFAULT_THRESHOLD, type Match } from "./matcher";
import type { Phrases } from "./phrases";
import type { Phrase } from "./vocabulary";

/** Two candidates that fit equally well leave the first at most this, which is under the default threshold. */
const TIE = 0.76;
/** Two candidates that only add words to a value tie, unless one adds so many more that its share trails by this. */
const BRANCH_LEAD = 0.1;
/** Only equal keys score 1. */
const HIGHEST = 0.999;

/** Turns the scores of pairs, best first, into how sure it is that each candidate is the one meant. */
export function confidences(ranked: readonly Match[], phrases: Phrases): Match[] {
  if (ranked.length === 0) return [];
  const [best] = ranked;
  const top = best.score >= 1 ? 1 : confidenceOf(best, rivalsOf(ranked, phrases));
  let highest = HIGHEST;
  return ranked.map(({ index, score, share = 1 }) => {
    highest = Math.min(highest, top, score, ceilingOf(share));
    return { index, score: Math.round(highest * 1000) / 1000 };
  });
}

/** Sure matches are graded by how alike they are, so that a high threshold takes only the closest. */
export function ceilingOf(share: number): number {
  return DEFAULT_THRESHOLD + (1 - DEFAULT_THRESHOLD) * share * share;
}

/** Copies of the best candidate are no rivals. */
function rivalsOf(ranked: readonly Match[], phrases: Phrases): Match[] {
  const best = phrases.at(ranked[0].index);
  return ranked.filter(({ index }, place) => place > 0 && !hasSameWords(phrases.at(index), best));
}

/** At most one candidate is meant, so the rivals' odds add to those that none is. */
function confidenceOf(best: Match, rivals: readonly Match[]): number {
  const odds = oddsOf(best.score);
  let rivalOdds = 0;
  for (const rival of rivals) rivalOdds += oddsOf(rival.score);
  const confidence = odds / (odds + 1 + rivalOdds / oddsOf(TIE));
  return rivals.length > 0 && fitsBoth(best, rivals[0]) ? Math.min(confidence, TIE) : confidence;
}

function oddsOf(score: number): number {
  return score / (1 - score);
}

/** A firm's name is in the names of all its branches, and the shortest is no likelier than the others. */
export function fitsBoth(best: Match, rival: Match): boolean {
  if (!best.saysMore || !rival.saysMore || rival.isContradicted) return false;
  return (best.share ?? 0) - (rival.share ?? 0) < BRANCH_LEAD;
}

function hasSameWords(first: Phrase, second: Phrase): boolean {
  if (first === second) return true;
  if (first.words.length !== second.words.length) return false;
  const [a, b] = [first, second].map(({ words }) => words.map(({ meaning }) => meaning));
  return (
    a.every((meaning, at) => (meaning.isNumber ? b[at] === meaning : b.includes(meaning))) &&
    b.every((meaning) => a.includes(meaning))
  );
}
