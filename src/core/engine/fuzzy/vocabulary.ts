/** Reads records as words, and counts the candidates that hold each. */

import { type KnownName, knownName } from "./knownNames";
import { contrastSetOf, usualSpelling, weightShare } from "./lexicon";
import { isOneToken, tokensOf } from "./tokens";

/** What the spellings of one thing, such as "st" and "street", have in common. */
export interface Meaning {
  /** Its term in the index of the candidates. */
  readonly id: number;
  readonly isNumber: boolean;
  readonly contrastSet: number;
  readonly known: KnownName | undefined;
  readonly share: number;
  /** How many candidates hold it, and the last of them. */
  holderCount: number;
  lastHolder: number;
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
/** What is kept only to save time stops at this many entries. What recurs most has come up by then. */
export const MOST_REMEMBERED = 50_000;
/** Letters and digits together, but no number before a unit, such as 500ml. */
const CODE = /^(?=.*\d)(?=.*[a-z])(?![\d.]+(?:[a-z]{1,3}|inch|mbps)$)[a-z\d.]{4,}$/;
/** There is no kind of space between these two. */
const SPACE = 0x20;
const NO_BREAK_SPACE = 0xa0;
const NO_CODES: readonly Word[] = [];

/** The words of the candidates, and later of the values, each made once and weighed by its rarity among the candidates. */
export class Vocabulary {
  private readonly words = new Map<string, Word>();
  private readonly codes = new Map<string, Word>();
  private readonly layouts = new Map<number | string, readonly number[]>();
  private readonly pieces = new Map<string, Piece>();
  private termCount = 0;
  private roomForWords = Infinity;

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
    meaning.weight ??= meaning.share * rarityOf(meaning.holderCount, this.candidates);
    return meaning.weight;
  }

  /** Counts a candidate among the holders of its words and codes, and gives the id of each once. */
  noteHolder({ words, codes }: Phrase, candidate: number): number[] {
    const ids: number[] = [];
    for (const { meaning } of codes.length > 0 ? [...words, ...codes] : words) {
      if (meaning.lastHolder === candidate) continue;
      meaning.lastHolder = candidate;
      meaning.holderCount++;
      ids.push(meaning.id);
    }
    return ids;
  }

  /** Call when all holders are noted. A later word is in no candidate, so it need not be kept. */
  close(): void {
    this.roomForWords = MOST_REMEMBERED;
  }

  /** An id that no meaning has. */
  newTerm(): number {
    return this.termCount++;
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
    let spelling = "";
    let asides: Set<number> | undefined;
    for (let column = 0; column < record.length; column++) {
      const text = record[column];
      if (column > 0) spelling += spelling === "" ? "\t" : " \t";
      const stretches = text.includes("(") ? text.split(BRACKETED) : [text];
      for (let at = 0; at < stretches.length; at++) {
        for (const written of piecesOf(stretches[at])) {
          const piece = this.pieceFor(written);
          if (piece.code && !this.isProse(column) && !codes.includes(piece.code)) codes.push(piece.code);
          if (piece.spelling !== "") spelling += spelling === "" ? piece.spelling : ` ${piece.spelling}`;
          for (const word of piece.words) {
            if (at % 2 === 1) asides = (asides ?? new Set<number>()).add(words.length);
            words.push(word);
            columns.push(column);
          }
        }
      }
    }
    return {
      words,
      columns: this.sharedLayout(columns),
      asides,
      codes: codes.length > 0 ? codes : NO_CODES,
      spelling,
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
    const known = this.pieces.get(written);
    if (known) return known;
    const isPlain = isOneToken(written);
    const piece = isPlain ? this.plainPiece(written) : this.irregularPiece(written);
    // Plain numbers seldom recur, and are quick to read.
    const isWorthKeeping = !(isPlain && piece.words[0].meaning.isNumber);
    if (isWorthKeeping && this.pieces.size < MOST_REMEMBERED) this.pieces.set(written, piece);
    return piece;
  }

  private plainPiece(written: string): Piece {
    const word = this.wordFor(written.toLowerCase());
    return { words: [word], spelling: word.text, code: undefined };
  }

  private irregularPiece(written: string): Piece {
    const tokens = tokensOf(written);
    const spelling = tokens.join("");
    const code = CODE.test(spelling) ? this.codeFor(spelling) : undefined;
    return { words: tokens.map((token) => this.wordFor(token)), spelling, code };
  }

  private codeFor(text: string): Word {
    return (
      this.codes.get(text) ?? this.keep({ text, meaning: meaningOf(text, this.newTerm()), letters: 0 }, this.codes)
    );
  }

  private wordFor(text: string): Word {
    return this.words.get(text) ?? this.add(text);
  }

  private add(text: string): Word {
    const name = usualSpelling(text.startsWith("0") ? text.replace(/^0+(?=\d)/, "") : text);
    const meaning = name === text ? meaningOf(name, this.newTerm()) : this.wordFor(name).meaning;
    let letters = 0;
    for (let at = 0; at < text.length; at++) letters |= 1 << (text.charCodeAt(at) & 31);
    return this.keep({ text, meaning, letters }, this.words);
  }

  private keep(word: Word, byText: Map<string, Word>): Word {
    if (this.roomForWords-- > 0) byText.set(word.text, word);
    return word;
  }
}

/** What stands between the spaces of a text. For short texts this is several times quicker than `split`. */
function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let at = 0; at <= text.length; at++) {
    if (at < text.length && !isSpace(text, at)) continue;
    if (at > start) pieces.push(text.slice(start, at));
    start = at + 1;
  }
  return pieces;
}

function isSpace(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  if (code > SPACE && code < NO_BREAK_SPACE) return false;
  return code === SPACE || /\s/.test(text[at]);
}

function isDigitAt(text: string, at: number): boolean {
  return text.charAt(at) >= "0" && text.charAt(at) <= "9";
}

function meaningOf(name: string, id: number): Meaning {
  return {
    id,
    isNumber: isDigitAt(name, name.startsWith("-") ? 1 : 0),
    contrastSet: contrastSetOf(name),
    known: knownName(name),
    share: weightShare(name),
    holderCount: 0,
    lastHolder: -1,
    weight: undefined,
  };
}

function rarityOf(holders: number, candidates: number): number {
  // The constant keeps a short list from making any of its words look common.
  const size = candidates + 8;
  return Math.log(size / Math.max(1, holders)) / Math.log(size);
}
