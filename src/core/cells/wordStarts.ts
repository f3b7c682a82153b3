import { foldCharacters } from "./normalize";

const LETTERS_COMPARED = 3;
const NO_LETTER = 1;

/** By character code, its small letter without accents; 0 where that is not yet known. */
const LETTERS = new Uint16Array(0x10000);

function letterAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return LETTERS[code] || learnLetter(code);
}

function learnLetter(code: number): number {
  const folded = foldCharacters(String.fromCharCode(code), { noaccents: true });
  LETTERS[code] = /^[\p{L}\p{M}]/u.test(folded) ? folded.charCodeAt(0) : NO_LETTER;
  return LETTERS[code];
}

export function isLetterAt(text: string, at: number): boolean {
  return at < text.length && letterAt(text, at) !== NO_LETTER;
}

/** The first letters of some words. It rules out nearly every other word much faster than a pattern could. */
export class WordStarts {
  private readonly starts = new Uint8Array(0x10000);

  /** With `shortened`, a word's first one or two letters count too. */
  constructor(words: Iterable<string>, shortened = false) {
    for (const word of words) {
      for (let length = shortened ? 1 : LETTERS_COMPARED; length <= LETTERS_COMPARED; length++) {
        this.starts[slotAt(word.slice(0, length), 0)] = 1;
      }
    }
  }

  /** True too for a text that starts with no word. */
  mayStart(text: string): boolean {
    const slot = slotAt(text, 0);
    return slot === 0 || this.starts[slot] === 1;
  }

  mayOccurIn(text: string): boolean {
    let isInWord = false;
    for (let at = 0; at < text.length; at++) {
      const isLetter = letterAt(text, at) !== NO_LETTER;
      if (isLetter && !isInWord && this.starts[slotAt(text, at)] === 1) return true;
      isInWord = isLetter;
    }
    return false;
  }
}

/** 0 where no word starts. */
function slotAt(text: string, from: number): number {
  const end = Math.min(text.length, from + LETTERS_COMPARED);
  let hash = 0;
  for (let at = from; at < end; at++) {
    const letter = letterAt(text, at);
    if (letter === NO_LETTER) break;
    hash = 37 * hash + letter;
  }
  return hash & 0xffff;
}
