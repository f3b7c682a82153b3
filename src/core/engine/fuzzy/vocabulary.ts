import { usualSpelling, weightShare } from "./lexicon";
import { isOneToken, tokensOf } from "./tokens";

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

const BRACKETED = /\(([^()]*)\)/;
const MOST_REMEMBERED = 50_000;

/** The words of the candidates, and later of the values, each made once and weighed by its rarity among the candidates. */
export class Vocabulary {
  private readonly words = new Map<string, Word>();
  /** What stood between spaces with accents or punctuation, which is slow to read. */
  private readonly irregular = new Map<string, Word[]>();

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
      (text.includes("(") ? text.split(BRACKETED) : [text]).forEach((stretch, at) => {
        this.readInto(words, stretch);
        while (columns.length < words.length) {
          if (at % 2 === 1) (asides ??= new Set()).add(columns.length);
          columns.push(column);
        }
      });
    });
    // The copies have no spare room, which matters for a million candidates.
    return { words: words.slice(), columns: columns.slice(), asides };
  }

  private readInto(words: Word[], text: string): void {
    for (let from = 0, to; from < text.length; from = to + 1) {
      to = text.indexOf(" ", from);
      if (to < 0) to = text.length;
      const piece = text.slice(from, to);
      if (isOneToken(piece)) words.push(this.wordFor(piece.toLowerCase()));
      else for (const word of this.irregular.get(piece) ?? this.readIrregular(piece)) words.push(word);
    }
  }

  private readIrregular(piece: string): Word[] {
    const words = tokensOf(piece).map((token) => this.wordFor(token));
    if (this.irregular.size < MOST_REMEMBERED) this.irregular.set(piece, words);
    return words;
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
