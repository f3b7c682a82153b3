/** Compares the model and part numbers of two records. */

import type { Phrase, Vocabulary } from "./vocabulary";

/** A code this long says something even as the start of a longer one, such as a model without its colour. */
const LEAST_STEM = 5;

/** The weights go from 0 to 1, which is for a code that no other candidate has. */
export interface CodeComparison {
  /** The weight of the rarest code that both have. */
  shared: number;
  /** The same for one that the other has with more or fewer letters. */
  variant: number;
  /** How many of the two records have a code that the other lacks. */
  sidesWithOwn: number;
  /** Both have codes, and they share none. */
  areDifferent: boolean;
}

const NO_CODES: Readonly<CodeComparison> = { shared: 0, variant: 0, sidesWithOwn: 0, areDifferent: false };

export function compareCodes(first: Phrase, second: Phrase, vocabulary: Vocabulary): Readonly<CodeComparison> {
  if (first.codes.length === 0 && second.codes.length === 0) return NO_CODES;
  const found = { ...NO_CODES };
  noteCodes(first, second, vocabulary, found);
  noteCodes(second, first, vocabulary, found);
  found.areDifferent = found.sidesWithOwn === 2 && found.shared + found.variant === 0;
  return found;
}

function noteCodes({ codes }: Phrase, other: Phrase, vocabulary: Vocabulary, found: CodeComparison): void {
  let hasOwn = false;
  for (const code of codes) {
    const weight = vocabulary.weightOf(code.meaning);
    if (other.codes.includes(code) || isSpeltIn(code.text, other.spelling)) {
      found.shared = Math.max(found.shared, weight);
    } else if (other.codes.some(({ text }) => isVariant(code.text, text) || isVariant(text, code.text))) {
      found.variant = Math.max(found.variant, weight);
    } else {
      hasOwn = true;
    }
  }
  if (hasOwn) found.sidesWithOwn++;
}

/** Whether whole neighbouring words spell a code, as MED 5900 TW does. */
function isSpeltIn(code: string, spelling: string): boolean {
  for (let start = spelling.indexOf(code[0]); start >= 0; start = spelling.indexOf(code[0], start + 1)) {
    if (start > 0 && spelling[start - 1] !== " ") continue;
    let at = start;
    let spelled = 0;
    for (; spelled < code.length; at++) {
      if (spelling[at] === code[spelled]) spelled++;
      else if (spelling[at] !== " ") break;
    }
    if (spelled === code.length && (at === spelling.length || spelling[at] === " ")) return true;
  }
  return false;
}

/** One code is the other with more letters before or after it. More digits make another number. */
function isVariant(short: string, long: string): boolean {
  const at = short.length >= LEAST_STEM ? long.indexOf(short) : -1;
  const isDigit = (text: string, place: number) => /\d/.test(text.charAt(place));
  return (
    at >= 0 &&
    !(isDigit(long, at - 1) && isDigit(short, 0)) &&
    !(isDigit(long, at + short.length) && isDigit(short, short.length - 1))
  );
}
