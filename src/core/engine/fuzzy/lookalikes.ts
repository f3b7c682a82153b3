/** Finds the candidates' words that a word may be a slip for or short for. */

import type { Task } from "../../cells/task";
import { SpellingIndex } from "./spellingIndex";
import { MOST_REMEMBERED, type Vocabulary, type Word } from "./vocabulary";
import { wordLikeness } from "./wordLikeness";

export interface Lookalike {
  readonly word: Word;
  readonly likeness: number;
}

/** Up to this many words, trying each is quicker than an index. */
const FEW_WORDS = 100;
/** A shorter word or number with a slip in it could be anything. */
const LEAST_LETTERS = 3;
const LEAST_DIGITS = 5;
/** Longer than any card or account number. Each digit costs twenty look-ups. */
const MOST_DIGITS = 24;
/** A lookalike this close explains a word that no candidate holds, so remoter ones are not sought. */
const EXPLAINED = 0.8;
/** So too for a word in use, which needs only rivals. Not for a common one, which may well be abbreviated. */
const RIVALLED = 0.5;
const FEW_HOLDERS = 20;
/** In a large vocabulary every word has many lookalikes, and the remoter ones only add to the work. */
const MOST_LOOKALIKES = 6;
const NONE: readonly Lookalike[] = [];

export class Lookalikes {
  static *of(vocabulary: Vocabulary): Task<Lookalikes> {
    const known = vocabulary.known().filter(mayBeMistyped);
    if (known.length <= FEW_WORDS) return new Lookalikes(vocabulary, known, null);
    const words = known.filter(({ meaning }) => !meaning.isNumber);
    return new Lookalikes(vocabulary, words, yield* SpellingIndex.of(words.map(({ text }) => text)));
  }

  private readonly found = new Map<Word, readonly Lookalike[]>();

  private constructor(
    private readonly vocabulary: Vocabulary,
    private readonly words: readonly Word[],
    private readonly index: SpellingIndex | null,
  ) {}

  for(word: Word): readonly Lookalike[] {
    const { text, meaning } = word;
    if (!mayBeMistyped(word)) return NONE;
    // A number that some candidate holds is taken at its word.
    if (meaning.isNumber && (meaning.holderCount > 0 || text.length > MOST_DIGITS)) return NONE;
    let lookalikes = this.found.get(word);
    if (!lookalikes) {
      lookalikes = closestOf(this.search(word));
      if (this.found.size < MOST_REMEMBERED) this.found.set(word, lookalikes);
    }
    return lookalikes;
  }

  private search(word: Word): Lookalike[] {
    if (this.index) return word.meaning.isNumber ? this.forNumber(word) : this.forLetters(word, this.index);
    const lookalikes: Lookalike[] = [];
    for (const other of this.words) addIfAlike(lookalikes, word, other);
    return lookalikes;
  }

  private forLetters(word: Word, index: SpellingIndex): Lookalike[] {
    const lookalikes: Lookalike[] = [];
    const tried: number[] = [];
    const tryWords = (ids: readonly number[]) => {
      for (const id of ids) {
        if (tried.includes(id)) continue;
        tried.push(id);
        addIfAlike(lookalikes, word, this.words[id]);
      }
    };
    const isUnknown = word.meaning.holderCount === 0;
    tryWords(index.oneSlipFrom(word.text));
    const isRare = word.meaning.holderCount <= FEW_HOLDERS;
    const enough = isUnknown ? EXPLAINED : RIVALLED;
    if (isRare && lookalikes.some(({ likeness }) => likeness >= enough)) return lookalikes;
    tryWords(index.resembling(word.text, "start"));
    // People seldom get the first letter wrong, so only an unknown word is suspected of it.
    if (isUnknown) tryWords(index.resembling(word.text, "end"));
    return lookalikes;
  }

  /** There are only ten digits, so trying every slip needs no index. */
  private forNumber(number: Word): Lookalike[] {
    const lookalikes: Lookalike[] = [];
    for (const text of slipsOfNumber(number.text)) {
      const other = this.vocabulary.find(text);
      if (other && !lookalikes.some(({ word }) => word === other)) addIfAlike(lookalikes, number, other);
    }
    return lookalikes;
  }
}

function mayBeMistyped({ text, meaning }: Word): boolean {
  return text.length >= (meaning.isNumber ? LEAST_DIGITS : LEAST_LETTERS);
}

function addIfAlike(lookalikes: Lookalike[], word: Word, other: Word): void {
  if (other.meaning === word.meaning || other.meaning.holderCount === 0) return;
  const likeness = wordLikeness(word, other);
  if (likeness > 0) lookalikes.push({ word: other, likeness });
}

function closestOf(lookalikes: Lookalike[]): Lookalike[] {
  if (lookalikes.length <= MOST_LOOKALIKES) return lookalikes;
  return lookalikes.sort((a, b) => b.likeness - a.likeness).slice(0, MOST_LOOKALIKES);
}

/** A number with one digit added, changed, dropped or swapped with the next. */
function slipsOfNumber(text: string): string[] {
  const slips: string[] = [];
  for (let at = 0; at <= text.length; at++) {
    const before = text.slice(0, at);
    const rest = text.slice(at);
    const after = text.slice(at + 1);
    for (const digit of "0123456789") slips.push(before + digit + rest, before + digit + after);
    slips.push(before + after, before + after.charAt(0) + rest.charAt(0) + after.slice(1));
  }
  return slips;
}
