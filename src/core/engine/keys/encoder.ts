import { type Cell, type CellList, isBlankText, type Value, valueOf } from "../../cells/cell";
import { NumberInterner, TextInterner } from "../../cells/interning";
import { isPlainAscii, type KeyRules, normalizeText, pairsDotlessI, plainNumber } from "../../cells/normalize";
import { toFifteenDigits } from "../../cells/precision";
import { inBlocks, type Task } from "../../cells/task";

/** Past this many spellings, few are likely to come again, and remembering one costs more than normalising it. */
const MOST_SPELLINGS = 65_536;
const RECENT = 8192;
const LEADING_ZEROS = /^0+(?=\d+$)/;

/** The text last seen in each slot, and its code. */
interface Recent {
  readonly texts: string[];
  readonly codes: Int32Array;
}

/** The one definition of "the same key": equal keys get equal codes, numbered in first-seen order. */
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
    private readonly rules: KeyRules,
    private readonly textEqualsNumber = true,
  ) {
    this.texts = new TextInterner(!rules.case && !rules.exact && !pairsDotlessI(rules), this.values as string[]);
  }

  *encode(cells: CellList, codes: Int32Array = new Int32Array(cells.length)): Task<Int32Array> {
    let recent: Recent | null = null;
    yield* inBlocks(cells.length, (from, to) => {
      const hasFewKeys = from >= RECENT / 2 && this.values.length <= RECENT / 2;
      if (!hasFewKeys) return this.encodeBlock(cells, codes, from, to);
      recent ??= { texts: new Array<string>(RECENT).fill(""), codes: new Int32Array(RECENT) };
      this.encodeRepeats(cells, codes, from, to, recent);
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

  private encodeBlock(cells: CellList, codes: Int32Array, from: number, to: number): void {
    for (let row = from; row < to; row++) codes[row] = this.codeOf(cells.at(row) ?? null);
  }

  /** While the keys are few, most texts are found again by a few of their characters, without hashing them all. */
  private encodeRepeats(cells: CellList, codes: Int32Array, from: number, to: number, recent: Recent): void {
    for (let row = from; row < to; row++) {
      const cell = cells.at(row) ?? null;
      if (typeof cell !== "string" || cell.length < 4) {
        codes[row] = this.codeOf(cell);
        continue;
      }
      const { length } = cell;
      const ending = cell.charCodeAt(length - 1) + 13 * cell.charCodeAt(length - 2) + 167 * cell.charCodeAt(length - 3);
      const slot = (ending + 2161 * (length + 7 * cell.charCodeAt(0))) & (RECENT - 1);
      if (recent.texts[slot] !== cell) {
        recent.texts[slot] = cell;
        recent.codes[slot] = this.codeOfText(cell);
      }
      codes[row] = recent.codes[slot];
    }
  }

  private codeOfText(text: string): number {
    const code = this.texts.find(text);
    if (code >= 0) return code;
    if (isPlainAscii(text) && !pairsDotlessI(this.rules)) return this.codeOfMissingKey(text);
    return this.spellings.get(text) ?? this.codeOfSpelling(text);
  }

  private codeOfSpelling(text: string): number {
    if (isBlankText(text)) return this.codeOfBlank();
    const key = normalizeText(text, this.rules);
    let code = this.texts.find(key);
    if (code < 0) code = this.codeOfMissingKey(key);
    if (key !== text && this.spellings.size < MOST_SPELLINGS) this.spellings.set(text, code);
    return code;
  }

  private codeOfMissingKey(key: string): number {
    if (this.rules.nozeros && LEADING_ZEROS.test(key)) return this.codeOfText(key.replace(LEADING_ZEROS, ""));
    const number = this.textEqualsNumber && !this.rules.exact ? plainNumber(key) : null;
    return number === null ? this.texts.addMissing(key) : this.codeOfNumber(number);
  }

  private codeOfNumber(number: number): number {
    return this.numbers.idOf(this.rules.exact ? number : toFifteenDigits(number));
  }

  private codeOfBlank(): number {
    if (this.blank < 0) this.blank = this.values.push(null) - 1;
    return this.blank;
  }
}
