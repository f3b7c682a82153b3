import { distance } from "fastest-levenshtein";
import { isNegationOf } from "./lexicon";
import { bitCount } from "./matcher";
import type { Word } from "./vocabulary";

const LIKENESS = { otherSpelling: 0.97, start: 0.88, contraction: 0.82, initial: 0.7, mistypedNumber: 0.5 };
/** What is left of a likeness when both words are in use, as Mark and Mary are: then neither is likely a slip. */
const BOTH_IN_USE = 0.6;

/** From 0 to 1: how likely two words are the same word, shortened or mistyped. */
export function wordLikeness(a: Word, b: Word): number {
  if (a.meaning === b.meaning) return a === b ? 1 : LIKENESS.otherSpelling;
  const short = a.text.length <= b.text.length ? a : b;
  const long = short === a ? b : a;
  const strayLetters = bitCount(short.letters & ~long.letters);
  if (strayLetters > 2 || areOpposites(short, long)) return 0;
  if (isDigits(a.text) || isDigits(b.text) || (a.meaning.isNumber && b.meaning.isNumber)) {
    return /^\d{5,}$/.test(short.text) && slips(short.text, long.text) === 1 ? LIKENESS.mistypedNumber : 0;
  }
  const inUse = a.meaning.holders.length > 1 && b.meaning.holders.length > 1 ? BOTH_IN_USE : 1;
  return Math.max(
    strayLetters === 0 ? asAbbreviation(short.text, long.text, inUse) : 0,
    inUse * asTypo(short.text, long.text),
  );
}

export function areOpposites(a: Word, b: Word): boolean {
  if (a.meaning.contrastSet >= 0 && a.meaning.contrastSet === b.meaning.contrastSet) return a.meaning !== b.meaning;
  return a.text.length < b.text.length ? isNegationOf(b.text, a.text) : isNegationOf(a.text, b.text);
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
  if (long.length - short.length < 2 || /[aeiou]/.test(short.slice(2))) return 0;
  let from = 0;
  for (const letter of short) if ((from = long.indexOf(letter, from) + 1) === 0) return 0;
  return short.length > 2 ? LIKENESS.contraction : LIKENESS.initial;
}

function asTypo(short: string, long: string): number {
  const most = long.length < 3 ? 0 : long.length < 5 ? 1 : Math.floor(0.34 * long.length + 0.3);
  if (most === 0 || long.length - short.length > most) return 0;
  const count = slips(short, long);
  if (count > most) return 0;
  // One slip is the usual typo, and people seldom get the first letter wrong.
  const cost = (count === 1 ? costOfOneSlip(short, long) : count) * (short[0] === long[0] ? 1 : 1.6);
  return 1 - cost / long.length;
}

/** Another letter in a very short word mostly makes another word: Mark, Mary. */
function costOfOneSlip(short: string, long: string): number {
  const isOtherLetter = long.length < 5 && short.length === long.length && distance(short, long) === 1;
  return isOtherLetter ? 2 : 0.75;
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
