import { distance } from "fastest-levenshtein";

const COMPARED_LENGTH = 60;

/** The word that `typed` was most likely meant to be. */
export function nearestWord(typed: string, words: readonly string[]): string {
  const comparable = (word: string) => word.slice(0, COMPARED_LENGTH).toLowerCase();
  const wanted = comparable(typed);
  const scores = words.map(comparable).map((word) => {
    const sameStart = word[0] === wanted[0] ? 0.2 : 0;
    return sameStart - distance(wanted, word) / Math.max(wanted.length, word.length);
  });
  return words[scores.indexOf(Math.max(...scores))];
}
