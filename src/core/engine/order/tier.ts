import type { Value } from "../../cells/cell";
import { allIndexes, pick, pickIntegers } from "../../cells/indexes";
import type { Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import type { Ranks } from "./denseRanks";
import type { OrderOptions } from "./rankTexts";

/** Values to rank, each with a row of the column that holds it. */
export interface Items {
  readonly values: readonly Value[];
  readonly rows: Int32Array;
  readonly column: Column;
  readonly options: OrderOptions;
}

/** Ranks the items that it can read and leaves the others, at -1, to the next tier. */
export type Tier = (items: Items) => Task<Ranks>;

export function someOf(items: Items, indexes: Int32Array): Items {
  if (indexes.length === items.values.length) return items;
  return { ...items, values: pick(items.values, indexes), rows: pickIntegers(items.rows, indexes) };
}

/** Ranks by each tier in turn. `leading` is how many ranks the first one gave. */
export function* rankInTiers(items: Items, tiers: readonly Tier[]): Task<Ranks & { leading: number }> {
  const ranks = new Int32Array(items.values.length);
  let pending = allIndexes(items.values.length);
  let count = 0;
  let leading = 0;
  for (const tier of tiers) {
    if (pending.length === 0) break;
    const ranked = yield* tier(someOf(items, pending));
    let left = 0;
    for (let at = 0; at < ranked.codes.length; at++) {
      if (ranked.codes[at] < 0) pending[left++] = pending[at];
      else ranks[pending[at]] = count + ranked.codes[at];
    }
    pending = pending.subarray(0, left);
    count += ranked.count;
    if (tier === tiers[0]) leading = count;
    yield;
  }
  return { codes: ranks, count, leading };
}
