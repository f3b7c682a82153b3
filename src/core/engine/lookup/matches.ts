/** Looks keys up among equal ones, and says what any lookup gives back. */

import type { Cell } from "../../cells/cell";
import { Fault } from "../../cells/errors";
import { largest } from "../../cells/indexes";
import type { KeyOptions } from "../../cells/normalize";
import type { Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import type { Groups } from "../keys/groups";
import { type BothKeys, encodeBoth } from "../keys/keys";
import { blankAndErrorKeys, sharedPlaceholders } from "../keys/unjoinableKeys";

const PLACEHOLDER_KEY = new Fault(
  {
    cause: "This key is a placeholder that repeats in both keys and table, so it matches nothing",
    remedy: "add fill=none to options to show something else",
    option: "fill",
  },
  "#N/A",
);

/** Which rows of a table each key finds. Rows that are found together share a slot. */
export interface Matches {
  /** The slot of each row of the table. */
  readonly slots: Groups;
  /** The slot that each key finds, or -1. */
  readonly found: Int32Array;
  /** A fault for each key that cannot be looked up. */
  readonly faults?: ReadonlyMap<number, Fault>;
  /** How sure each key's match is, where they can be unsure. */
  readonly scores?: Float64Array;
}

export function* exactMatches(
  keys: readonly Column[],
  table: readonly Column[],
  options: KeyOptions & { readonly fill?: Cell },
): Task<Matches> {
  const both = yield* encodeBoth(table, keys, options);
  const placeholders = new Set(yield* sharedPlaceholders(both, table, options));
  const { slots, found } = matchesOf(both, table);
  const faults = new Map<number, Fault>();
  for (let row = 0; placeholders.size > 0 && row < found.length; row++) {
    if (!placeholders.has(found[row])) continue;
    found[row] = -1;
    if (options.fill === undefined) faults.set(row, PLACEHOLDER_KEY);
  }
  return { slots, found, faults };
}

/** For some of a key's columns. A placeholder matches here, as the rest of the key tells the rows apart. */
export function* partMatches(keys: readonly Column[], table: readonly Column[], options: KeyOptions): Task<Matches> {
  return matchesOf(yield* encodeBoth(table, keys, options), table);
}

/** The table was encoded first, so its keys have the lowest codes. */
function matchesOf({ first, second }: BothKeys, table: readonly Column[]): Matches {
  const count = table[0].length > 0 ? largest(first.codes) + 1 : 0;
  const isUnjoinable = blankAndErrorKeys(first, table);
  const found = second.codes;
  for (let row = 0; row < found.length; row++) if (found[row] >= count || isUnjoinable[found[row]]) found[row] = -1;
  return { slots: { codes: first.codes, count }, found };
}
