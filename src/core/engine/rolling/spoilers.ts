import type { Cell } from "../../cells/cell";
import type { Fault } from "../../cells/errors";
import { forEachIndex, type Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import { areOneCurrency, currenciesOf, currencyFault } from "../../reading/column/numbers/currencyClashes";
import { weighNumbers } from "../../reading/column/numbers/readNumbers";
import { agreedCurrency, type Currency } from "../../reading/knowledge/currencies";
import type { Sequence, Windows } from "./sequence";

/** A fault that a row brings to each window that holds it and reaches back to `since`. */
export interface Spoiler {
  readonly since: number;
  readonly fault: Fault;
}

export function spoilWindows(
  figures: Cell[],
  windows: Windows,
  spoilerAt: (place: number) => Spoiler | null,
): Task<void> {
  let latest: Spoiler | null = null;
  return forEachIndex(figures.length, (place) => {
    const spoiler = spoilerAt(place);
    if (spoiler && spoiler.since >= (latest?.since ?? 0)) latest = spoiler;
    if (latest && latest.since >= windows.starts[place]) figures[place] = latest.fault;
  });
}

/** Asked place by place, gives the nearest earlier amount that is in another currency. */
export function* currencyClashesAlong(column: Column, { rows }: Sequence): Task<(place: number) => Spoiler | null> {
  const read = yield* weighNumbers(column);
  if (areOneCurrency(read)) return () => null;
  const currencies = currenciesOf(read);
  const lastPlaces = new Map<Currency, number>();
  return (place) => {
    const currency = currencies[rows[place]];
    if (!currency) return null;
    lastPlaces.set(currency, place);
    const clashes = [...lastPlaces].filter(([other]) => !agreedCurrency(other, currency)).sort((a, b) => b[1] - a[1]);
    return clashes.length === 0
      ? null
      : { since: clashes[0][1], fault: currencyFault(currency, clashes[0][0], column.placeOf(rows[place])) };
  };
}
