import { isError, type Value } from "../cell";
import { indexesWhere, pick } from "../indexes";
import { KeyEncoder } from "../keys/encoder";
import { type Groups, groupSizes } from "../keys/groups";
import type { Task } from "../task";
import type { NumberSource } from "../values/numberColumn";
import { rankNumbers } from "./ranks";
import type { OrderRules } from "./text";
import { type Tier, TIERS } from "./tiers";
import { isDottedNumber } from "./versions";

export const SORT_MODES = ["natural", "text", "number", "version", "date", "length", "frequency"] as const;
export type SortMode = (typeof SORT_MODES)[number];

export interface Ranking {
  /** Each row's rank: values from 0, errors at `size` and blanks at `size + 1`. */
  readonly ranks: Int32Array;
  readonly size: number;
  /** Ranks below this are of the mode's own kind, such as the numbers among text. */
  readonly leading: number;
  /** What keeps equal keys together when different keys can share a rank. */
  readonly tieBreak?: Groups;
}

export function* rankColumn({ name, cells }: NumberSource, mode: SortMode, rules: OrderRules): Task<Ranking> {
  // Folding can change a length: ß becomes ss.
  const encoder = new KeyEncoder(mode === "length" ? { exact: rules.exact, case: true } : rules, mode === "frequency");
  const keys = { codes: yield* encoder.encode(cells), count: encoder.values.length };
  const { values } = encoder;
  const rankOfKey = new Int32Array(values.length);

  let pending = indexesWhere(values.length, (code) => values[code] !== null && !isError(values[code]));
  const tiers: readonly Tier[] = mode === "frequency" ? [byFrequency(keys, pending)] : TIERS[impliedMode(mode, values)];
  let size = 0;
  let leading = 0;
  for (const tier of tiers) {
    if (pending.length === 0) break;
    const { codes, count } = yield* tier(pick(values, pending), rules, name);
    let left = 0;
    for (let at = 0; at < codes.length; at++) {
      if (codes[at] < 0) pending[left++] = pending[at];
      else rankOfKey[pending[at]] = size + codes[at];
    }
    pending = pending.slice(0, left);
    size += count;
    if (tier === tiers[0]) leading = size;
    yield;
  }

  for (let code = 0; code < values.length; code++) {
    if (typeof values[code] === "object") rankOfKey[code] = values[code] === null ? size + 1 : size;
  }
  const ranks = keys.codes.map((code) => rankOfKey[code]);
  return { ranks, size, leading, tieBreak: mode === "frequency" ? keys : undefined };
}

function impliedMode(mode: keyof typeof TIERS, values: readonly Value[]): keyof typeof TIERS {
  return mode === "natural" && values.some(isDottedNumber) ? "version" : mode;
}

function byFrequency(keys: Groups, codes: Int32Array): Tier {
  return () => rankNumbers(Float64Array.from(pick(groupSizes(keys), codes)));
}
