import { allIndexes, indexesWhere } from "../../cells/indexes";
import type { KeyOptions } from "../../cells/normalize";
import { inBlocks, type Task } from "../../cells/task";
import type { ReadingOptions } from "../../reading/knowledge/options";
import { membersOf } from "../keys/groups";
import { rankByComparing, type Ranks } from "./denseRanks";
import { addInteger, addSymbol, emptySortKeys, endKey, rankSortKeys, type SortKeys } from "./sortKeys";

export type OrderOptions = ReadingOptions & KeyOptions;

const FEW_TEXTS = 100;
/** The collator splits longer runs of digits into several numbers. */
const LONGEST_NUMBER = 254;

const collators = new Map<string, Intl.Collator>();

function collator(tag: string, numeric: boolean, sensitivity: Intl.CollatorOptions["sensitivity"]): Intl.Collator {
  const name = `${tag} ${numeric} ${sensitivity}`;
  const made = collators.get(name) ?? new Intl.Collator([tag, "en"], { numeric, sensitivity });
  collators.set(name, made);
  return made;
}

export function textComparer(options: OrderOptions, numeric: boolean): (a: string, b: string) => number {
  return collator(options.locale?.tag ?? "en", numeric, options.case || options.exact ? "variant" : "accent").compare;
}

/**
 * Ranks texts as `textComparer` orders them. Calling the collator n log n times is slow, so the texts are first
 * sorted by one weight per character. For printable ASCII in the default alphabet that is the collator's order;
 * for anything else it is nearly so, and the collator finishes the job in a few times n comparisons.
 */
export function* rankTexts(texts: readonly string[], options: OrderOptions, numeric: boolean): Task<Ranks> {
  const compareTexts = textComparer(options, numeric);
  const compare = (a: number, b: number) => compareTexts(texts[a], texts[b]);
  if (texts.length <= FEW_TEXTS) return yield* rankByComparing(allIndexes(texts.length), texts.length, compare);

  const alphabet = yield* alphabetOf(texts);
  const weights = weigh(alphabet, collator(options.locale?.tag ?? "en", false, "base"));
  const keys = emptySortKeys(texts.length);
  let longestNumber = 0;
  yield* inBlocks(texts.length, (from, to) => {
    longestNumber = Math.max(longestNumber, addKeys(keys, texts, from, to, weights, numeric));
  });
  const ranks = yield* rankSortKeys(keys);

  const isAscii = alphabet.every((code) => code >= 32 && code <= 126);
  if (isAscii && longestNumber <= LONGEST_NUMBER && !options.locale && !options.case && !options.exact) return ranks;
  return yield* rankByComparing(membersOf(ranks).rows, texts.length, compare);
}

function* alphabetOf(texts: readonly string[]): Task<Int32Array> {
  const used = new Uint8Array(0x10000);
  used[48] = 1; // Every number takes the weight of "0".
  yield* inBlocks(texts.length, (from, to) => markCharacters(texts, from, to, used));
  return indexesWhere(used.length, (code) => used[code] === 1);
}

function markCharacters(texts: readonly string[], from: number, to: number, used: Uint8Array): void {
  for (let index = from; index < to; index++) {
    const text = texts[index];
    for (let at = 0; at < text.length; at++) used[text.charCodeAt(at)] = 1;
  }
}

/** Weights by character code, from 1; 0 for a character that the collator ignores. */
function weigh(alphabet: Int32Array, { compare }: Intl.Collator): Uint16Array {
  const weights = new Uint16Array(alphabet[alphabet.length - 1] + 1);
  let weight = 0;
  let previous = "";
  for (const character of Array.from(alphabet, (code) => String.fromCharCode(code)).sort(compare)) {
    if (compare(previous, character) !== 0) weight++;
    weights[character.charCodeAt(0)] = weight;
    previous = character;
  }
  return weights;
}

/** Returns the length of the longest run of digits. */
function addKeys(
  keys: SortKeys,
  texts: readonly string[],
  from: number,
  to: number,
  weights: Uint16Array,
  numeric: boolean,
): number {
  let longest = 0;
  for (let index = from; index < to; index++) longest = Math.max(longest, addKey(keys, texts[index], weights, numeric));
  return longest;
}

function addKey(keys: SortKeys, text: string, weights: Uint16Array, numeric: boolean): number {
  let longest = 0;
  for (let at = 0; at < text.length;) {
    const from = at;
    while (numeric && at < text.length && isDigit(text.charCodeAt(at))) at++;
    if (at > from) {
      addSymbol(keys, weights[48]);
      addInteger(keys, text, from, at);
      if (at - from > longest) longest = at - from;
    } else {
      const weight = weights[text.charCodeAt(at++)];
      if (weight > 0) addSymbol(keys, weight);
    }
  }
  endKey(keys);
  return longest;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}
