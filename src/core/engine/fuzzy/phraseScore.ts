import { align } from "./alignment";
import type { Phrase, Vocabulary, Word } from "./vocabulary";

/** A word that only one side has says far less against a match than two words that contradict each other. */
const OMISSION = 0.3;
/** What an unmatched word in brackets keeps of its weight. */
const ASIDE = 0.35;
/** In records of several columns the first is usually the name: it weighs more, and must agree at least in part. */
const NAME_WEIGHT = 1.5;
const NAME_PENALTY = 0.6;
/** In a single text, the first word that is no filler says most. */
const LEAD_WEIGHT = 1.3;
/** A wrong address is one mistake however many words it has, so another column's differences level off here. */
const COLUMN_CAP = 2;
/** Once this much weight agrees, each further agreement makes the differences matter less. */
const AMPLE_AGREEMENT = 2;
/** What is taken off when all the numbers disagree. */
const NUMBER_PENALTY = 0.3;
const REORDERED = 0.99;
/** Only equal keys score 1. */
const HIGHEST = 0.99;

/** The weight of a column's words, and the count of its numbers, that each side has and the other lacks. */
interface Leftovers {
  readonly weights: [number, number];
  readonly numbers: [number, number];
}

/**
 * Weighs the words on which two records agree against those on which they differ. `width` is the number of columns
 * that correspond, or 1 to take each record as one text.
 */
export function phraseScore(first: Phrase, second: Phrase, vocabulary: Vocabulary, width: number): number {
  const phrases = [first, second];
  // A word's weight is set to 0 once it is linked.
  const weights = phrases.map((phrase) => weigh(phrase, vocabulary, width));
  const take = (side: number, places: readonly number[]) => {
    let weight = 0;
    for (const at of places) {
      weight += weights[side][at];
      weights[side][at] = 0;
    }
    return weight;
  };

  let agreed = 0;
  let differing = 0;
  let agreedNumbers = 0;
  const links = align(first, second).sort((a, b) => a.first[0] - b.first[0]);
  for (const { first: inFirst, second: inSecond, likeness } of links) {
    // A mistyped or broken word looks rare, so a link weighs as its commoner side.
    const weight = Math.min(take(0, inFirst), take(1, inSecond));
    agreed += weight * likeness;
    differing += weight * (1 - likeness);
    if (isNumbering(first.words[inFirst[0]]) && likeness > 0.9) agreedNumbers++;
  }
  if (agreed === 0) return 0;

  let differingNumbers = 0;
  leftoversByColumn(phrases, weights, width).forEach(({ weights: [a, b], numbers }, column) => {
    const difference = Math.min(a, b) + OMISSION * Math.abs(a - b);
    differing += column === 0 ? difference : COLUMN_CAP * Math.tanh(difference / COLUMN_CAP);
    differingNumbers += Math.min(...numbers);
  });

  const share = agreed / (agreed + differing * Math.min(1, Math.sqrt(AMPLE_AGREEMENT / agreed)));
  const numberFactor =
    differingNumbers > 0 ? 1 - (NUMBER_PENALTY * differingNumbers) / (differingNumbers + agreedNumbers) : 1;
  const namesDiffer =
    width > 1 && phrases.every(hasName) && phrases.some((phrase, side) => isNameUnlinked(phrase, weights[side]));
  const nameFactor = namesDiffer ? 1 - NAME_PENALTY / width : 1;
  const isInOrder = links.every((link, at) => at === 0 || link.second[0] > links[at - 1].second[0]);
  return HIGHEST * share * numberFactor * nameFactor * (isInOrder ? 1 : REORDERED);
}

function weigh({ words, columns }: Phrase, vocabulary: Vocabulary, width: number): number[] {
  const lead = width > 1 ? -1 : words.findIndex(({ meaning }) => meaning.share === 1);
  const emphasis = (at: number) => (at === lead ? LEAD_WEIGHT : width > 1 && columns[at] === 0 ? NAME_WEIGHT : 1);
  return words.map((word, at) => vocabulary.weightOf(word.meaning) * emphasis(at));
}

/** A lone letter numbers things too: Block A, Block B. */
function isNumbering({ text, meaning }: Word): boolean {
  return meaning.isNumber || (text.length === 1 && text <= "z");
}

function hasName({ columns }: Phrase): boolean {
  return columns[0] === 0;
}

function isNameUnlinked({ columns, asides }: Phrase, weights: readonly number[]): boolean {
  return columns.every((column, at) => column > 0 || weights[at] > 0 || asides?.has(at));
}

/** Has holes for the columns in which all words are linked. */
function leftoversByColumn(phrases: readonly Phrase[], weights: readonly number[][], width: number): Leftovers[] {
  const leftovers: Leftovers[] = [];
  phrases.forEach(({ words, columns, asides }, side) => {
    words.forEach((word, at) => {
      if (weights[side][at] === 0) return;
      const column = (leftovers[width > 1 ? columns[at] : 0] ??= { weights: [0, 0], numbers: [0, 0] });
      column.weights[side] += weights[side][at] * (asides?.has(at) ? ASIDE : 1);
      if (isNumbering(word)) column.numbers[side]++;
    });
  });
  return leftovers;
}
