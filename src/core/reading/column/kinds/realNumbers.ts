/** Gives the numbers that may replace typed cells unasked. */

import { filterIndexes, type Task } from "../../../cells/task";
import type { Column } from "../column";
import type { Doubt } from "../doubt";
import { findDigitCodes } from "../numbers/codes";
import { areOneCurrency, currenciesOf, CurrencyWatch } from "../numbers/currencyClashes";
import { type Numbers, weighNumbers } from "../numbers/readNumbers";

interface RealNumbers {
  readonly values: Float64Array;
  readonly doubt: Doubt | null;
  readonly unsettledRows: readonly number[];
  readonly otherCurrencyRows: readonly number[];
}

export function* readRealNumbers(column: Column): Task<RealNumbers> {
  const read = yield* weighNumbers(column);
  const values = read.numbers.slice();
  for (const row of yield* column.remember(findDigitCodes)) values[row] = NaN;
  const otherCurrencyRows = areOneCurrency(read) ? [] : yield* rowsInOtherCurrencies(column, read);
  return { values, doubt: read.doubt, unsettledRows: read.unsignedRows, otherCurrencyRows };
}

function rowsInOtherCurrencies(column: Column, read: Numbers): Task<number[]> {
  const currencies = currenciesOf(read);
  const watch = new CurrencyWatch();
  return filterIndexes(column.length, (row) => watch.add(0, currencies[row], () => column.place) !== null);
}
