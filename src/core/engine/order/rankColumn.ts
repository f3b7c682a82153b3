/** Gives each row of a column its rank under a sort mode. */

import { cellIn, type CellList, isError, type Value } from "../../cells/cell";
import { allIndexes, indexesWhere, pick, pickIntegers } from "../../cells/indexes";
import { type KeyOptions, keyValueOf } from "../../cells/normalize";
import { inBlocks, type Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import { findCalendarPlaces } from "../../reading/column/dates/calendarNames";
import { scanDates } from "../../reading/column/dates/dateScan";
import { naturalOrderOf } from "../../reading/column/kinds/naturalOrder";
import { onlyNumbers } from "../../reading/column/numbers/readNumbers";
import { KeyEncoder } from "../keys/encoder";
import { firstRows, type Groups, groupSizes } from "../keys/groups";
import { encodeKeys } from "../keys/keys";
import { rankNumbers } from "./denseRanks";
import type { OrderOptions } from "./rankTexts";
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

export function* rankColumn(cells: Column, mode: SortMode, options: OrderOptions): Task<Ranking> {
  const numbers = ranksNumbersByValue(mode, options) ? onlyNumbers(cells) : null;
  if (!numbers) return yield* rankMixed(cells, mode, options);
  const { codes, count } = yield* rankNumbers(numbers);
  for (let row = 0; row < codes.length; row++) if (codes[row] < 0) codes[row] = count + 1;
  return { ranks: codes, size: count, leading: count };
}

export function ranksNumbersByValue(mode: SortMode, { exact }: OrderOptions): boolean {
  return !exact && (mode === "natural" || mode === "number" || mode === "text");
}

function* rankMixed(column: Column, mode: SortMode, options: OrderOptions): Task<Ranking> {
  const { keys, values } = yield* valuesToRank(column, mode, options);
  const order = mode === "frequency" ? mode : yield* impliedMode(mode, column);
  const rows = firstRows(keys);
  const blankDates = new Set(yield* blankDateRows(column, order));
  const isBlankAt = (code: number) => values[code] === null || (blankDates.size > 0 && blankDates.has(rows[code]));
  const rankable = indexesWhere(values.length, (code) => !isBlankAt(code) && !isError(values[code]));
  const items = someOf({ values, rows, column, options }, rankable);
  const tiers = order === "frequency" ? [byFrequency(keys, rankable)] : TIERS[order];
  const { codes, count: size, leading } = yield* rankInTiers(items, tiers);

  const rankOfKey = new Int32Array(values.length);
  for (let code = 0; code < values.length; code++) rankOfKey[code] = isBlankAt(code) ? size + 1 : size;
  for (let at = 0; at < rankable.length; at++) rankOfKey[rankable[at]] = codes[at];
  const ranks = pickIntegers(rankOfKey, keys.codes);
  return { ranks, size, leading, tieBreak: mode === "frequency" ? keys : undefined };
}

/** Each distinct value once or, where a sample shows that few repeat and finding them would not pay, every cell's. */
function* valuesToRank(
  column: Column,
  mode: SortMode,
  options: OrderOptions,
): Task<{ keys: Groups; values: readonly Value[] }> {
  if (mode === "frequency") {
    const keys = yield* encodeKeys([column], options);
    return { keys, values: Array.from(firstRows(keys), (row) => keyValueOf(column.at(row), options)) };
  }
  // Folding can change a length: ß becomes ss. In units, case tells mW from MW.
  let keyOptions: KeyOptions = { ...options, nozeros: false };
  if (mode === "length") keyOptions = { exact: options.exact, case: true };
  if (mode === "number" || (column.length > 4 * SAMPLE && isMostlyDistinct(column))) {
    const values = new Array<Value>(column.length);
    const { lines, index } = column;
    yield* inBlocks(values.length, (from, to) => copyKeyValues(lines, index, from, to, keyOptions, values));
    return { keys: { codes: allIndexes(values.length), count: values.length }, values };
  }
  const encoder = new KeyEncoder(keyOptions, false);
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

function* blankDateRows(column: Column, order: string): Task<readonly number[]> {
  return order === "date" || order === "dates" ? (yield* scanDates(column)).blankRows : [];
}

function byFrequency(keys: Groups, codes: Int32Array): Tier {
  return () => rankNumbers(Float64Array.from(pick(groupSizes(keys), codes)));
}

function copyKeyValues(
  lines: CellList["lines"],
  index: number,
  from: number,
  to: number,
  options: KeyOptions,
  values: Value[],
): void {
  for (let row = from; row < to; row++) values[row] = keyValueOf(cellIn(lines, index, row), options);
}
