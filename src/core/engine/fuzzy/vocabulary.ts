import { type KnownName, knownName } from "./knownNames";
import { contrastSetOf, usualSpelling, weightShare } from "./lexicon";
import { isOneToken, tokensOf } from "./tokens";

/** What the spellings of one thing, such as "st" and "street", have in common. */
export interface Meaning {
  readonly isNumber: boolean;
  readonly contrastSet: number;
  readonly known: KnownName | undefined;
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
  /** Its model and part numbers, whole. */
  readonly codes: readonly Word[];
  /** Its letters and digits, with a space where it had one and a tab between columns. */
  readonly spelling: string;
}

/** What stands between two spaces. */
interface Piece {
  readonly words: readonly Word[];
  readonly spelling: string;
  readonly code?: Word;
}

const BRACKETED = /\(([^()]*)\)/;
const MOST_REMEMBERED = 50_000;
/** Letters and digits together, but no number before a unit, such as 500ml. */
const CODE = /^(?=.*\d)(?=.*[a-z])(?![\d.]+(?:[a-z]{1,3}|inch|mbps)$)[a-z\d.]{4,}$/;
const NO_CODES: readonly Word[] = [];

/** The words of the candidates, and later of the values, each made once and weighed by its rarity among the candidates. */
export class Vocabulary {
  private readonly words = new Map<string, Word>();
  private readonly codes = new Map<string, Word>();
  private readonly layouts = new Map<number | string, readonly number[]>();
  /** The pieces with accents or punctuation, which are slow to read. */
  private readonly irregular = new Map<string, Piece>();

  /** Codes are not looked for in the columns that `isProse` marks. */
  constructor(
    private readonly candidates: number,
    private readonly isProse: (column: number) => boolean = () => false,
  ) {}

  get size(): number {
    return this.words.size;
  }

  /** From near 0 for a word that every candidate holds, to 1 for one that at most one does. Ask once all are noted. */
  weightOf(meaning: Meaning): number {
    meaning.weight ??= meaning.share * rarityOf(meaning.holders.length, this.candidates);
    return meaning.weight;
  }

  noteHolder({ words, codes }: Phrase, candidate: number): void {
    for (const { meaning } of codes.length > 0 ? [...words, ...codes] : words) {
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
    const codes: Word[] = [];
    const spellings: string[] = [];
    let asides: Set<number> | undefined;
    record.forEach((text, column) => {
      if (column > 0) spellings.push("\t");
      const stretches = text.includes("(") ? text.split(BRACKETED) : [text];
      for (let at = 0; at < stretches.length; at++) {
        for (const written of stretches[at].split(/\s/)) {
          const piece = this.pieceFor(written);
          if (piece.code && !this.isProse(column) && !codes.includes(piece.code)) codes.push(piece.code);
          if (piece.spelling !== "") spellings.push(piece.spelling);
          for (const word of piece.words) {
            if (at % 2 === 1) asides = (asides ?? new Set<number>()).add(words.length);
            words.push(word);
            columns.push(column);
          }
        }
      }
    });
    // The copies have no spare room, which matters for a million candidates.
    return {
      words: words.slice(),
      columns: this.sharedLayout(columns),
      asides,
      codes: codes.length > 0 ? codes.slice() : NO_CODES,
      spelling: spellings.join(" "),
    };
  }

  /** Most phrases have as many words in each column as some other. */
  private sharedLayout(columns: readonly number[]): readonly number[] {
    const key = columns[columns.length - 1] === 0 ? columns.length : columns.join();
    const layout = this.layouts.get(key) ?? columns;
    if (layout === columns && this.layouts.size < MOST_REMEMBERED) this.layouts.set(key, layout);
    return layout;
  }

  private pieceFor(written: string): Piece {
    if (isOneToken(written)) {
      const word = this.wordFor(written.toLowerCase());
      return { words: [word], spelling: word.text, code: undefined };
    }
    let piece = this.irregular.get(written);
    if (!piece) {
      const tokens = tokensOf(written);
      const spelling = tokens.join("");
      piece = {
        words: tokens.map((token) => this.wordFor(token)),
        spelling,
        code: CODE.test(spelling) ? this.codeFor(spelling) : undefined,
      };
      if (this.irregular.size < MOST_REMEMBERED) this.irregular.set(written, piece);
    }
    return piece;
  }

  private codeFor(text: string): Word {
    const code = this.codes.get(text) ?? { text, meaning: meaningOf(text), letters: 0 };
    this.codes.set(text, code);
    return code;
  }

  private wordFor(text: string): Word {
    return this.words.get(text) ?? this.add(text);
  }

  private add(text: string): Word {
    const name = usualSpelling(text.replace(/^0+(?=\d)/, ""));
    const meaning = name === text ? meaningOf(name) : this.wordFor(name).meaning;
    let letters = 0;
    for (let at = 0; at < text.length; at++) letters |= 1 << (text.charCodeAt(at) & 31);
    const word = { text, meaning, letters };
    this.words.set(text, word);
    return word;
  }
}

function meaningOf(name: string): Meaning {
  return {
    isNumber: /^-?\d/.test(name),
    contrastSet: contrastSetOf(name),
    known: knownName(name),
    share: weightShare(name),
    holders: [],
    weight: undefined,
  };
}

export function rarityOf(holders: number, candidates: number): number {
  // The constant keeps a short list from making any of its words look common.
  const size = candidates + 8;
  return Math.log(size / Math.max(1, holders)) / Math.log(size);
}
