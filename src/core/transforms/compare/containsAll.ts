/** CONTAINSALL: whether one table holds every row of another. */

import type { Range } from "../../cells/range";
import type { Task } from "../../cells/task";
import { groupSizes } from "../../engine/keys/groups";
import { encodePair } from "../../engine/keys/keys";
import type { Result } from "../../reading/table/table";
import { readSets, type SetOptions } from "./readSets";

export function* containsAll(a: Range, b: Range, options: SetOptions): Task<Result> {
  const { first, second } = yield* encodePair(readSets(a, b, null, options), options);
  if (options.sequence) return { rows: [[holdsSequence(first.codes, second.codes)]] };
  const held = groupSizes(first);
  return {
    rows: [
      [groupSizes(second).every((needed, code) => held[code] >= (options.multiset ? needed : Math.min(needed, 1)))],
    ],
  };
}

/** Knuth, Morris and Pratt's search, which never steps back in `codes`. */
function holdsSequence(codes: Int32Array, wanted: Int32Array): boolean {
  const fallback = new Int32Array(wanted.length);
  const extend = (matched: number, code: number) => {
    while (matched > 0 && wanted[matched] !== code) matched = fallback[matched - 1];
    return wanted[matched] === code ? matched + 1 : 0;
  };
  for (let at = 1; at < wanted.length; at++) fallback[at] = extend(fallback[at - 1], wanted[at]);
  let matched = 0;
  for (let at = 0; at < codes.length && matched < wanted.length; at++) matched = extend(matched, codes[at]);
  return matched === wanted.length;
}
