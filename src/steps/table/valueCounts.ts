/** Counts the different values of a column, for the user to tick. */

import { textOf } from "../../functions/forPane";
import { type Column, keyOf } from "./columns";
import { dataRowsOf } from "./source";

export interface ValueCount {
  /** Its most frequent spelling; empty for the blanks. */
  readonly text: string;
  readonly count: number;
}

/** More than this many are no list to tick. */
const MOST_VALUES = 300;

const counted = new WeakMap<Column, readonly ValueCount[] | null>();

/** The most frequent first. Null if there are too many. */
export function valueCountsOf(column: Column): readonly ValueCount[] | null {
  if (!counted.has(column)) counted.set(column, countValues(column));
  return counted.get(column) ?? null;
}

function countValues({ source, index }: Column): ValueCount[] | null {
  const spellings = new Map<string, number>();
  for (const row of dataRowsOf(source)) {
    const text = textOf(source.cells[row][index]).trim();
    spellings.set(text, (spellings.get(text) ?? 0) + 1);
    if (spellings.size > 4 * MOST_VALUES) return null;
  }
  const values = new Map<string, ValueCount>();
  for (const [text, count] of [...spellings].sort((a, b) => b[1] - a[1])) {
    const earlier = values.get(keyOf(text));
    values.set(keyOf(text), { text: earlier?.text ?? text, count: count + (earlier?.count ?? 0) });
  }
  return values.size > MOST_VALUES ? null : [...values.values()].sort((a, b) => b.count - a.count);
}
