/** Compares two records of several columns field by field. The first field is the name, and the others are details. */

import type { Alignment, Side } from "./alignment";
import { differenceOf, unlinkedWeight } from "./wordWeights";

export interface ColumnComparison {
  /** The weight on which the records differ. */
  differing: number;
  /** From 0 to 1, how far the names differ; 0 if one is missing. */
  nameDifference: number;
  /** How many details both records have, and how many of those differ. Each counts as far as it is rare. */
  details: number;
  differingDetails: number;
  /** How many details have the same numbers in both records, and how many others: two house numbers, or two postcodes. */
  sameNumbers: number;
  otherNumbers: number;
}

/** The words of one cell. */
interface Field {
  linked: number;
  leftover: number;
  hasNumber: boolean;
  /** A number that the other record lacks. */
  hasOwnNumber: boolean;
}

/** A wrong address is one mistake however many words it has, so a detail's differences level off here. */
const DETAIL_CAP = 2;

export function compareColumns(
  { first, second }: Alignment,
  firstWeights: readonly number[],
  secondWeights: readonly number[],
  columnWeights: readonly number[],
): ColumnComparison {
  const found = { differing: 0, nameDifference: 0, details: 0, differingDetails: 0, sameNumbers: 0, otherNumbers: 0 };
  const firstFields = fieldsOf(first, firstWeights);
  const secondFields = fieldsOf(second, secondWeights);
  for (let column = 0; column < columnWeights.length; column++) {
    const a = firstFields[column];
    const b = secondFields[column];
    // An empty cell says nothing against a match.
    if (!a || !b) continue;
    const linked = Math.min(a.linked, b.linked);
    const difference = differenceOf(a.leftover, b.leftover);
    if (linked + difference === 0) continue;
    const differingShare = difference / (linked + difference);
    if (column === 0) {
      found.differing += difference;
      found.nameDifference = differingShare;
      continue;
    }
    const size = Math.min(columnWeights[column], linked + difference);
    found.differing += DETAIL_CAP * Math.tanh(difference / DETAIL_CAP);
    found.details += size;
    found.differingDetails += size * differingShare;
    if (a.hasOwnNumber && b.hasOwnNumber) found.otherNumbers += columnWeights[column];
    if (a.hasNumber && b.hasNumber && !a.hasOwnNumber && !b.hasOwnNumber)
      found.sameNumbers += size * (1 - differingShare);
  }
  return found;
}

/** By column; an empty cell has none. */
function fieldsOf(side: Side, weights: readonly number[]): (Field | undefined)[] {
  const { words, columns } = side.phrase;
  const fields: (Field | undefined)[] = [];
  for (let at = 0; at < words.length; at++) {
    const field = (fields[columns[at]] ??= { linked: 0, leftover: 0, hasNumber: false, hasOwnNumber: false });
    field.hasNumber ||= words[at].meaning.isNumber;
    if (side.partners[at] >= 0) field.linked += weights[at];
    else if (words[at].meaning.isNumber) field.hasOwnNumber = true;
    field.leftover += unlinkedWeight(side, weights, at);
  }
  return fields;
}
