/** ONLYIN and INBOTH: the rows of one table, chosen by whether another has their key. */

import { indexesWhere } from "../../cells/indexes";
import type { Range } from "../../cells/range";
import type { Task } from "../../cells/task";
import { groupSizes } from "../../engine/keys/groups";
import { encodePair } from "../../engine/keys/keys";
import { unjoinableKeys } from "../../engine/keys/unjoinableKeys";
import type { Result } from "../../reading/table/table";
import { readSets, type SetOptions } from "./readSets";

/** The rows of `a` whose key is in `b`, or those whose key is not. */
export function* filterByPresence(
  a: Range,
  b: Range,
  on: Range | null,
  present: boolean,
  options: SetOptions,
): Task<Result> {
  const pair = readSets(a, b, on, options);
  const keys = yield* encodePair(pair, options);
  const { first, second } = keys;
  const available = groupSizes(second);
  const isUnjoinable = yield* unjoinableKeys(keys, pair[0].table.columns(pair[0].keys), options);
  const isPresent = (code: number) =>
    !isUnjoinable[code] && (options.multiset ? available[code]-- : available[code]) > 0;
  return pair[0].table.select(indexesWhere(first.codes.length, (row) => isPresent(first.codes[row]) === present));
}
