/** Gives the numbers that may replace typed cells unasked. */

import { filterIndexes, type Task } from "../../../cells/task";
import type { Column } from "../column";
import type { Doubt } from "../doubt";
import { findDigitCodes } from "../numbers/codes";
import { areOneCurrency, currenciesOf, CurrencyWatch } from "../numbers/currencyClashes";
import { scanNumbers } from "../numbers/numberScan";
import { type Numbers, weighNumbers } from "../numbers/readNumbers";
import { findKeptCells } from "../unasked/keptCells";
import { isKeptColumn } from "../unasked/keptColumns";
import { censusOf } from "./columnKind";
import { holdsVersions } from "./versions";

interface RealNumbers {
  /** What the column turns out to be, if not numbers. */
  readonly kind?: "code" | "text";
  /** NaN for a cell that stays as typed, and null if they all do. */
  readonly values: Float64Array | null;
  readonly doubt: Doubt | null;
  readonly unsettledRows: readonly number[];
  readonly otherCurrencyRows: readonly number[];
}

/** One mistyped 12.5.3 does not make versions of more cells than this. */
const CELLS_PER_VERSION = 10;
const AS_TYPED = { values: null, doubt: null, unsettledRows: [], otherCurrencyRows: [] };

/** For a column that `kindOf` takes for numbers or durations. Unasked it may turn out to be codes or text. */
export function* readRealNumbers(column: Column): Task<RealNumbers> {
  const [scan, read] = [yield* scanNumbers(column), yield* weighNumbers(column)];
  const figures = { column, scan, read };
  const mayBeVersions = CELLS_PER_VERSION * scan.otherRows.length >= column.length;
  if ((yield* isKeptColumn(figures)) || (mayBeVersions && (yield* holdsVersions(column, scan.otherRows)))) {
    return { ...AS_TYPED, kind: "code" };
  }
  const keptRows = yield* findKeptCells(figures);
  if (keptRows.length > 0 && !(yield* staysMostlyNumbers(column, keptRows.length)))
    return { ...AS_TYPED, kind: "text" };

  // The kept cells have no say in how the others are read.
  const rest = keptRows.length > 0 && !read.areDurations ? yield* weighNumbers(without(column, keptRows)) : read;
  const values = rest.numbers.slice();
  for (const row of keptRows) values[row] = NaN;
  for (const row of yield* column.remember(findDigitCodes)) values[row] = NaN;
  const otherCurrencyRows = areOneCurrency(rest) ? [] : yield* rowsInOtherCurrencies(column, rest);
  return { values, doubt: rest.doubt, unsettledRows: rest.unsignedRows, otherCurrencyRows };
}

function* staysMostlyNumbers(column: Column, keptCount: number): Task<boolean> {
  const { numbers, texts, logicals } = yield* censusOf(column);
  return numbers - keptCount >= texts + logicals + keptCount;
}

function without(column: Column, rows: readonly number[]): Column {
  const cells = column.cells.slice();
  for (const row of rows) cells[row] = null;
  return column.withCells(cells);
}

function rowsInOtherCurrencies(column: Column, read: Numbers): Task<number[]> {
  const currencies = currenciesOf(read);
  const watch = new CurrencyWatch();
  return filterIndexes(column.length, (row) => watch.add(0, currencies[row], () => column.place) !== null);
}
