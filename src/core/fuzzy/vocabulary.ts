import { foldLetters } from "../keys/normalize";
import { usualSpelling, weightShare } from "./lexicon";

/** What the spellings of one thing, such as "st" and "street", have in common. */
export interface Meaning {
  readonly isNumber: boolean;
  readonly share: number;
  /** The candidates that hold it, ascending. */
  holders: number[];
  weight?: number;
}

export interface Word {
  readonly text: string;
  readonly meaning: Meaning;
  /** A bit for each letter in it, to rule out most pairs of words at a glance. */
  readonly letters: number;
}

/** A row as words, with the column that each came from. */
export interface Phrase {
  readonly words: readonly Word[];
  readonly columns: readonly number[];
  /** Which words stood in brackets. */
  readonly asides?: ReadonlySet<number>;
}

// An ordinal, a number, one character of a script that has no spaces, a run of letters, or an emoji.
const TOKEN =
  /(\d+)(?:st|nd|rd|th)\b|\d+|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}])+|[\p{N}\p{So}]/gu;
const ASCII_TOKEN = /(\d+)(?:st|nd|rd|th)\b|\d+|[a-z]+/g;
const BRACKETED = /\(([^()]*)\)/;
const DOTTED_LETTERS = /\b[a-z](?:\.[a-z]\b)+/g;
const LIGATURES: Record<string, string> = { æ: "ae", œ: "oe", þ: "th", ð: "d" };

function tokensOf(text: string): string[] {
  const isAscii = !/[^\0-\x7f]/.test(text);
  const folded = isAscii
    ? text.toLowerCase()
    : foldLetters(text.replace(/[™®©´\p{Cf}]/gu, "").normalize("NFKC"), { noaccents: true }).replace(
        /[æœþð]/g,
        (letter) => LIGATURES[letter],
      );
  const plain = folded
    .replace(/['’`]/g, "")
    .replaceAll("&", " and ")
    .replace(DOTTED_LETTERS, (initials) => initials.replaceAll(".", ""));
  return Array.from(plain.matchAll(isAscii ? ASCII_TOKEN : TOKEN), ([token, ordinal]) => ordinal ?? token);
}

/** The words of the candidates, and later of the values, each made once and weighed by its rarity among the candidates. */
export class Vocabulary {
  private readonly words = new Map<string, Word>();

  constructor(private readonly candidates: number) {}

  /** From near 0 for a word that every candidate holds, to 1 for one that at most one does. Ask once all are noted. */
  weightOf(meaning: Meaning): number {
    // The constant keeps a short list from making any of its words look common.
    const size = this.candidates + 8;
    return (meaning.weight ??= (meaning.share * Math.log(size / Math.max(1, meaning.holders.length))) / Math.log(size));
  }

  noteHolder({ words }: Phrase, candidate: number): void {
    for (const { meaning } of words) {
      // Most words have one holder, and pushing onto an empty array would reserve room for many.
      if (meaning.holders.length === 0) meaning.holders = [candidate];
      else if (meaning.holders[meaning.holders.length - 1] !== candidate) meaning.holders.push(candidate);
    }
  }

  find(text: string): Word | undefined {
    return this.words.get(text);
  }

  known(): Word[] {
    return [...this.words.values()];
  }

  read(record: readonly string[]): Phrase {
    const words: Word[] = [];
    const columns: number[] = [];
    let asides: Set<number> | undefined;
    record.forEach((text, column) => {
      text.split(BRACKETED).forEach((stretch, at) => {
        for (const token of tokensOf(stretch)) {
          if (at % 2 === 1) (asides ??= new Set()).add(words.length);
          words.push(this.wordFor(token));
          columns.push(column);
        }
      });
    });
    // The copies have no spare room, which matters for a million candidates.
    return { words: words.slice(), columns: columns.slice(), asides };
  }

  private wordFor(text: string): Word {
    return this.words.get(text) ?? this.add(text);
  }

  private add(text: string): Word {
    const name = usualSpelling(text.replace(/^0+(?=\d)/, ""));
    const meaning =
      name === text
        ? { isNumber: /^\d/.test(name), share: weightShare(name), holders: [], weight: undefined }
        : this.wordFor(name).meaning;
    let letters = 0;
    for (let at = 0; at < text.length; at++) letters |= 1 << (text.charCodeAt(at) & 31);
    const word = { text, meaning, letters };
    this.words.set(text, word);
    return word;
  }
}
