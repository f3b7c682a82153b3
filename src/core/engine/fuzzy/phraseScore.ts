import { align } from "./alignment";
import { hasConflict } from "./conflicts";
import type { Phrase, Vocabulary } from "./vocabulary";

/** How the words of two records compare. */
export interface WordScore {
  /** From 0 to 1. */
  readonly share: number;
  readonly hasConflict: boolean;
  /** For each of the two: every word of it that matters has a partner. */
  readonly isCovered: readonly boolean[];
  /** Each name has a word that the other lacks. */
  readonly namesDiverge: boolean;
  /** How many words that matter are linked. */
  readonly sharedWords: number;
}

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
/** Words that keep less of their weight are articles and legal forms. */
const FILLER = 0.2;
const REORDERED = 0.99;

/**
 * Weighs the words on which two records agree against those on which they differ. `columnWeights` has one for each
 * column that corresponds, or a single one to take each record as one text.
 */
export function phraseScore(
  first: Phrase,
  second: Phrase,
  vocabulary: Vocabulary,
  columnWeights: readonly number[],
): WordScore {
  const width = columnWeights.length;
  const phrases = [first, second] as const;
  const weights = phrases.map((phrase) => weigh(phrase, vocabulary, columnWeights));
  const partners: [number[], number[]] = [first.words.map(() => -1), second.words.map(() => -1)];
  const take = (side: number, places: readonly number[], partner: number) => {
    let weight = 0;
    for (const at of places) {
      weight += weights[side][at];
      partners[side][at] = partner;
    }
    return weight;
  };

  let agreed = 0;
  let differing = 0;
  for (const { first: inFirst, second: inSecond, likeness } of align(first, second)) {
    // A mistyped or broken word looks rare, so a link weighs as its commoner side.
    const weight = Math.min(take(0, inFirst, inSecond[0]), take(1, inSecond, inFirst[0]));
    agreed += weight * likeness;
    differing += weight * (1 - likeness);
  }
  if (agreed === 0)
    return { share: 0, hasConflict: false, isCovered: [false, false], namesDiverge: true, sharedWords: 0 };

  const [inFirst, inSecond] = phrases.map((phrase, side) => leftoversOf(phrase, weights[side], partners[side], width));
  for (let column = 0; column < width; column++) {
    const [a, b] = [inFirst[column], inSecond[column]];
    // An empty cell says nothing against a match.
    if (width > 1 && !(first.columns.includes(column) && second.columns.includes(column))) continue;
    const difference = Math.min(a, b) + OMISSION * Math.abs(a - b);
    differing += column === 0 ? difference : COLUMN_CAP * Math.tanh(difference / COLUMN_CAP);
  }

  const share = agreed / (agreed + differing * Math.min(1, Math.sqrt(AMPLE_AGREEMENT / agreed)));
  const namesDiffer =
    width > 1 && phrases.every(hasName) && phrases.some((phrase, side) => isNameUnlinked(phrase, partners[side]));
  const linked = partners[0].filter((partner) => partner >= 0);
  const isInOrder = linked.every((partner, at) => at === 0 || partner >= linked[at - 1]);
  const strays = phrases.map(({ words }, side) =>
    words.findIndex(({ meaning }, at) => partners[side][at] < 0 && meaning.share >= FILLER),
  );
  return {
    share: share * (namesDiffer ? 1 - NAME_PENALTY / width : 1) * (isInOrder ? 1 : REORDERED),
    hasConflict: hasConflict({ phrases, partners }, width > 1 ? 0 : null),
    isCovered: strays.map((at) => at < 0),
    namesDiverge: strays.every((at, side) => at >= 0 && (width === 1 || phrases[side].columns[at] === 0)),
    sharedWords: first.words.filter(({ meaning }, at) => partners[0][at] >= 0 && meaning.share >= FILLER).length,
  };
}

function weigh({ words, columns }: Phrase, vocabulary: Vocabulary, columnWeights: readonly number[]): number[] {
  if (columnWeights.length > 1) {
    return words.map(
      ({ meaning }, at) =>
        vocabulary.weightOf(meaning) * columnWeights[columns[at]] * (columns[at] === 0 ? NAME_WEIGHT : 1),
    );
  }
  const lead = words.findIndex(({ meaning }) => meaning.share === 1);
  return words.map(({ meaning }, at) => vocabulary.weightOf(meaning) * (at === lead ? LEAD_WEIGHT : 1));
}

function hasName({ columns }: Phrase): boolean {
  return columns[0] === 0;
}

function isNameUnlinked({ columns, asides }: Phrase, partners: readonly number[]): boolean {
  return columns.every((column, at) => column > 0 || partners[at] < 0 || asides?.has(at));
}

/** The weight of the words in each column that the other record lacks. */
function leftoversOf(
  { columns, asides }: Phrase,
  weights: readonly number[],
  partners: readonly number[],
  width: number,
): number[] {
  const leftovers = new Array<number>(width).fill(0);
  for (let at = 0; at < weights.length; at++) {
    if (partners[at] < 0) leftovers[width > 1 ? columns[at] : 0] += weights[at] * (asides?.has(at) ? ASIDE : 1);
  }
  return leftovers;
}
