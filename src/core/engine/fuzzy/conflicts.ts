/** Finds the places where two phrases say different things. */

import type { Alignment } from "./alignment";
import type { Word } from "./vocabulary";
import { areOpposites } from "./wordLikeness";

/** A lone letter numbers things too: Block A, Block B. */
function isNumbering({ text, meaning }: Word): boolean {
  return meaning.isNumber || (text.length === 1 && text <= "z");
}

/** As Flat 2 and Flat 3 do, or men's and women's. With `inNameOnly`, just the first column counts. */
export function hasConflict(alignment: Alignment, inNameOnly: boolean): boolean {
  const { first, second } = alignment;
  const { words, columns } = first.phrase;
  for (let at = 0; at < words.length && !(inNameOnly && columns[at] > 0); at++) {
    if (first.partners[at] >= 0) {
      if (words[at].meaning.isNumber && hasChangedPlaces(alignment, at)) return true;
      continue;
    }
    for (let otherAt = 0; otherAt < second.partners.length; otherAt++) {
      if (inNameOnly && second.phrase.columns[otherAt] > 0) break;
      if (second.partners[otherAt] < 0 && contradict(words[at], second.phrase.words[otherAt])) return true;
    }
  }
  return false;
}

function contradict(a: Word, b: Word): boolean {
  return (isNumbering(a) && isNumbering(b) && a.meaning.isNumber === b.meaning.isNumber) || areOpposites(a, b);
}

/** Whether a number has swapped with another: the word next to it has that other number there in the second phrase. */
function hasChangedPlaces(alignment: Alignment, at: number): boolean {
  return hasSwappedOnSide(alignment, at, -1) || hasSwappedOnSide(alignment, at, 1);
}

function hasSwappedOnSide({ first, second }: Alignment, at: number, step: number): boolean {
  const { words, columns } = first.phrase;
  const beside = at + step;
  if (beside < 0 || beside >= words.length || first.partners[beside] < 0 || columns[beside] !== columns[at])
    return false;
  const { meaning } = words[at];
  // Of two numbers side by side, as in 10-20, the second must not come just before the first.
  if (words[beside].meaning.isNumber) {
    return words[beside].meaning !== meaning && first.partners[beside] === first.partners[at] - step;
  }
  const rivalAt = first.partners[beside] - step;
  if (rivalAt < 0 || rivalAt >= second.partners.length) return false;
  const rival = second.phrase.words[rivalAt].meaning;
  return rival.isNumber && rival !== meaning && second.partners[rivalAt] >= 0 && second.partners[rivalAt] !== at;
}
