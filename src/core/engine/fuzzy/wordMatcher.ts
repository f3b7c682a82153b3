import type { Task } from "../../cells/task";
import { confidences } from "./confidence";
import { likenessTo } from "./likeness";
import { traitsOfCandidates } from "./listTraits";
import { bestFirst, type Match, type Matcher } from "./matcher";
import { RecordIndex } from "./recordIndex";
import type { Records } from "./records";

const SHORTLIST = 12;
const LONG_PHRASE = 100;
/** Once a candidate scores this much, those with under `RIVAL_SHARE` of its votes are not scored. */
const CONVINCING = 0.85;
const RIVAL_SHARE = 0.5;

/** The default scoring. Only a shortlist of the candidates is scored in full. */
export function* wordMatcher(candidates: Records, columnWeights: readonly number[]): Task<Matcher> {
  const index = yield* RecordIndex.of(candidates, columnWeights);
  const traits = yield* traitsOfCandidates(index);

  function* closest(record: readonly string[], count: number): Task<Match[]> {
    const phrase = index.vocabulary.read(record);
    const { winners, shares } = index.shortlist(phrase, Math.max(SHORTLIST, count));
    const matches: Match[] = [];
    let leastShare = 0;
    for (let place = 0; place < winners.length && (place < count || shares[place] >= leastShare); place++) {
      const match = likenessTo(phrase, winners[place], index, traits);
      matches.push(match);
      if (match.score >= CONVINCING) leastShare ||= RIVAL_SHARE * shares[place];
      if (phrase.words.length > LONG_PHRASE) yield;
    }
    return matches.length > 0 ? matches.sort(bestFirst) : [{ index: 0, score: 0 }];
  }

  return { closest, rate: (ranked) => confidences(ranked, index.phrases) };
}
