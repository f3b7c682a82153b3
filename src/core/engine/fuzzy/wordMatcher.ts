/** The default scoring. Only a shortlist of the candidates is scored in full. */

import type { Task } from "../../cells/task";
import { confidences } from "./confidence";
import type { ListTraits } from "./evidence";
import { likenessTo } from "./likeness";
import { traitsOfCandidates } from "./listTraits";
import { bestFirst, type Match, type Matcher } from "./matcher";
import { RecordIndex } from "./recordIndex";
import type { Records } from "./records";

const SHORTLIST = 12;
const LONG_PHRASE = 100;
/** A candidate with under this share of the leader's votes is scored only to give an unconvincing leader a runner-up. */
const RIVAL_SHARE = 0.5;
/** Once a candidate scores this much, scoring ends when `PATIENCE` in a row have not reached the first two places. */
const CONVINCING = 0.85;
const PATIENCE = 3;

export function* wordMatcher(candidates: Records, columnWeights: readonly number[]): Task<Matcher> {
  const index = yield* RecordIndex.of(candidates, columnWeights);
  const traits = yield* traitsOfCandidates(index);
  return {
    closest: (record, count) => closestTo(record, count, index, traits),
    rate: (ranked) => confidences(ranked, index.phrases),
  };
}

function* closestTo(record: readonly string[], count: number, index: RecordIndex, traits: ListTraits): Task<Match[]> {
  const phrase = index.vocabulary.read(record);
  const { winners, shares } = index.shortlist(phrase, Math.max(SHORTLIST, count));
  const matches: Match[] = [];
  let best = 0;
  let runnerUp = 0;
  let alsoRans = 0;
  for (let place = 0; place < winners.length; place++) {
    const isRival = shares[place] >= RIVAL_SHARE * shares[0];
    const isWorthScoring = best >= CONVINCING ? isRival && alsoRans < PATIENCE : isRival || place === 1;
    if (place >= count && !isWorthScoring) break;
    const match = likenessTo(phrase, winners[place], index, traits);
    matches.push(match);
    alsoRans = match.score > runnerUp ? 0 : alsoRans + 1;
    runnerUp = Math.max(runnerUp, Math.min(best, match.score));
    best = Math.max(best, match.score);
    if (phrase.words.length > LONG_PHRASE) yield;
  }
  return matches.length > 0 ? matches.sort(bestFirst) : [{ index: 0, score: 0 }];
}
