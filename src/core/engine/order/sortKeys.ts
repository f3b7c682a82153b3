import { allIndexes } from "../../cells/indexes";
import type { Task } from "../../cells/task";
import type { Ranks } from "./denseRanks";

const END = 0;
/** A range longer than this, whose symbols are all below this, is split by all of them in one pass. */
const LEAST_COUNTED = 64;
const WIDEST_COUNTED = 128;
const STEPS_BETWEEN_PAUSES = 200_000;

/** Sequences of positive 16-bit symbols, packed in one buffer and ranked symbol by symbol, a prefix first. */
export interface SortKeys {
  symbols: Uint16Array;
  length: number;
  /** How many keys have been ended. */
  size: number;
  readonly starts: Int32Array;
}

export function emptySortKeys(mostKeys: number): SortKeys {
  return { symbols: new Uint16Array(16 * mostKeys + 1), length: 0, size: 0, starts: new Int32Array(mostKeys + 1) };
}

export function addSymbol(keys: SortKeys, symbol: number): void {
  if (keys.length === keys.symbols.length) {
    const larger = new Uint16Array(keys.length * 2);
    larger.set(keys.symbols);
    keys.symbols = larger;
  }
  keys.symbols[keys.length++] = symbol;
}

/** Adds the digits of `text` between two positions so that they order by value. */
export function addInteger(keys: SortKeys, text: string, from = 0, to = text.length): void {
  let start = from;
  while (start < to && text.charCodeAt(start) === 48) start++;
  addSymbol(keys, 1 + to - start);
  for (let at = start; at < to; at++) addSymbol(keys, text.charCodeAt(at));
}

export function endKey(keys: SortKeys): void {
  addSymbol(keys, END);
  keys.starts[++keys.size] = keys.length;
}

/** Three-way radix quicksort: each pass splits a range by one symbol, so a shared prefix is read once. It uses the keys up. */
export function* rankSortKeys({ symbols, starts, size }: SortKeys): Task<Ranks> {
  const sorter = {
    symbols,
    keys: allIndexes(size),
    cursors: starts,
    next: new Uint16Array(size),
    spare: new Int32Array(2 * size),
  };
  const startsRank = new Uint8Array(size);
  const ranges = size > 0 ? [0, size] : [];
  while (ranges.length > 0) {
    sortSome(sorter, ranges, startsRank);
    yield;
  }
  return ranksOf(sorter.keys, startsRank);
}

function ranksOf(order: Int32Array, startsRank: Uint8Array): Ranks {
  const codes = new Int32Array(order.length);
  let count = 0;
  for (let at = 0; at < order.length; at++) {
    count += startsRank[at];
    codes[order[at]] = count - 1;
  }
  return { codes, count };
}

interface Sorter {
  readonly symbols: Uint16Array;
  readonly keys: Int32Array;
  /** Where in `symbols` the key at each position is being read. */
  readonly cursors: Int32Array;
  /** Room for `splitByCounting`. */
  readonly next: Uint16Array;
  readonly spare: Int32Array;
}

function sortSome(sorter: Sorter, ranges: number[], startsRank: Uint8Array): void {
  const { symbols, cursors } = sorter;
  for (let steps = 0; ranges.length > 0 && steps < STEPS_BETWEEN_PAUSES;) {
    const to = ranges.pop() as number;
    const from = ranges.pop() as number;
    startsRank[from] = 1;
    if (to - from === 1) continue;
    steps += to - from;
    if (to - from > LEAST_COUNTED && splitByCounting(sorter, from, to, ranges, startsRank)) continue;

    const pivot = symbols[cursors[(from + to) >>> 1]];
    let below = from;
    let above = to;
    for (let at = from; at < above;) {
      const symbol = symbols[cursors[at]];
      if (symbol < pivot) swap(sorter, at++, below++);
      else if (symbol > pivot) swap(sorter, at, --above);
      else cursors[at++]++;
    }
    if (from < below) ranges.push(from, below);
    if (above < to) ranges.push(above, to);
    if (pivot === END) startsRank[below] = 1;
    else ranges.push(below, above);
  }
}

const ENDS = new Int32Array(WIDEST_COUNTED + 1);

/** False, with nothing moved, if a symbol is too high. */
function splitByCounting(sorter: Sorter, from: number, to: number, ranges: number[], startsRank: Uint8Array): boolean {
  const { symbols, keys, cursors, next, spare } = sorter;
  ENDS.fill(0);
  for (let at = from; at < to; at++) {
    const symbol = symbols[cursors[at]];
    if (symbol >= WIDEST_COUNTED) return false;
    next[at] = symbol;
    ENDS[symbol + 1]++;
  }
  ENDS[0] = from;
  for (let symbol = 0; symbol < WIDEST_COUNTED; symbol++) {
    const start = ENDS[symbol];
    ENDS[symbol + 1] += start;
    if (ENDS[symbol + 1] === start) continue;
    if (symbol === END) startsRank[start] = 1;
    else ranges.push(start, ENDS[symbol + 1]);
  }
  for (let at = from; at < to; at++) {
    const place = ENDS[next[at]]++;
    spare[2 * place] = keys[at];
    spare[2 * place + 1] = cursors[at] + 1;
  }
  for (let at = from; at < to; at++) {
    keys[at] = spare[2 * at];
    cursors[at] = spare[2 * at + 1];
  }
  return true;
}

function swap({ keys, cursors }: Sorter, a: number, b: number): void {
  const key = keys[a];
  const cursor = cursors[a];
  keys[a] = keys[b];
  cursors[a] = cursors[b];
  keys[b] = key;
  cursors[b] = cursor;
}
