import type { Fault } from "../../../cells/errors";
import { filterIndexes, type Task } from "../../../cells/task";
import type { Column } from "../column";
import { dateFault } from "../dates/dateFault";
import { findDates } from "../dates/readDates";
import type { Doubt } from "../doubt";
import { findDigitCodes } from "../numbers/codes";
import { areOneCurrency, currenciesOf, CurrencyWatch } from "../numbers/currencyClashes";
import { numberFault } from "../numbers/numberFault";
import { type Numbers, weighNumbers } from "../numbers/readNumbers";
import { type ColumnKind, kindOf } from "./columnKind";

/** What the reader makes of a column's cells. */
export interface RealValues {
  readonly kind: ColumnKind;
  /** What each cell is worth in a column of numbers, durations or dates; NaN where it is none of that kind. */
  readonly values: Float64Array | null;
  readonly doubt: Doubt | null;
  /** The cells that need an option to be read at all, and the fault that names it. */
  readonly unsettledRows: readonly number[];
  faultAt(row: number): Fault;
  /** The rows whose currency is not that of the column's first amount. */
  readonly otherCurrencyRows: readonly number[];
}

export function* readRealValues(column: Column): Task<RealValues> {
  const kind = yield* kindOf(column);
  const dates = kind === "date" ? yield* findDates(column) : null;
  if (dates) {
    // Excel has no dates before its epoch.
    const values = dates.serials.slice();
    for (let row = 0; row < values.length; row++) if (values[row] < 0) values[row] = NaN;
    const faultAt = (row: number) => dateFault(column, row);
    return { kind, values, doubt: dates.doubt, unsettledRows: dates.foreignRows, faultAt, otherCurrencyRows: [] };
  }

  const faultAt = (row: number) => numberFault(column, row);
  if (kind !== "number" && kind !== "duration") {
    return { kind, values: null, doubt: null, unsettledRows: [], faultAt, otherCurrencyRows: [] };
  }
  const read = yield* weighNumbers(column);
  const values = read.numbers.slice();
  for (const row of yield* column.remember(findDigitCodes)) values[row] = NaN;
  const otherCurrencyRows = areOneCurrency(read) ? [] : yield* rowsInOtherCurrencies(column, read);
  return { kind, values, doubt: read.doubt, unsettledRows: read.unsignedRows, faultAt, otherCurrencyRows };
}

function rowsInOtherCurrencies(column: Column, read: Numbers): Task<number[]> {
  const currencies = currenciesOf(read);
  const watch = new CurrencyWatch();
  return filterIndexes(column.length, (row) => watch.add(0, currencies[row], () => column.place) !== null);
}
