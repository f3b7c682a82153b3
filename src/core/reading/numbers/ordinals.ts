/** Reads ordinals, in figures or in English words. */

import { normalizeText } from "../../cells/normalize";

function numbered(words: string, valueAt: (index: number) => number): [string, number][] {
  return words.split(" ").map((word, index) => [word, valueAt(index)]);
}

const CARDINALS = new Map([
  ...numbered("zero one two three four five six seven eight nine ten eleven twelve", (index) => index),
  ...numbered("thirteen fourteen fifteen sixteen seventeen eighteen nineteen", (index) => 13 + index),
  ...numbered("twenty thirty forty fifty sixty seventy eighty ninety hundred", (index) => 20 + 10 * index),
  ...numbered("thousand million billion", (index) => 1000 ** (index + 1)),
]);
const IRREGULAR = new Map([
  ["first", "one"],
  ["second", "two"],
  ["third", "three"],
  ["fifth", "five"],
  ["eighth", "eight"],
  ["ninth", "nine"],
  ["twelfth", "twelve"],
]);

/** Reads "72nd", "twenty-first" or "one hundred and third"; NaN for anything else. */
export function readOrdinal(text: string): number {
  const key = normalizeText(text, {});
  if (!/(?:st|nd|rd|th)$/.test(key)) return NaN;
  const figures = /^(\d{1,15}|\d{1,3}(?:,\d{3}){1,4}) ?..$/.exec(key);
  if (figures) return Number(figures[1].replaceAll(",", ""));

  const words = key.split(/[ ,\u2010-\u2013-]+/).filter((word) => word !== "and");
  const last = words.pop() ?? "";
  const cardinal = IRREGULAR.get(last) ?? last.replace(/ieth$/, "y").replace(/th$/, "");
  return cardinal === last ? NaN : readCardinal([...words, cardinal]);
}

function readCardinal(words: readonly string[]): number {
  let total = 0;
  let group = 0;
  let room = 100; // The next small word must be below this: "twenty one" is a number, "one twenty" is not.
  let lastScale = Infinity;
  for (const word of words) {
    const value = CARDINALS.get(word) ?? NaN;
    if (value >= 1000 && value < lastScale) {
      total += (group || 1) * value;
      [group, room, lastScale] = [0, 100, value];
    } else if (value === 100 && group < 100) {
      [group, room] = [(group || 1) * 100, 100];
    } else if (value < room) {
      group += value;
      room = value >= 20 ? 10 : 0;
    } else {
      return NaN;
    }
  }
  return total + group;
}
