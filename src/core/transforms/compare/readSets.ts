import { asLists, type Pair, type PairRules, readPair } from "../../reading/table/pair";
import type { Range } from "../../reading/table/table";

export type SetOptions = PairRules & {
  readonly multiset?: boolean;
  readonly sequence?: boolean;
};

export function readSets(a: Range, b: Range, on: Range | null, options: SetOptions, isKeyLoose = false): Pair {
  return readPair(asLists(a, b, on, options), on, { defaultKey: "all", alike: true, isKeyLoose }, options);
}
