import { addTo } from "../../cells/indexes";
import { HEAVY_STEPS, mapIndexes, type Task } from "../../cells/task";
import { initialOf } from "./alignment";
import { Ballot, type Election, type Voters } from "./ballot";
import { type Lookalike, lookalikeFinder } from "./lookalikes";
import type { Records } from "./records";
import { Trigrams } from "./trigrams";
import { type Phrase, Vocabulary, type Word } from "./vocabulary";

const BUDGET = 20_000;
/** How much of a candidate's own weight counts against it when the shortlist is drawn. */
const SIZE_PENALTY = 0.3;
/** A column that weighs less than this is prose, whose words and codes mention other things too. */
const PROSE = 0.25;

/** Candidates as phrases, with what finds the few that are worth scoring against a record. */
export class RecordIndex {
  static *of(candidates: Records, columnWeights: readonly number[]): Task<RecordIndex> {
    const vocabulary = new Vocabulary(candidates.count, (column) => columnWeights[column] < PROSE);
    const trigrams = new Trigrams(candidates.count, columnWeights);
    const byAcronym = new Map<string, number[]>();
    const readCandidate = (index: number) => {
      const phrase = vocabulary.read(candidates.recordAt(index));
      vocabulary.noteHolder(phrase, index);
      trigrams.noteHolder(phrase.spelling);
      const acronym = acronymOf(phrase);
      if (acronym.length > 1) addTo(byAcronym, acronym, index);
      return phrase;
    };
    const phrases = yield* mapIndexes(candidates.count, readCandidate, HEAVY_STEPS);
    trigrams.weigh();
    const sizeOf = (index: number) => SIZE_PENALTY * weightOf(phrases[index], vocabulary, columnWeights);
    const ballot = new Ballot(yield* mapIndexes(phrases.length, sizeOf));
    const lookalikesOf = yield* lookalikeFinder(vocabulary.known());
    return new RecordIndex(phrases, vocabulary, trigrams, columnWeights, ballot, byAcronym, lookalikesOf);
  }

  private constructor(
    readonly phrases: readonly Phrase[],
    readonly vocabulary: Vocabulary,
    readonly trigrams: Trigrams,
    readonly columnWeights: readonly number[],
    private readonly ballot: Ballot,
    private readonly byAcronym: ReadonlyMap<string, readonly number[]>,
    private readonly lookalikesOf: (word: Word) => readonly Lookalike[],
  ) {}

  /** The candidates that share the most weight of words, or of their lookalikes, with a phrase. */
  shortlist(phrase: Phrase, places: number): Election {
    if (this.phrases.length <= places) return { winners: [...this.phrases.keys()], shares: this.phrases.map(() => 1) };
    return this.ballot.elect(
      this.votersFor(phrase),
      weightOf(phrase, this.vocabulary, this.columnWeights),
      places,
      BUDGET,
    );
  }

  private votersFor(phrase: Phrase): Voters[] {
    const { vocabulary, columnWeights } = this;
    const voters: Voters[] = [];
    const add = (word: Word | undefined, weight: number) => {
      if (word?.meaning.holders.length) voters.push({ items: word.meaning.holders, weight });
    };
    phrase.words.forEach((word, at) => {
      const columnWeight = columnWeights[phrase.columns[at]] ?? 1;
      const weight = columnWeight * vocabulary.weightOf(word.meaning);
      add(word, weight);
      if (columnWeight < PROSE) return;
      for (const other of this.lookalikesOf(word))
        add(other.word, other.likeness * Math.min(weight, vocabulary.weightOf(other.word.meaning)));
      if (at > 0) add(vocabulary.find(phrase.words[at - 1].text + word.text), 2 * weight);
    });
    for (const code of phrase.codes) add(code, 2 * vocabulary.weightOf(code.meaning));
    const acronym = acronymOf(phrase);
    if (acronym.length > 1) add(vocabulary.find(acronym), 1);
    const spelledOut = acronym.length === 1 && this.byAcronym.get(phrase.words.find(initialOf)?.text ?? "");
    if (spelledOut) voters.push({ items: spelledOut, weight: 1 });
    return voters;
  }
}

function weightOf({ words, columns }: Phrase, vocabulary: Vocabulary, columnWeights: readonly number[]): number {
  return words.reduce(
    (weight, word, at) => weight + (columnWeights[columns[at]] ?? 1) * vocabulary.weightOf(word.meaning),
    0,
  );
}

/** The initials of the first column, without its legal form. */
function acronymOf({ words, columns }: Phrase): string {
  return words.reduce(
    (acronym, word, at) => (columns[at] === 0 && word.meaning.share > 0.2 ? acronym + initialOf(word) : acronym),
    "",
  );
}
