import type { Cell } from "../../cells/cell";
import { Fault } from "../../cells/errors";
import { forEachIndex, type Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import { areOneCurrency, currenciesOf, CurrencyWatch } from "../../reading/column/numbers/currencyClashes";
import { type Numbers, weighNumbers } from "../../reading/column/numbers/readNumbers";
import type { Groups } from "../keys/groups";

/** Puts in place of each group's figure the fault of its first row among `rows`, if it has one. */
export function* spoil(
  figures: Cell[],
  rows: readonly number[],
  { codes }: Groups,
  faultOf: (row: number) => Fault,
): Task<void> {
  const spoiled = new Set<number>();
  yield* forEachIndex(rows.length, (at) => {
    const group = codes[rows[at]];
    if (spoiled.has(group)) return;
    spoiled.add(group);
    figures[group] = faultOf(rows[at]);
  });
}

/** Spoils the figure of each group that has amounts in two currencies. `codes` run down the columns, one after another. */
export function* spoilMixedCurrencies(figures: Cell[], columns: readonly Column[], { codes }: Groups): Task<void> {
  const readings: Numbers[] = [];
  for (const column of columns) readings.push(yield* weighNumbers(column));
  if (areOneCurrency(...readings)) return;

  const watch = new CurrencyWatch();
  let offset = 0;
  for (const [at, column] of columns.entries()) {
    const currencies = currenciesOf(readings[at]);
    yield* forEachIndex(column.length, (row) => {
      const group = codes[offset + row];
      if (figures[group] instanceof Fault) return;
      figures[group] = watch.add(group, currencies[row], () => column.placeOf(row)) ?? figures[group];
    });
    offset += column.length;
  }
}
