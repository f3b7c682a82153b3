/** Numbers every value, so that the search compares integers. Spellings that are one key to the functions share a number. */

import { normalizeText, textOf } from "../../functions/forPane";
import type { CellValue } from "../../workbook/workbook";
import { monthNamesOf, serialOf } from "./calendar";
import { Effort } from "./effort";

export const BLANK = 0;
export const UNWANTED = -1;

const PERIOD = /^(\d{4})-(?:(0[1-9]|1[0-2])|(q[1-4]))$/i;
const LONGEST_NUMBER = 15;
/** Too much would pass for a smaller number with no decimals, or with one. */
const LEAST_ROUNDED = 10;

interface Rounded {
  readonly id: number;
  readonly number: number;
  readonly tolerance: number;
}

export class Lexicon {
  readonly effort = new Effort();
  /** By id; NaN for a text. */
  readonly numbers: number[] = [NaN];
  /** By id: the id of the wanted value that it would pass for, or UNWANTED. */
  readonly wanted: number[] = [BLANK];
  private readonly texts: (string | undefined)[] = [""];
  private readonly sortKeys = new Map<number, string>();
  private readonly byNumber = new Map<number, number>();
  private readonly bySpelling = new Map<string, number>();
  private readonly byKey = new Map<string, number>([["", BLANK]]);
  private readonly typedNumbers = new Map<string, number>();
  private readonly wantedNumbers = new Map<number, number>();
  private readonly meant = new Set<number>();
  private readonly rounded: Rounded[] = [];

  constructor(
    readonly is1904: boolean,
    /** What stands between the values of the wanted cells that hold lists. */
    readonly separator: string,
  ) {}

  /** Says that a text of the data is an amount or a date. To be called before any id is given. */
  read(text: string, number: number): void {
    if (!this.typedNumbers.has(text)) this.typedNumbers.set(text, number);
  }

  /** To be called for all wanted cells before any other. `meaning` is the number that a text could stand for. */
  want(cell: CellValue, meaning?: number): number {
    const id = this.idOf(cell);
    const number = this.isNumber(id) ? this.numbers[id] : meaning;
    this.wanted[id] = id;
    if (number === undefined) return id;
    this.meant.add(id);
    if (this.wantedNumbers.has(number)) return id;
    this.wantedNumbers.set(number, id);
    const tolerance = roundingOf(number);
    if (tolerance > 0) this.rounded.push({ id, number, tolerance });
    return id;
  }

  idOf(cell: CellValue): number {
    if (typeof cell === "number") return this.idOfNumber(cell, false);
    if (cell === null) return BLANK;
    const text = typeof cell === "string" ? cell : textOf(cell);
    let id = this.bySpelling.get(text);
    if (id === undefined) {
      const number = this.typedNumbers.get(text);
      id = number === undefined ? this.idOfText(text) : this.idOfNumber(number, false);
      this.bySpelling.set(text, id);
    }
    return id;
  }

  /** NaN gives a blank. */
  idOfNumber(exact: number, isWorkedOut = true): number {
    if (!Number.isFinite(exact)) return BLANK;
    const number = withoutNoise(exact);
    let id = this.byNumber.get(number);
    if (id === undefined) {
      id = this.add(exact, undefined, this.wantedFor(number, isWorkedOut));
      this.byNumber.set(number, id);
    }
    return id;
  }

  /** The wanted value that a number would pass for. People type 66.7 for 66.666…, or even 67 if they have worked it out. */
  wantedFor(exact: number, isWorkedOut = true): number {
    if (!Number.isFinite(exact)) return BLANK;
    const same = this.wantedNumbers.get(withoutNoise(exact));
    if (same !== undefined || Number.isInteger(exact)) return same ?? UNWANTED;
    for (const { id, number, tolerance } of this.rounded) if (Math.abs(number - exact) <= tolerance) return id;
    const mayBeWhole = isWorkedOut && Math.abs(exact) >= LEAST_ROUNDED;
    return (mayBeWhole ? this.wantedNumbers.get(Math.round(exact)) : undefined) ?? UNWANTED;
  }

  isNumber(id: number): boolean {
    return !Number.isNaN(this.numbers[id]);
  }

  /** For a wanted value, which may be a typed amount that the data does not have. */
  isMeantAsNumber(id: number): boolean {
    return this.meant.has(id);
  }

  textOf(id: number): string {
    return this.texts[id] ?? String(this.numbers[id]);
  }

  /** As a sort has them: numbers, and then texts with the numbers in them by value. Neither may be blank. */
  compare(a: number, b: number): number {
    if (a === b) return 0;
    const difference = this.numbers[a] - this.numbers[b];
    if (!Number.isNaN(difference)) return difference;
    if (this.isNumber(a) || this.isNumber(b)) return this.isNumber(a) ? -1 : 1;
    return this.sortKeyOf(a) < this.sortKeyOf(b) ? -1 : 1;
  }

  private sortKeyOf(id: number): string {
    let key = this.sortKeys.get(id);
    if (key === undefined) {
      key = this.textOf(id)
        .toLowerCase()
        .replace(/\d+/g, (digits) => digits.padStart(LONGEST_NUMBER, "0"));
      this.sortKeys.set(id, key);
    }
    return key;
  }

  private idOfText(text: string): number {
    const key = normalizeText(text, {});
    let id = this.byKey.get(key);
    if (id === undefined) {
      id = this.add(NaN, text.trim(), this.wantedPeriod(key));
      this.byKey.set(key, id);
    }
    return id;
  }

  /** People type Jan for 2026-01 and Q1 for 2026-Q1, and Excel turns a typed month into its first day. */
  private wantedPeriod(key: string): number {
    const [, year, month, quarter] = PERIOD.exec(key) ?? [];
    if (!year) return UNWANTED;
    const names = quarter ? [quarter, `${quarter} ${year}`, `${year} ${quarter}`] : monthNamesOf(Number(month));
    const named = names
      .map((name) => this.wanted[this.byKey.get(normalizeText(name, {})) ?? -1])
      .find((id) => id > BLANK);
    return named ?? (quarter ? UNWANTED : this.wantedFor(serialOf(Number(year), Number(month), this.is1904)));
  }

  private add(number: number, text: string | undefined, wanted: number): number {
    this.texts.push(text);
    this.wanted.push(wanted);
    return this.numbers.push(number) - 1;
  }
}

/** 0.1 + 0.2 is to be 0.3. */
function withoutNoise(number: number): number {
  return Number.isInteger(number) || Math.abs(number) > 1e7 ? number : Math.round(number * 1e8) / 1e8;
}

/** How far off a number with decimals may be, if it was rounded. */
function roundingOf(number: number): number {
  const decimals = String(number).split(".")[1]?.length ?? 0;
  const isLongEnough = decimals > 1 || (decimals === 1 && Math.abs(number) >= LEAST_ROUNDED);
  return isLongEnough ? Math.max(0.500001 * 10 ** -decimals, 1e-9 * Math.abs(number)) : 0;
}
