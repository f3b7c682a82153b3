import type { Phrase, Word } from "./vocabulary";
import { areOpposites } from "./wordLikeness";

/** Two phrases, with the word of the other that each word is linked to, or -1. */
export interface Aligned {
  readonly phrases: readonly [Phrase, Phrase];
  readonly partners: readonly [number[], number[]];
}

/** A lone letter numbers things too: Block A, Block B. */
export function isNumbering({ text, meaning }: Word): boolean {
  return meaning.isNumber || (text.length === 1 && text <= "z");
}

/** Whether the phrases say different things in one place: Flat 2 and Flat 3, or men's and women's. Only `column` counts, if given. */
export function hasConflict(aligned: Aligned, column: number | null): boolean {
  const {
    phrases: [first, second],
    partners,
  } = aligned;
  const counts = ({ columns }: Phrase, at: number) => column === null || columns[at] === column;
  const unlinked = second.words.filter((_, at) => partners[1][at] < 0 && counts(second, at));
  return first.words.some((word, at) => {
    if (!counts(first, at)) return false;
    if (partners[0][at] >= 0) return word.meaning.isNumber && hasChangedPlaces(aligned, at);
    return unlinked.some(
      (other) => (isNumbering(word) && isNumbering(other) && isSameSort(word, other)) || areOpposites(word, other),
    );
  });
}

function isSameSort(a: Word, b: Word): boolean {
  return a.meaning.isNumber === b.meaning.isNumber;
}

/** Whether a number has swapped with another: the word next to it has that other number there in the second phrase. */
function hasChangedPlaces({ phrases: [first, second], partners }: Aligned, at: number): boolean {
  const { meaning } = first.words[at];
  return [-1, 1].some((side) => {
    const neighbour = partners[0][at + side] ?? -1;
    if (neighbour < 0 || first.columns[at + side] !== first.columns[at]) return false;
    // Of two numbers side by side, as in 10-20, the second must not come just before the first.
    if (first.words[at + side].meaning.isNumber)
      return first.words[at + side].meaning !== meaning && neighbour === partners[0][at] - side;
    const rival = second.words[neighbour - side] as Word | undefined;
    const isRivalLinked = (partners[1][neighbour - side] ?? -1) >= 0;
    return (
      rival !== undefined &&
      rival.meaning.isNumber &&
      rival.meaning !== meaning &&
      isRivalLinked &&
      partners[1][neighbour - side] !== at
    );
  });
}
