/** Cuts a layout into the numbers, words and marks that dates are made of. */

import { plainPattern } from "../../cells/layouts";
import type { DateVocabulary, DateWord } from "../knowledge/dateVocabulary";
import { DATE_WORD, dateWordsIn, foldDateText } from "../knowledge/fromIntl";

/**
 * A piece of a date's layout. Its `symbol` is what the forms of dates are written in: `n` for one or two digits, `y`
 * for four, `e` for eight and `x` for any other number; `M` a month's name, `P` a period such as pm, `Z` a zone, `f`
 * a Latin filler word and `g` any other; and the marks `- + / . : '` for themselves.
 */
export interface DateToken {
  readonly symbol: string;
  readonly text: string;
  /** For a number, which run of digits it is. */
  readonly run?: number;
  readonly word?: DateWord;
}

const PIECE = new RegExp(`\\d+|${DATE_WORD.source}|: |\\S`, "gu");
const NUMBER_SYMBOLS: Partial<Record<number, string>> = { 1: "n", 2: "n", 4: "y", 8: "e" };
const IGNORED = new Set([",", "،", "(", ")", "[", "]", ": ", "׳", "॰"]);
const MARKS = "-+/.:'";
const LONGEST_PHRASE = 5;
/** Words in brackets after a year or an offset: a note, or the zone that JavaScript ends a date with. */
const LAST_BRACKETS = /(\d{4}) \(([^\d()]*)\)$/;

/** Whether a layout ends in words that its date does not carry, as July 2014 (planned) does. */
export function endsInNote(pattern: string, vocabulary: DateVocabulary): boolean {
  const words = LAST_BRACKETS.exec(plainPattern(pattern))?.[2];
  if (words === undefined || /:.*[-+]\d{4} \(/.test(pattern)) return false;
  return !vocabulary.get(dateWordsIn(words).join(" "))?.isWeekday;
}

/** Null if the text holds anything that no date does. */
export function dateTokensOf(pattern: string, vocabulary: DateVocabulary): DateToken[] | null {
  const pieces = foldDateText(plainPattern(pattern).replace(LAST_BRACKETS, "$1")).match(PIECE) ?? [];
  const tokens: DateToken[] = [];
  let run = 0;
  for (let at = 0; at < pieces.length;) {
    const text = pieces[at];
    if (/^[\p{L}\p{M}]/u.test(text)) {
      const phrase = phraseAt(pieces, at, vocabulary);
      const symbol = phrase && symbolOf(phrase.word, phrase.text, tokens, pieces.slice(phrase.end), vocabulary);
      if (!phrase || symbol === null) return null;
      if (symbol !== "") tokens.push({ symbol, text: phrase.text, word: phrase.word });
      // A dot after a word only shortens it.
      at = pieces[phrase.end] === "." ? phrase.end + 1 : phrase.end;
      continue;
    }
    if (/^\d/.test(text)) tokens.push({ symbol: NUMBER_SYMBOLS[text.length] ?? "x", text, run: run++ });
    else if (MARKS.includes(text)) tokens.push({ symbol: text, text });
    else if (!IGNORED.has(text)) return null;
    at++;
  }
  return tokens;
}

/** The longest known phrase that starts at a word. */
function phraseAt(pieces: readonly string[], start: number, vocabulary: DateVocabulary) {
  const words: string[] = [];
  let found: { text: string; word: DateWord; end: number } | null = null;
  for (let at = start; at < pieces.length && words.length < LONGEST_PHRASE && !/^\d/.test(pieces[at]); at++) {
    if (!/^[\p{L}\p{M}]/u.test(pieces[at])) continue;
    words.push(pieces[at]);
    const word = vocabulary.get(words.join(" "));
    if (word) found = { text: words.join(" "), word, end: at + 1 };
  }
  return found;
}

/** "" for a weekday, which adds nothing; null for a word that does not fit here. */
function symbolOf(
  word: DateWord,
  text: string,
  before: readonly DateToken[],
  after: readonly string[],
  vocabulary: DateVocabulary,
): string | null {
  const isLatin = /^\p{sc=Latin}/u.test(text);
  if (word.isWeekday && before.length === 0) {
    // Mar. is Tuesday in French, if a whole date follows. PO 2024-03-14 is an order, not a Czech Monday.
    const namesMonth = after.some((piece) => vocabulary.get(piece)?.month !== undefined);
    const isWholeDateNext = namesMonth || /^\d+([-/.])\d+\1\d/.test(after.join("").replace(/^[.,]+/, ""));
    const isSetOff = text.length > 2 || !isLatin || (text.length === 2 && /^[.,]$/.test(after[0]));
    if (isSetOff && after[0] !== "-" && (word.month === undefined || isWholeDateNext)) return "";
  }
  if (word.month !== undefined) return "M";
  if (word.zoneHours !== undefined) return "Z";
  if (word.hours !== undefined) return "P";
  if (word.isFiller) return isLatin ? "f" : "g";
  return word.isWeekday && before.length > 0 && (text.length > 2 || !isLatin) ? "" : null;
}
