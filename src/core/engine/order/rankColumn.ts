import { isError, type Value } from "../../cells/cell";
import { allIndexes, indexesWhere, pick, pickIntegers } from "../../cells/indexes";
import { keyValueOf } from "../../cells/normalize";
import { mapIndexes, type Task } from "../../cells/task";
import { type NamedCells, onlyNumbers } from "../../reading/numbers/numberColumn";
import { KeyEncoder } from "../keys/encoder";
import { type Groups, groupSizes } from "../keys/groups";
import { rankNumbers } from "./denseRanks";
import type { OrderRules } from "./rankTexts";
import { isDottedNumber } from "./rankVersions";
import { type Tier, TIERS } from "./sortModes";

export const SORT_MODES = ["natural", "text", "number", "version", "date", "length", "frequency"] as const;
export type SortMode = (typeof SORT_MODES)[number];

const SAMPLE = 2048;

export interface Ranking {
  /** Each row's rank: values from 0, errors at `size` and blanks at `size + 1`. */
  readonly ranks: Int32Array;
  readonly size: number;
  /** Ranks below this are of the mode's own kind, such as the numbers among text. */
  readonly leading: number;
  /** What keeps equal keys together when different keys can share a rank. */
  readonly tieBreak?: Groups;
}

export function* rankColumn(cells: NamedCells, mode: SortMode, rules: OrderRules): Task<Ranking> {
  const numbers = ranksNumbersByValue(mode, rules) ? onlyNumbers(cells) : null;
  if (!numbers) return yield* rankMixed(cells, mode, rules);
  const { codes, count } = yield* rankNumbers(numbers);
  for (let row = 0; row < codes.length; row++) if (codes[row] < 0) codes[row] = count + 1;
  return { ranks: codes, size: count, leading: count };
}

export function ranksNumbersByValue(mode: SortMode, { exact }: OrderRules): boolean {
  return !exact && (mode === "natural" || mode === "number" || mode === "text");
}

function* rankMixed(cells: NamedCells, mode: SortMode, rules: OrderRules): Task<Ranking> {
  const { keys, values } = yield* valuesToRank(cells, mode, rules);
  const rankOfKey = new Int32Array(values.length);

  let pending = indexesWhere(values.length, (code) => values[code] !== null && !isError(values[code]));
  const tiers: readonly Tier[] = mode === "frequency" ? [byFrequency(keys, pending)] : TIERS[impliedMode(mode, values)];
  let size = 0;
  let leading = 0;
  for (const tier of tiers) {
    if (pending.length === 0) break;
    const { codes, count } = yield* tier(
      pending.length === values.length ? values : pick(values, pending),
      rules,
      cells.name,
    );
    let left = 0;
    for (let at = 0; at < codes.length; at++) {
      if (codes[at] < 0) pending[left++] = pending[at];
      else rankOfKey[pending[at]] = size + codes[at];
    }
    pending = pending.subarray(0, left);
    size += count;
    if (tier === tiers[0]) leading = size;
    yield;
  }

  for (let code = 0; code < values.length; code++) {
    if (typeof values[code] === "object") rankOfKey[code] = values[code] === null ? size + 1 : size;
  }
  const ranks = pickIntegers(rankOfKey, keys.codes);
  return { ranks, size, leading, tieBreak: mode === "frequency" ? keys : undefined };
}

/** Each distinct value once or, where a sample shows that few repeat and finding them would not pay, every cell's. */
function* valuesToRank(
  cells: NamedCells,
  mode: SortMode,
  rules: OrderRules,
): Task<{ keys: Groups; values: readonly Value[] }> {
  // Folding can change a length: ß becomes ss.
  const keyRules = mode === "length" ? { exact: rules.exact, case: true } : rules;
  if (mode !== "frequency" && cells.length > 4 * SAMPLE && isMostlyDistinct(cells)) {
    const values = yield* mapIndexes(cells.length, (row) => keyValueOf(cells.at(row) ?? null, keyRules));
    return { keys: { codes: allIndexes(values.length), count: values.length }, values };
  }
  const encoder = new KeyEncoder(keyRules, mode === "frequency");
  return { keys: { codes: yield* encoder.encode(cells), count: encoder.values.length }, values: encoder.values };
}

function isMostlyDistinct(cells: NamedCells): boolean {
  const sample = Array.from({ length: SAMPLE }, (_, at) => cells.at(Math.floor((at * cells.length) / SAMPLE)));
  return new Set(sample).size > 0.98 * SAMPLE;
}

function impliedMode(mode: keyof typeof TIERS, values: readonly Value[]): keyof typeof TIERS {
  return mode === "natural" && values.some(isDottedNumber) ? "version" : mode;
}

function byFrequency(keys: Groups, codes: Int32Array): Tier {
  return () => rankNumbers(Float64Array.from(pick(groupSizes(keys), codes)));
}
