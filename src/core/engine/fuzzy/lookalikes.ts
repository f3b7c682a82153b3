import { addTo } from "../../cells/indexes";
import { forEachIndex, type Task } from "../../cells/task";
import { Ballot } from "./ballot";
import type { Word } from "./vocabulary";
import { wordLikeness } from "./wordLikeness";

export interface Lookalike {
  readonly word: Word;
  readonly likeness: number;
}

const PLACES = 12;
const BUDGET = 12_000;
/** Up to this many words, trying each is quicker than an index. */
const FEW_WORDS = 100;

/** Pairs of neighbouring letters, with the word's two ends. Its first letter and length survive most slips too. */
function featuresOf(text: string): number[] {
  const features = [-(text.charCodeAt(0) * 64 + (text.length & 63))];
  let previous = 0;
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) & 0x3fff : 0;
    features.push(previous * 0x4000 + code);
    previous = code;
  }
  return features;
}

function mayBeMistyped({ text, meaning }: Word): boolean {
  return text.length >= (meaning.isNumber ? 5 : 3);
}

/** Gives a look-up of the known words that a word may be a slip for or short for. */
export function* lookalikeFinder(known: readonly Word[]): Task<(word: Word) => readonly Lookalike[]> {
  const words = known.filter(mayBeMistyped);
  const suspectsFor = words.length <= FEW_WORDS ? () => words : yield* indexByLetterPairs(words);
  const found = new Map<Word, Lookalike[]>();

  return (word) => {
    // A number that some candidate holds is taken at its word.
    if (!mayBeMistyped(word) || (word.meaning.isNumber && word.meaning.holders.length > 0)) return [];
    let lookalikes = found.get(word);
    if (lookalikes) return lookalikes;
    found.set(word, (lookalikes = []));
    for (const other of suspectsFor(word)) {
      const likeness = other.meaning === word.meaning ? 0 : wordLikeness(word, other);
      if (likeness > 0) lookalikes.push({ word: other, likeness });
    }
    return lookalikes;
  };
}

function* indexByLetterPairs(words: readonly Word[]): Task<(word: Word) => readonly Word[]> {
  const growing = new Map<number, number[]>();
  yield* forEachIndex(words.length, (id) => {
    for (const feature of new Set(featuresOf(words[id].text))) addTo(growing, feature, id);
  });
  // Typed arrays take a third of the room.
  const wordsWith = new Map(Array.from(growing, ([feature, ids]) => [feature, Int32Array.from(ids)]));
  const ballot = new Ballot(words.map(({ text }) => text.length));
  return ({ text }) => {
    const lists = featuresOf(text).map((feature) => ({ items: wordsWith.get(feature) ?? [], weight: 1 }));
    return ballot.elect(lists, 2 * text.length, PLACES, BUDGET).winners.map((id) => words[id]);
  };
}
