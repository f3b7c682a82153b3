/** Describes the words of a record's name that have no partner in the other record. The name is its first column. */

import type { Side } from "./alignment";
import { FILLER } from "./lexicon";

/** Fillers are not counted. */
export interface Unexplained {
  /** Outside brackets. */
  words: number;
  inBrackets: number;
  /** One of them is a number, or a word such as "east" or "junior", whose job is to tell things apart. */
  hasQualifier: boolean;
  /** All of them stand between linked words, as a middle name does. */
  areInside: boolean;
}

export function unexplainedIn({ phrase: { words, columns, asides }, partners }: Side): Unexplained {
  const found = { words: 0, inBrackets: 0, hasQualifier: false, areInside: true };
  let isAfterLink = false;
  let endsLinked = true;
  for (let at = 0; at < words.length && columns[at] === 0; at++) {
    const { text, meaning } = words[at];
    if (meaning.share < FILLER) continue;
    if (asides?.has(at)) {
      if (partners[at] < 0) found.inBrackets++;
      continue;
    }
    endsLinked = partners[at] >= 0;
    if (endsLinked) {
      isAfterLink = true;
      continue;
    }
    found.words++;
    if (!isAfterLink) found.areInside = false;
    if (meaning.isNumber || (meaning.contrastSet >= 0 && meaning.share === 1 && text.length > 1))
      found.hasQualifier = true;
  }
  found.areInside &&= endsLinked;
  return found;
}
