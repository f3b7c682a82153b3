import { withEvidence } from "./likeness";
import type { Match } from "./matcher";
import type { Phrase } from "./vocabulary";

/** A lead of this much over the runner-up leaves a score as it is. More raises it, up to `CLEAR_LEAD`; less lowers it. */
const USUAL_LEAD = 0.075;
const CLEAR_LEAD = 0.45;
const EVIDENCE_PER_LEAD = 5;
/** Having no rival does not make two different things the same. */
const MOST_EVIDENCE = { contradicted: 0, namesake: 0.7, diverging: Infinity };
/** Among fewer candidates than this, having no rival says less. */
const LONG_LIST = 100;
/** A tie scores at most this, which is under the default threshold. The ceiling lifts quickly with any lead. */
const TIE = 0.78;
/** Two candidates that only add words to a value tie, unless one adds so many more that it trails by this. */
const BRANCH_LEAD = 0.1;
/** Only equal keys score 1. */
const HIGHEST = 0.999;

/** Turns likenesses, best first, into how sure it is that each candidate is the one meant. */
export function confidences(ranked: readonly Match[], phrases: readonly Phrase[]): Match[] {
  if (ranked.length === 0) return [];
  const [best] = ranked;
  const rival = ranked.find(({ index }) => !hasSameWords(phrases[index], phrases[best.index]));
  const top = confidenceOf(best, rival, phrases.length);
  return ranked.map(({ index, score }, place) => {
    const rated = place === 0 ? top : Math.min(top, withEvidence(score, -EVIDENCE_PER_LEAD * USUAL_LEAD));
    return { index, score: Math.min(HIGHEST, Math.round(rated * 1000) / 1000) };
  });
}

function confidenceOf(best: Match, rival: Match | undefined, candidates: number): number {
  const lead = best.score - (rival?.score ?? 0);
  let evidence = EVIDENCE_PER_LEAD * (Math.min(lead, CLEAR_LEAD) - USUAL_LEAD);
  if (evidence > 0)
    evidence = Math.min(evidence * trustInLead(candidates), best.doubt ? MOST_EVIDENCE[best.doubt] : Infinity);
  const ceiling = rival && fitsBoth(best, rival) ? TIE : TIE + EVIDENCE_PER_LEAD * lead;
  return Math.min(withEvidence(best.score, evidence), ceiling);
}

/** A firm's name is in the names of all its branches, and the shortest is no likelier than the others. */
export function fitsBoth(best: Match, rival: Match): boolean {
  return Boolean(best.saysMore && rival.saysMore) && best.score - rival.score < BRANCH_LEAD;
}

export function trustInLead(candidates: number): number {
  return Math.min(1, Math.log(candidates + 1) / Math.log(LONG_LIST)) ** 2;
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
