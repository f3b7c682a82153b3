/** Weighs the words of a record by their rarity and their place in it. */

import type { Side } from "./alignment";
import type { Phrase, Vocabulary } from "./vocabulary";

/** In a single text, the first word that is no filler says most. */
const LEAD_WEIGHT = 1.3;
/** The first of several columns is usually the name. One word there may be just a given name, and gets no more weight. */
const NAME_WEIGHT = 1.5;
/** What an unmatched word in brackets keeps of its weight. */
const ASIDE = 0.35;
/** A word that only one side has says far less against a match than two words that stand in each other's place. */
const OMISSION = 0.3;

export function wordWeights(
  { words, columns }: Phrase,
  vocabulary: Vocabulary,
  columnWeights: readonly number[],
): number[] {
  const weights: number[] = [];
  const nameWeight = columns.length > 1 && columns[1] === 0 ? NAME_WEIGHT : 1;
  let hasLead = false;
  for (let at = 0; at < words.length; at++) {
    const { meaning } = words[at];
    let weight = vocabulary.weightOf(meaning);
    if (columnWeights.length > 1) {
      weight *= columnWeights[columns[at]] * (columns[at] === 0 ? nameWeight : 1);
    } else if (!hasLead && meaning.share === 1) {
      weight *= LEAD_WEIGHT;
      hasLead = true;
    }
    weights.push(weight);
  }
  return weights;
}

/** 0 for a word that has a partner. */
export function unlinkedWeight({ phrase, partners }: Side, weights: readonly number[], at: number): number {
  if (partners[at] >= 0) return 0;
  return phrase.asides?.has(at) ? ASIDE * weights[at] : weights[at];
}

/** How much two texts differ, given the weight of the words that each has left over. */
export function differenceOf(leftover: number, otherLeftover: number): number {
  return Math.min(leftover, otherLeftover) + OMISSION * Math.abs(leftover - otherLeftover);
}
