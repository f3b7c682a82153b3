import { HEAVY_STEPS, mapIndexes, type Task } from "../../cells/task";
import { initialOf } from "./alignment";
import { Ballot, type Election, type Voters } from "./ballot";
import { lookalikeFinder } from "./lookalikes";
import { better, type Candidates, type Match, type Matcher, NO_MATCH } from "./matcher";
import { phraseScore } from "./phraseScore";
import { type Phrase, Vocabulary, type Word } from "./vocabulary";

const SHORTLIST = 12;
const LONG_PHRASE = 100;
const BUDGET = 20_000;
/** How much of a candidate's own weight counts against it when the shortlist is drawn. */
const SIZE_PENALTY = 0.3;
/** Once a candidate scores this much, those with under `RIVAL_SHARE` of its votes are not scored. */
const CONVINCING = 0.9;
const RIVAL_SHARE = 0.5;

/**
 * The default scoring. The candidates that share the most weight of words, or of their lookalikes, with a record
 * make a shortlist, and only those are scored in full.
 */
export function* wordMatcher(candidates: Candidates, width: number): Task<Matcher> {
  const vocabulary = new Vocabulary(candidates.count);
  const byAcronym = new Map<string, number[]>();
  const readCandidate = (index: number) => {
    const phrase = vocabulary.read(candidates.recordAt(index));
    vocabulary.noteHolder(phrase, index);
    const acronym = acronymOf(phrase);
    if (acronym.length > 1 && !byAcronym.get(acronym)?.push(index)) byAcronym.set(acronym, [index]);
    return phrase;
  };
  const phrases = yield* mapIndexes(candidates.count, readCandidate, HEAVY_STEPS);
  const weightOf = ({ words }: Phrase) => words.reduce((weight, word) => weight + vocabulary.weightOf(word.meaning), 0);
  const ballot = new Ballot(yield* mapIndexes(phrases.length, (index) => SIZE_PENALTY * weightOf(phrases[index])));
  const lookalikesOf = yield* lookalikeFinder(vocabulary.known());

  function votersFor(phrase: Phrase): Voters[] {
    const voters: Voters[] = [];
    const add = (word: Word | undefined, weight: number) => {
      if (word?.meaning.holders.length) voters.push({ items: word.meaning.holders, weight });
    };
    phrase.words.forEach((word, at) => {
      const weight = vocabulary.weightOf(word.meaning);
      add(word, weight);
      for (const other of lookalikesOf(word))
        add(other.word, other.likeness * Math.min(weight, vocabulary.weightOf(other.word.meaning)));
      if (at > 0) add(vocabulary.find(phrase.words[at - 1].text + word.text), 2 * weight);
    });
    const acronym = acronymOf(phrase);
    if (acronym.length > 1) add(vocabulary.find(acronym), 1);
    const spelledOut = acronym.length === 1 && byAcronym.get(phrase.words.find(initialOf)?.text ?? "");
    if (spelledOut) voters.push({ items: spelledOut, weight: 1 });
    return voters;
  }

  return (record) => {
    const phrase = vocabulary.read(record);
    const shortlist =
      phrases.length <= SHORTLIST
        ? { winners: [...phrases.keys()], shares: phrases.map(() => 1) }
        : ballot.elect(votersFor(phrase), weightOf(phrase), SHORTLIST, BUDGET);
    const scoreOf = (index: number) => phraseScore(phrase, phrases[index], vocabulary, width);
    return bestOf(shortlist, scoreOf, phrase.words.length > LONG_PHRASE);
  };
}

function* bestOf({ winners, shares }: Election, scoreOf: (index: number) => number, isSlow: boolean): Task<Match> {
  let best = NO_MATCH;
  let leastShare = 0;
  for (let place = 0; place < winners.length && shares[place] >= leastShare; place++) {
    best = better(best, winners[place], scoreOf(winners[place]));
    if (best.score >= CONVINCING) leastShare ||= RIVAL_SHARE * shares[place];
    if (isSlow) yield;
  }
  return { index: best.index, score: Math.round(best.score * 1000) / 1000 };
}

/** The initials of the first column, without its legal form. */
function acronymOf({ words, columns }: Phrase): string {
  return words.reduce(
    (acronym, word, at) => (columns[at] === 0 && word.meaning.share > 0.2 ? acronym + initialOf(word) : acronym),
    "",
  );
}
