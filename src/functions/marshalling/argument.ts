import {
  type Cell,
  flatten,
  type Grid,
  isBlank,
  isError,
  isFilled,
  quote,
  textOf,
  valueOf,
  widthOf,
} from "../../core/cells/cell";
import { phrase, withCommas } from "../../core/cells/diagnosis";
import { SiftError } from "../../core/cells/errors";
import type { Range } from "../../core/cells/range";
import { scanNumber } from "../../core/reading/numbers/numberText";
import { chooseWord } from "../options/option";

interface Bounds {
  readonly min?: number;
  readonly max?: number;
  readonly fallback?: number;
}

/** One argument as Excel passed it. Every parameter is declared a matrix, so single values arrive 1 × 1. */
export class Argument implements Range {
  readonly cells: Grid;
  private readonly isOmitted: boolean;

  constructor(
    readonly name: string,
    given: unknown,
  ) {
    const grid = (Array.isArray(given) ? given : [[given ?? null]]) as Grid;
    this.cells = widthOf(grid) > 0 ? grid : [[null]];
    this.isOmitted = (given ?? null) === null;
  }

  get size(): number {
    return this.cells.length * widthOf(this.cells);
  }

  /** Null when the argument was left out or is one blank cell. */
  get ifGiven(): this | null {
    return this.size === 1 && isBlank(this.cells[0][0]) ? null : this;
  }

  /** For a setting that has no default. */
  get required(): this {
    if (this.ifGiven) return this;
    throw new SiftError({ cause: phrase`${this} is blank`, remedy: "give it a value" });
  }

  /** Null only when the argument was left out: for data, where a blank cell is a blank value. */
  get ifPassed(): this | null {
    return this.isOmitted ? null : this;
  }

  /** The non-blank cells of a setting, in reading order. */
  values(): Cell[] {
    return this.withoutErrors().filter(isFilled);
  }

  private withoutErrors(): Cell[] {
    const values = flatten(this.cells);
    const error = values.find(isError);
    if (error)
      throw new SiftError({
        cause: phrase`${this} holds the error ${error.basicValue}`,
        remedy: "correct the cell that it comes from",
      });
    return values;
  }

  private single(): Cell {
    const values = this.values();
    if (values.length > 1)
      throw new SiftError({
        cause: phrase`${this} must be one value, not ${withCommas(values.length)}`,
        remedy: "give one cell",
      });
    return values[0] ?? null;
  }

  /** One value that goes into the result, and so may be an error. */
  toShow(): Cell {
    return this.size === 1 && isError(this.cells[0][0]) ? this.cells[0][0] : this.single();
  }

  text(): string {
    return textOf(this.single());
  }

  /** One of `words`; by default the first. */
  word<Word extends string>(words: readonly Word[], fallback = words[0]): Word {
    const typed = this.text();
    return typed === "" ? fallback : chooseWord(typed, words, this.name);
  }

  /** Several of `words`. A blank among them takes the default, so that the others keep their places. */
  words<Word extends string>(words: readonly Word[], fallback: Word | null = words[0]): Word[] {
    const given = this.values();
    if (given.length === 0 && fallback === null) {
      throw new SiftError({ cause: phrase`${this} is blank`, remedy: `give one of ${words.join(", ")}` });
    }
    const typed = fallback === null ? given : flatten(this.cells);
    return typed.map((cell) => (isBlank(cell) && fallback ? fallback : chooseWord(textOf(cell), words, this.name)));
  }

  /** Texts that are taken as they are, so that a space or a line break is one too. */
  texts(): string[] {
    return this.withoutErrors()
      .map(textOf)
      .filter((text) => text !== "");
  }

  number({ min = -Infinity, max = Infinity, fallback }: Bounds, whole = false): number {
    const cell = this.single();
    if (cell === null && fallback !== undefined) return fallback;
    const number = numberIn(cell);
    if (number >= min && number <= max && (!whole || Number.isInteger(number))) return number;
    const range = min === -Infinity ? "" : ` from ${min} ${max === Infinity ? "up" : `to ${withCommas(max)}`}`;
    const found = cell === null ? "is blank" : `cannot be ${quote(cell)}`;
    throw new SiftError({ cause: phrase`${this} ${found}`, remedy: `give a ${whole ? "whole " : ""}number${range}` });
  }

  integer(bounds: Bounds): number {
    return this.number(bounds, true);
  }
}

/** Whether a setting is a text that spells no number. */
export function isName(argument: Argument): boolean {
  return argument.text() !== "" && Number.isNaN(numberIn(argument.text()));
}

/** NaN unless the cell is a number, or text that spells one. */
export function numberIn(cell: Cell): number {
  const value = valueOf(cell);
  const scanned = typeof value === "number" || typeof value === "string" ? scanNumber(textOf(value)) : null;
  return scanned === null ? NaN : Number.isNaN(scanned.point) ? scanned.comma : scanned.point;
}
