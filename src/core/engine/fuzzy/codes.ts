import type { Phrase, Vocabulary } from "./vocabulary";

/** A code this long says something even as the start of a longer one, such as a model without its colour. */
const LEAST_STEM = 5;
/** What such a part of a code counts for. */
const VARIANT = 0.7;

/** From -1, where both have model codes and share none, to 1, where they share one that no other candidate has. */
export function codeEvidence(first: Phrase, second: Phrase, vocabulary: Vocabulary): number {
  if (first.codes.length === 0 && second.codes.length === 0) return 0;
  const shared = Math.max(sharedWeight(first, second, vocabulary), sharedWeight(second, first, vocabulary));
  return shared === 0 && first.codes.length > 0 && second.codes.length > 0 ? -1 : shared;
}

function sharedWeight({ codes }: Phrase, other: Phrase, vocabulary: Vocabulary): number {
  let most = 0;
  for (const code of codes) {
    const weight = vocabulary.weightOf(code.meaning);
    if (other.codes.includes(code) || isSpeltIn(code.text, other.spelling)) most = Math.max(most, weight);
    else if (other.codes.some(({ text }) => isVariant(code.text, text))) most = Math.max(most, VARIANT * weight);
  }
  return most;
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
