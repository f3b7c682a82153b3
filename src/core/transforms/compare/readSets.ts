/** Reads the two ranges of a function that treats them as sets. */

import type { Range } from "../../cells/range";
import { asLists, type Pair, type PairOptions, readPair } from "../../reading/table/pair";

export type SetOptions = PairOptions & {
  readonly multiset?: boolean;
  readonly sequence?: boolean;
};

export function readSets(a: Range, b: Range, on: Range | null, options: SetOptions, isKeyLoose = false): Pair {
  return readPair(asLists(a, b, on, options), on, { defaultKey: "all", alike: true, isKeyLoose }, options);
}
