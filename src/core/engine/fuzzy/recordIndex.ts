/** Finds the few candidates that are worth scoring against a record. */

import { HEAVY_STEPS, mapIndexes, type Task } from "../../cells/task";
import { initialOf } from "./alignment";
import { Ballot, type Election } from "./ballot";
import { Lookalikes } from "./lookalikes";
import { Phrases } from "./phrases";
import { postingsOf } from "./postings";
import type { Records } from "./records";
import { type Phrase, Vocabulary, type Word } from "./vocabulary";

/** Enough for the holders of a name's rare words, and at most for those of a common one when it has no other. */
const BUDGET = { usual: 100, contested: 1000, most: 20_000 };
/** No name is known by more initials than this. */
const LONGEST_ACRONYM = 8;
/** How much of a candidate's own weight counts against it when the shortlist is drawn. */
const SIZE_PENALTY = 0.3;
/** A column that weighs less than this is prose, whose words and codes mention other things too. */
const PROSE = 0.25;

export class RecordIndex {
  static *of(candidates: Records, columnWeights: readonly number[]): Task<RecordIndex> {
    const vocabulary = new Vocabulary(candidates.count, (column) => columnWeights[column] < PROSE);
    const phrases = new Phrases(candidates, vocabulary);
    const acronymTerms = new Map<string, number>();
    const noteCandidate = (index: number) => {
      const phrase = phrases.at(index);
      const terms = vocabulary.noteHolder(phrase, index);
      const acronym = acronymOf(phrase);
      if (acronym.length > 1 && acronym.length <= LONGEST_ACRONYM) {
        const term = acronymTerms.get(acronym) ?? vocabulary.newTerm();
        acronymTerms.set(acronym, term);
        terms.push(term);
      }
      return terms;
    };
    const postings = yield* postingsOf(phrases.length, noteCandidate, HEAVY_STEPS);
    vocabulary.close();
    const sizeOf = (index: number) => SIZE_PENALTY * weightOf(phrases.at(index), vocabulary, columnWeights);
    const ballot = new Ballot(postings, yield* mapIndexes(phrases.length, sizeOf), BUDGET);
    const lookalikes = yield* Lookalikes.of(vocabulary);
    return new RecordIndex(phrases, vocabulary, columnWeights, ballot, acronymTerms, lookalikes);
  }

  private constructor(
    readonly phrases: Phrases,
    readonly vocabulary: Vocabulary,
    readonly columnWeights: readonly number[],
    private readonly ballot: Ballot,
    private readonly acronymTerms: ReadonlyMap<string, number>,
    private readonly lookalikes: Lookalikes,
  ) {}

  /** The candidates that share the most weight of words, or of their lookalikes, with a phrase. */
  shortlist(phrase: Phrase, places: number): Election {
    if (this.phrases.length <= places) {
      const winners = Array.from({ length: this.phrases.length }, (_, index) => index);
      return { winners, shares: winners.map(() => 1) };
    }
    this.voteForWords(phrase);
    for (const code of phrase.codes) this.voteFor(code, 2 * this.vocabulary.weightOf(code.meaning));
    this.voteForAcronym(phrase);
    return this.ballot.elect(weightOf(phrase, this.vocabulary, this.columnWeights), places);
  }

  private voteForWords({ words, columns }: Phrase): void {
    const { vocabulary, columnWeights } = this;
    for (let at = 0; at < words.length; at++) {
      const word = words[at];
      const columnWeight = columnWeights[columns[at]] ?? 1;
      const weight = columnWeight * vocabulary.weightOf(word.meaning);
      this.voteFor(word, weight);
      if (columnWeight < PROSE) continue;
      for (const other of this.lookalikes.for(word))
        this.voteFor(other.word, other.likeness * Math.min(weight, vocabulary.weightOf(other.word.meaning)));
      // No word has both letters and digits.
      if (at > 0 && words[at - 1].meaning.isNumber === word.meaning.isNumber)
        this.voteFor(vocabulary.find(words[at - 1].text + word.text), 2 * weight);
    }
  }

  private voteForAcronym(phrase: Phrase): void {
    const acronym = acronymOf(phrase);
    if (acronym.length > 1) this.voteFor(this.vocabulary.find(acronym), 1);
    if (acronym.length !== 1) return;
    const spelledOut = this.acronymTerms.get(phrase.words.find(initialOf)?.text ?? "");
    if (spelledOut !== undefined) this.ballot.voteFor(spelledOut, 1);
  }

  private voteFor(word: Word | undefined, weight: number): void {
    if (word) this.ballot.voteFor(word.meaning.id, weight);
  }
}

function weightOf({ words, columns }: Phrase, vocabulary: Vocabulary, columnWeights: readonly number[]): number {
  let weight = 0;
  for (let at = 0; at < words.length; at++)
    weight += (columnWeights[columns[at]] ?? 1) * vocabulary.weightOf(words[at].meaning);
  return weight;
}

/** The initials of the first column, without its legal form. */
function acronymOf({ words, columns }: Phrase): string {
  let acronym = "";
  for (let at = 0; at < words.length && columns[at] === 0; at++)
    if (words[at].meaning.share > 0.2) acronym += initialOf(words[at]);
  return acronym;
}
