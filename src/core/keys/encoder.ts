import { type Cell, isBlankText, type Row, type Value, valueOf } from "../cell";
import { inBlocks, type Task } from "../task";
import { toFifteenDigits } from "../values/precision";
import { NumberInterner, TextInterner } from "./interning";
import { isPlainAscii, type KeyRules, normalizeText, plainNumber } from "./normalize";

/** The one definition of "the same key": equal keys get equal codes, numbered in first-seen order. */
export class KeyEncoder {
  /** The value behind each code. Text is normalised, except that A to Z may keep their case. */
  readonly values: Value[] = [];
  /** The code of blanks, or -1 until one is met. */
  blank = -1;

  private readonly texts: TextInterner;
  private readonly textCodes: number[] = [];
  private readonly numbers = new NumberInterner();
  private readonly numberCodes: number[] = [];
  private readonly otherCodes = new Map<string | boolean, number>();

  /** Ordering turns `textEqualsNumber` off, because it reads "1.234" by the column's decimal mark. */
  constructor(
    private readonly rules: KeyRules,
    private readonly textEqualsNumber = true,
  ) {
    this.texts = new TextInterner(!rules.case && !rules.exact);
  }

  *encode(cells: Row, codes: Int32Array = new Int32Array(cells.length)): Task<Int32Array> {
    yield* inBlocks(cells.length, (from, to) => this.encodeBlock(cells, codes, from, to));
    return codes;
  }

  codeOf(cell: Cell): number {
    if (typeof cell === "string") return this.codeOfText(cell);
    if (typeof cell === "number") return this.codeOfNumber(cell);
    const value = valueOf(cell);
    if (value === null) return this.codeOfBlank();
    if (typeof value === "string" || typeof value === "number") return this.codeOf(value);
    const name = typeof value === "boolean" ? value : value.basicValue;
    const code = this.otherCodes.get(name) ?? this.newCode(value);
    this.otherCodes.set(name, code);
    return code;
  }

  private encodeBlock(cells: Row, codes: Int32Array, from: number, to: number): void {
    for (let row = from; row < to; row++) codes[row] = this.codeOf(cells[row]);
  }

  private codeOfText(text: string): number {
    const id = this.texts.idOf(text);
    if (id < this.textCodes.length) return this.textCodes[id];
    this.textCodes.push(-1);
    return (this.textCodes[id] = this.codeOfNewSpelling(text, id));
  }

  private codeOfNewSpelling(text: string, id: number): number {
    if (isPlainAscii(text)) return this.codeOfNewKey(text);
    if (isBlankText(text)) return this.codeOfBlank();
    const key = normalizeText(text, this.rules);
    const keyId = this.texts.idOf(key);
    if (keyId === id) return this.codeOfNewKey(key);
    return (this.textCodes[keyId] ??= this.codeOfNewKey(key));
  }

  private codeOfNewKey(key: string): number {
    const number = this.textEqualsNumber && !this.rules.exact ? plainNumber(key) : null;
    return number === null ? this.newCode(key) : this.codeOfNumber(number);
  }

  private codeOfNumber(number: number): number {
    const key = this.rules.exact ? number : toFifteenDigits(number);
    const id = this.numbers.idOf(key);
    if (id === this.numberCodes.length) this.numberCodes.push(this.newCode(key));
    return this.numberCodes[id];
  }

  private codeOfBlank(): number {
    if (this.blank < 0) this.blank = this.newCode(null);
    return this.blank;
  }

  private newCode(value: Value): number {
    return this.values.push(value) - 1;
  }
}
