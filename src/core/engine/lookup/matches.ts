import type { Fault } from "../../cells/errors";
import { largest } from "../../cells/indexes";
import type { KeyOptions } from "../../cells/normalize";
import type { Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import type { Groups } from "../keys/groups";
import { encodeBoth, unjoinableKeys } from "../keys/keys";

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

export function* exactMatches(keys: readonly Column[], table: readonly Column[], options: KeyOptions): Task<Matches> {
  // The table goes first, so that its keys have the lowest codes.
  const { first, second } = yield* encodeBoth(table, keys, options);
  const count = table[0].length > 0 ? largest(first.codes) + 1 : 0;
  const isUnjoinable = unjoinableKeys(first, table);
  const found = second.codes;
  for (let row = 0; row < found.length; row++) if (found[row] >= count || isUnjoinable[found[row]]) found[row] = -1;
  return { slots: { codes: first.codes, count }, found };
}
