/** Says whether two words may be one word, shortened or mistyped, and how likely that is. */

import { distance } from "fastest-levenshtein";
import { FILLER, isGivenName, isNegationOf } from "./lexicon";
import { bitCount } from "./matcher";
import type { Word } from "./vocabulary";

/**
 * - `same`: equal, or known spellings of one thing, such as "st" and "street";
 * - `slip`: one typing error apart;
 * - `slips`: more than one, or one that mostly makes another word, such as a new first letter;
 * - `short`: an initial, a start, a contraction or a nickname;
 * - `acronym`: the initials of several words.
 */
export type LinkKind = "same" | "slip" | "slips" | "short" | "acronym";

export interface Resemblance {
  readonly kind: LinkKind;
  /** From 0 to 1. */
  readonly likeness: number;
  /** How many typing errors it takes. */
  readonly edits: number;
}

const EQUAL: Resemblance = { kind: "same", likeness: 1, edits: 0 };
const OTHER_SPELLING: Resemblance = { kind: "same", likeness: 0.97, edits: 0 };
const NICKNAME: Resemblance = { kind: "short", likeness: 0.97, edits: 0 };
const MISTYPED_NUMBER: Resemblance = { kind: "slips", likeness: 0.5, edits: 1 };
const LIKENESS = { start: 0.88, contraction: 0.82, initial: 0.7 };
/** What is left of a likeness when both words are in use, as Mark and Mary are: then neither is likely a slip. */
const BOTH_IN_USE = 0.6;
/** A word shorter than this has room for one slip only, and another letter in it often makes another word. */
const SHORT_WORD = 5;
/** In letters. One slip is the usual typo, and people seldom get the first letter wrong. */
const COST = { usualSlip: 0.75, replacement: 1.35, otherInitial: 1.6 };

export function wordLikeness(a: Word, b: Word): number {
  return resemblanceOf(a, b)?.likeness ?? 0;
}

export function resemblanceOf(a: Word, b: Word): Resemblance | null {
  if (a === b) return EQUAL;
  if (a.meaning === b.meaning) return isGivenName(a.text) && slips(a.text, b.text) > 1 ? NICKNAME : OTHER_SPELLING;
  const short = a.text.length <= b.text.length ? a : b;
  const long = short === a ? b : a;
  const strayLetters = bitCount(short.letters & ~long.letters);
  if (strayLetters > 2 || areOpposites(short, long)) return null;
  if (isDigits(a.text) || isDigits(b.text) || (a.meaning.isNumber && b.meaning.isNumber)) {
    return /^\d{5,}$/.test(short.text) && slips(short.text, long.text) === 1 ? MISTYPED_NUMBER : null;
  }
  const inUse = a.meaning.holderCount > 1 && b.meaning.holderCount > 1 ? BOTH_IN_USE : 1;
  const typo = asTypo(short.text, long.text, inUse);
  const asShort = strayLetters === 0 && long.meaning.share >= FILLER ? asAbbreviation(short.text, long.text, inUse) : 0;
  if (typo?.kind === "slip") return { ...typo, likeness: Math.max(typo.likeness, asShort) };
  return asShort > (typo?.likeness ?? 0) ? { kind: "short", likeness: asShort, edits: 0 } : typo;
}

export function areOpposites({ text, meaning }: Word, other: Word): boolean {
  if (meaning.contrastSet >= 0 && meaning.contrastSet === other.meaning.contrastSet) return meaning !== other.meaning;
  if (meaning.known && meaning.known.sort === other.meaning.known?.sort) return meaning.known !== other.meaning.known;
  return text.length < other.text.length ? isNegationOf(other.text, text) : isNegationOf(text, other.text);
}

function isDigits(text: string): boolean {
  return text.charCodeAt(0) <= 57;
}

function asAbbreviation(short: string, long: string, inUse: number): number {
  if (short[0] !== long[0]) return 0;
  if (long.startsWith(short)) {
    if (short.length <= 2) return LIKENESS.initial;
    return long.length - short.length > 2 ? LIKENESS.start : LIKENESS.start * inUse;
  }
  // A contraction, such as svcs or dept, drops vowels and keeps the order of the rest.
  if (long.length - short.length < 2 || /^..+[aeiou]/.test(short)) return 0;
  let from = 0;
  for (const letter of short) if ((from = long.indexOf(letter, from) + 1) === 0) return 0;
  return short.length > 2 ? LIKENESS.contraction : LIKENESS.initial;
}

function asTypo(short: string, long: string, inUse: number): Resemblance | null {
  const most = long.length < 3 ? 0 : long.length < SHORT_WORD ? 1 : Math.floor(0.34 * long.length + 0.3);
  if (most === 0 || long.length - short.length > most) return null;
  const count = slips(short, long);
  if (count > most) return null;
  const isReplacement = long.length < SHORT_WORD && short.length === long.length && distance(short, long) === 1;
  const edits = isReplacement && isLikelyOtherWord(short, long) ? 2 : count;
  const keepsInitial = short[0] === long[0];
  let cost = edits;
  if (edits === 1) cost = isReplacement ? COST.replacement : COST.usualSlip;
  if (!keepsInitial) cost *= COST.otherInitial;
  return { kind: edits === 1 && keepsInitial ? "slip" : "slips", likeness: inUse * (1 - cost / long.length), edits };
}

/** For short words that differ in one letter: Mark and Mary, or Joan and John, but not York and Yoik. */
function isLikelyOtherWord(a: string, b: string): boolean {
  const last = a.length - 1;
  return a[0] !== b[0] || a[last] !== b[last] || (isGivenName(a) && isGivenName(b));
}

/** Edit distance, with one swap of neighbours counted as one slip. */
export function slips(short: string, long: string): number {
  const edits = distance(short, long);
  if (edits < 2 || edits > 4) return edits;
  let at = 0;
  while (short[at] === long[at]) at++;
  const isSwap = short[at] === long[at + 1] && short[at + 1] === long[at];
  return isSwap ? Math.min(edits, 1 + distance(short.slice(at + 2), long.slice(at + 2))) : edits;
}
