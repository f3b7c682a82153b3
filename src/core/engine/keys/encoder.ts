/** Gives each distinct key of a list of cells an integer code. */

import { type Cell, cellIn, type CellList, isBlankText, type Value, valueOf } from "../../cells/cell";
import { NumberInterner, sameButForAsciiCase, TextInterner } from "../../cells/interning";
import { isPlainAscii, type KeyOptions, normalizeText, pairsDotlessI, plainNumber } from "../../cells/normalize";
import { keyNumber } from "../../cells/precision";
import { addRecentText, copyRecentCodes, noRecentTexts, type RecentTexts } from "../../cells/recentTexts";
import { inBlocks, type Task } from "../../cells/task";

/** Past this many spellings, few are likely to come again, and remembering one costs more than normalising it. */
const MOST_SPELLINGS = 65_536;
const FEW_KEYS = 4096;
const LAST_DIGIT = "9".charCodeAt(0);
const LEADING_ZEROS = /^0+(?=\d+$)/;

/** True only of texts that no option makes one key: plain ones that are no numbers, and differ in more than case. */
function arePlainlyDifferent(a: string, b: string): boolean {
  const startsAsWord = a.charCodeAt(0) > LAST_DIGIT || b.charCodeAt(0) > LAST_DIGIT;
  return startsAsWord && !sameButForAsciiCase(a, b) && isPlainAscii(a) && isPlainAscii(b);
}

/** Equal keys get equal codes, numbered in first-seen order. */
export class KeyEncoder {
  /** The value behind each code. Text is normalised, except that A to Z may keep their case. */
  readonly values: Value[] = [];
  /** The code of blanks, or -1 until one is met. */
  blank = -1;
  hasErrors = false;

  private readonly texts: TextInterner;
  private readonly numbers = new NumberInterner(this.values as number[]);
  /** The codes of texts that had to be normalised. */
  private readonly spellings = new Map<string, number>();
  private readonly otherCodes = new Map<string | boolean, number>();

  /** Ordering turns `textEqualsNumber` off, because it reads "1.234" by the column's decimal mark. */
  constructor(
    private readonly options: KeyOptions,
    private readonly textEqualsNumber = true,
  ) {
    this.texts = new TextInterner(!options.case && !options.exact && !pairsDotlessI(options), this.values as string[]);
  }

  *encode({ lines, index }: CellList, codes: Int32Array = new Int32Array(lines.length)): Task<Int32Array> {
    let recent: RecentTexts | null = null;
    yield* inBlocks(lines.length, (from, to) => {
      const hasFewKeys = from >= FEW_KEYS && this.values.length <= FEW_KEYS;
      if (!hasFewKeys || typeof cellIn(lines, index, from) !== "string")
        return this.encodeBlock(lines, index, codes, from, to);
      recent ??= noRecentTexts();
      let row = copyRecentCodes(lines, index, codes, from, to, recent);
      while (row < to) {
        const cell = cellIn(lines, index, row);
        codes[row] = this.codeOf(cell);
        if (typeof cell === "string") addRecentText(recent, cell, codes[row]);
        row = copyRecentCodes(lines, index, codes, row + 1, to, recent);
      }
    });
    return codes;
  }

  codeOf(cell: Cell): number {
    if (typeof cell === "string") return this.codeOfText(cell);
    if (typeof cell === "number") return this.codeOfNumber(cell);
    const value = valueOf(cell);
    if (value === null) return this.codeOfBlank();
    if (typeof value === "string" || typeof value === "number") return this.codeOf(value);
    if (typeof value !== "boolean") this.hasErrors = true;
    const name = typeof value === "boolean" ? value : value.basicValue;
    const code = this.otherCodes.get(name) ?? this.values.push(value) - 1;
    this.otherCodes.set(name, code);
    return code;
  }

  /** Whether two cells have one key. Numbers and plain words are told apart without being remembered. */
  areSame(a: Cell, b: Cell): boolean {
    if (a === b) return true;
    if (typeof a === "number" && typeof b === "number") return !this.options.exact && keyNumber(a) === keyNumber(b);
    if (typeof a === "string" && typeof b === "string" && arePlainlyDifferent(a, b)) return false;
    return this.codeOf(a) === this.codeOf(b);
  }

  private encodeBlock(lines: CellList["lines"], index: number, codes: Int32Array, from: number, to: number): void {
    const { texts } = this;
    for (let row = from; row < to; row++) {
      const cell = cellIn(lines, index, row);
      const known = typeof cell === "string" ? texts.find(cell) : -1;
      if (known >= 0) codes[row] = known;
      else codes[row] = typeof cell === "string" ? this.codeOfNewText(cell) : this.codeOf(cell);
    }
  }

  private codeOfText(text: string): number {
    const code = this.texts.find(text);
    return code >= 0 ? code : this.codeOfNewText(text);
  }

  /** For the text that the table has just missed. */
  private codeOfNewText(text: string): number {
    if (isPlainAscii(text) && !pairsDotlessI(this.options)) return this.codeOfMissingKey(text);
    return this.spellings.get(text) ?? this.codeOfSpelling(text);
  }

  private codeOfSpelling(text: string): number {
    if (isBlankText(text)) return this.codeOfBlank();
    const key = normalizeText(text, this.options);
    let code = this.texts.find(key);
    if (code < 0) code = this.codeOfMissingKey(key);
    if (key !== text && this.spellings.size < MOST_SPELLINGS) this.spellings.set(text, code);
    return code;
  }

  private codeOfMissingKey(key: string): number {
    if (this.options.nozeros && LEADING_ZEROS.test(key)) return this.codeOfText(key.replace(LEADING_ZEROS, ""));
    const number = this.textEqualsNumber && !this.options.exact ? plainNumber(key) : null;
    return number === null ? this.texts.addMissing(key) : this.codeOfNumber(number);
  }

  private codeOfNumber(number: number): number {
    return this.numbers.idOf(this.options.exact ? number : keyNumber(number));
  }

  private codeOfBlank(): number {
    if (this.blank < 0) this.blank = this.values.push(null) - 1;
    return this.blank;
  }
}
