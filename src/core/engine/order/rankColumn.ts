import { cellIn, type CellList, isError, type Value } from "../../cells/cell";
import { allIndexes, indexesWhere, pick, pickIntegers } from "../../cells/indexes";
import { type KeyRules, keyValueOf } from "../../cells/normalize";
import { inBlocks, type Task } from "../../cells/task";
import type { Column } from "../../reading/column";
import { findCalendarPlaces } from "../../reading/dates/calendarNames";
import { naturalOrderOf } from "../../reading/kinds/naturalOrder";
import { onlyNumbers } from "../../reading/numbers/readNumbers";
import { KeyEncoder } from "../keys/encoder";
import { firstRows, type Groups, groupSizes } from "../keys/groups";
import { encodeKeys } from "../keys/keys";
import { rankNumbers } from "./denseRanks";
import type { OrderRules } from "./rankTexts";
import { TIERS } from "./sortModes";
import { rankInTiers, someOf, type Tier } from "./tier";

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

export function* rankColumn(cells: Column, mode: SortMode, rules: OrderRules): Task<Ranking> {
  const numbers = ranksNumbersByValue(mode, rules) ? onlyNumbers(cells) : null;
  if (!numbers) return yield* rankMixed(cells, mode, rules);
  const { codes, count } = yield* rankNumbers(numbers);
  for (let row = 0; row < codes.length; row++) if (codes[row] < 0) codes[row] = count + 1;
  return { ranks: codes, size: count, leading: count };
}

export function ranksNumbersByValue(mode: SortMode, { exact }: OrderRules): boolean {
  return !exact && (mode === "natural" || mode === "number" || mode === "text");
}

function* rankMixed(column: Column, mode: SortMode, rules: OrderRules): Task<Ranking> {
  const { keys, values } = yield* valuesToRank(column, mode, rules);
  const rankable = indexesWhere(values.length, (code) => values[code] !== null && !isError(values[code]));
  const items = someOf({ values, rows: firstRows(keys), column, rules }, rankable);
  const tiers = mode === "frequency" ? [byFrequency(keys, rankable)] : TIERS[yield* impliedMode(mode, column)];
  const { codes, count: size, leading } = yield* rankInTiers(items, tiers);

  const rankOfKey = new Int32Array(values.length);
  for (let code = 0; code < values.length; code++) rankOfKey[code] = values[code] === null ? size + 1 : size;
  for (let at = 0; at < rankable.length; at++) rankOfKey[rankable[at]] = codes[at];
  const ranks = pickIntegers(rankOfKey, keys.codes);
  return { ranks, size, leading, tieBreak: mode === "frequency" ? keys : undefined };
}

/** Each distinct value once or, where a sample shows that few repeat and finding them would not pay, every cell's. */
function* valuesToRank(
  column: Column,
  mode: SortMode,
  rules: OrderRules,
): Task<{ keys: Groups; values: readonly Value[] }> {
  if (mode === "frequency") {
    const keys = yield* encodeKeys([column], rules);
    return { keys, values: Array.from(firstRows(keys), (row) => keyValueOf(column.at(row), rules)) };
  }
  // Folding can change a length: ß becomes ss. In units, case tells mW from MW.
  let keyRules: KeyRules = { ...rules, nozeros: false };
  if (mode === "length") keyRules = { exact: rules.exact, case: true };
  if (mode === "number" || (column.length > 4 * SAMPLE && isMostlyDistinct(column))) {
    const values = new Array<Value>(column.length);
    const { lines, index } = column;
    yield* inBlocks(values.length, (from, to) => copyKeyValues(lines, index, from, to, keyRules, values));
    return { keys: { codes: allIndexes(values.length), count: values.length }, values };
  }
  const encoder = new KeyEncoder(keyRules, false);
  return { keys: { codes: yield* encoder.encode(column), count: encoder.values.length }, values: encoder.values };
}

function isMostlyDistinct(cells: Column): boolean {
  const sample = Array.from({ length: SAMPLE }, (_, at) => cells.at(Math.floor((at * cells.length) / SAMPLE)));
  return new Set(sample).size > 0.98 * SAMPLE;
}

function* impliedMode(mode: Exclude<SortMode, "frequency">, column: Column): Task<keyof typeof TIERS> {
  if (mode === "natural") return yield* naturalOrderOf(column);
  return mode === "date" && (yield* column.remember(findCalendarPlaces)) ? "calendar" : mode;
}

function byFrequency(keys: Groups, codes: Int32Array): Tier {
  return () => rankNumbers(Float64Array.from(pick(groupSizes(keys), codes)));
}

function copyKeyValues(
  lines: CellList["lines"],
  index: number,
  from: number,
  to: number,
  rules: KeyRules,
  values: Value[],
): void {
  for (let row = from; row < to; row++) values[row] = keyValueOf(cellIn(lines, index, row), rules);
}
