/** Reads a column as numbers, for the functions that ask for them. */

import { type Cell, cellIn, type CellList, isFilled, textOf } from "../../../cells/cell";
import { toFifteenDigits } from "../../../cells/precision";
import { filterIndexes, inBlocks, type Task } from "../../../cells/task";
import type { DecimalMark, Locale } from "../../knowledge/locale";
import type { ReadingOptions } from "../../knowledge/options";
import type { AmountLayout } from "../../numbers/amountLayout";
import { amountIn } from "../../numbers/numberText";
import type { Column } from "../column";
import { type Doubt, refuseIfInDoubt } from "../doubt";
import { amountsIn, type AmountUse } from "./amountsAmongCodes";
import { decideMark, dependsOnMark } from "./decimalMark";
import { addDurations } from "./durations";
import { type NumberScan, scanNumbers } from "./numberScan";

export interface Numbers {
  /** NaN where the cell is blank or unreadable. Not to be changed, as all who ask get the same array. */
  readonly numbers: Float64Array;
  /** The filled cells that are no number, in order. */
  readonly unreadableRows: readonly number[];
  /** Those of them that lack only `negative=`. They are real amounts, so `skip` does not drop them. */
  readonly unsignedRows: readonly number[];
  /** The typed amounts that were read, but for the simplest. */
  readonly amounts: readonly AmountUse[];
  readonly areDurations: boolean;
  readonly doubt: Doubt | null;
}

/** Reads a column as numbers, and fails the call if that can be done in two ways. */
export function* readNumbers(column: Column): Task<Numbers> {
  const read = yield* weighNumbers(column);
  refuseIfInDoubt(read.doubt);
  return read;
}

/** As `readNumbers`, for callers whose answer may not depend on a doubt. */
export function weighNumbers(column: Column): Task<Numbers> {
  return column.remember(weigh);
}

function* weigh(column: Column): Task<Numbers> {
  const scan = yield* scanNumbers(column);
  if (scan.uses.length === 0) {
    const { numbers } = scan;
    return {
      numbers,
      unreadableRows: scan.otherRows,
      unsignedRows: [],
      amounts: [],
      areDurations: false,
      doubt: null,
    };
  }

  const candidates = amountsIn(column, scan);
  const { mark, objection, contradictingRow, slips = [] } = yield* decideMark(column, scan, candidates);
  const amounts = candidates.filter((use) => !slips.includes(use));
  const readWith = (decimalMark: DecimalMark) => amountsUnder(decimalMark, column, scan, amounts);
  const numbers = yield* readWith(mark);
  const areDurations = yield* addDurations(column, scan, numbers);

  let doubt: Doubt | null = null;
  if (objection) {
    const rows = amounts.filter(({ meaning }) => dependsOnMark(meaning)).flatMap((use) => use.rows);
    if (contradictingRow !== undefined) rows.push(contradictingRow);
    doubt = {
      diagnosis: objection,
      rows,
      otherwise: yield* readWith("comma"),
      isContradiction: contradictingRow !== undefined,
    };
  }
  const isUnreadable = (row: number) => Number.isNaN(numbers[row]) && isFilled(column.at(row));
  const unsigned = column.options.negative ? [] : amounts.filter(({ meaning }) => meaning.side);
  return {
    numbers,
    unreadableRows: yield* filterIndexes(numbers.length, isUnreadable),
    unsignedRows: unsigned.flatMap(({ rows }) => rows).sort((a, b) => a - b),
    amounts,
    areDurations,
    doubt,
  };
}

function* amountsUnder(
  mark: DecimalMark,
  column: Column,
  scan: NumberScan,
  amounts: readonly AmountUse[],
): Task<Float64Array> {
  const numbers = scan.numbers.slice();
  for (const { layout, meaning, rows } of amounts) {
    const ownMark = markFor(meaning, mark, column.options.locale);
    const direction = directionOf(meaning, column.options);
    yield* inBlocks(rows.length, (from, to) => {
      for (let at = from; at < to; at++) {
        const row = rows[at];
        numbers[row] = direction * amountIn(textOf(column.at(row)), layout, meaning, ownMark) + 0;
      }
    });
  }
  return numbers;
}

/** Without a locale, a text that can be read only one way is read that way. */
function markFor({ decimals, currency }: AmountLayout, mark: DecimalMark, locale: Locale | undefined): DecimalMark {
  if (!Number.isNaN(decimals[mark])) return mark;
  if (locale) return currency ? locale.currencyMark : mark;
  return mark === "point" ? "comma" : "point";
}

function directionOf({ side }: AmountLayout, { negative }: ReadingOptions): number {
  if (!side) return 1;
  if (!negative) return NaN;
  return side === negative ? -1 : 1;
}

/** The unreadable rows that spoil a figure: all of them, or under `skip` only the real amounts. */
export function spoilingRows(read: Numbers, { skip }: ReadingOptions): readonly number[] {
  return skip ? read.unsignedRows : read.unreadableRows;
}

/** The cells at 15 digits, with NaN for empty ones, if they hold nothing but numbers; else null. */
export function onlyNumbers({ lines, index }: CellList): Float64Array | null {
  const isNumberOrEmpty = (cell: Cell) => typeof cell === "number" || cell === null;
  if (lines.length === 0 || !isNumberOrEmpty(cellIn(lines, index, 0))) return null;
  const numbers = new Float64Array(lines.length);
  return copyNumbers(lines, index, numbers) ? numbers : null;
}

function copyNumbers(lines: CellList["lines"], index: number, numbers: Float64Array): boolean {
  for (let row = 0; row < numbers.length; row++) {
    const cell = cellIn(lines, index, row);
    if (typeof cell !== "number" && cell !== null) return false;
    numbers[row] = cell === null ? NaN : toFifteenDigits(cell);
  }
  return true;
}
