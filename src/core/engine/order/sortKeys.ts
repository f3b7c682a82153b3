import { allIndexes } from "../../cells/indexes";
import type { Task } from "../../cells/task";
import type { Ranks } from "./denseRanks";

const END = 0;
const STEPS_BETWEEN_PAUSES = 200_000;

/** Sequences of positive 16-bit symbols, packed in one buffer and ranked symbol by symbol, a prefix first. */
export class SortKeys {
  private symbols: Uint16Array;
  private length = 0;
  private size = 0;
  private readonly starts: Int32Array;

  constructor(mostKeys: number) {
    this.starts = new Int32Array(mostKeys + 1);
    this.symbols = new Uint16Array(16 * mostKeys + 1);
  }

  add(symbol: number): void {
    if (this.length === this.symbols.length) {
      const larger = new Uint16Array(this.length * 2);
      larger.set(this.symbols);
      this.symbols = larger;
    }
    this.symbols[this.length++] = symbol;
  }

  /** Adds the digits of `text` between two positions so that they order by value. */
  addInteger(text: string, from = 0, to = text.length): void {
    while (from < to && text.charCodeAt(from) === 48) from++;
    this.add(1 + to - from);
    for (let at = from; at < to; at++) this.add(text.charCodeAt(at));
  }

  endKey(): void {
    this.add(END);
    this.starts[++this.size] = this.length;
  }

  /** Three-way radix quicksort: each pass parts a range by one symbol, so a shared prefix is read once. It uses the keys up. */
  *rank(): Task<Ranks> {
    const { size } = this;
    const sorter = { symbols: this.symbols, keys: allIndexes(size), cursors: this.starts };
    const startsRank = new Uint8Array(size);
    const ranges = size > 0 ? [0, size] : [];
    while (ranges.length > 0) {
      sortSome(sorter, ranges, startsRank);
      yield;
    }
    const codes = new Int32Array(size);
    let count = 0;
    for (let at = 0; at < size; at++) codes[sorter.keys[at]] = (count += startsRank[at]) - 1;
    return { codes, count };
  }
}

interface Sorter {
  readonly symbols: Uint16Array;
  readonly keys: Int32Array;
  /** Where in `symbols` the key at each position is being read. */
  readonly cursors: Int32Array;
}

function sortSome(sorter: Sorter, ranges: number[], startsRank: Uint8Array): void {
  const { symbols, cursors } = sorter;
  for (let steps = 0; ranges.length > 0 && steps < STEPS_BETWEEN_PAUSES;) {
    const to = ranges.pop() as number;
    const from = ranges.pop() as number;
    startsRank[from] = 1;
    if (to - from === 1) continue;
    steps += to - from;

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

function swap({ keys, cursors }: Sorter, a: number, b: number): void {
  const key = keys[a];
  const cursor = cursors[a];
  keys[a] = keys[b];
  cursors[a] = cursors[b];
  keys[b] = key;
  cursors[b] = cursor;
}
