import { toFifteenDigits } from "../../cells/precision";
import { HEAVY_STEPS, inBlocks, type Task } from "../../cells/task";
import type { Groups } from "../keys/groups";

export interface RankOptions {
  readonly descending: boolean;
  /** The rank after a tie does not skip. */
  readonly dense: boolean;
}

/** Each number's rank within its group, from 1; 0 for NaN. Numbers that are equal to 15 digits share a rank. */
export function* ranksInGroups(
  numbers: Float64Array,
  groups: Groups,
  { descending, dense }: RankOptions,
): Task<Int32Array> {
  const starts = startsOf(numbers, groups.codes, groups.count);
  const gathered = gather(numbers, groups.codes, starts.slice(), descending ? -1 : 1);
  yield;
  const sorted = gathered.slice();
  const ranks = new Int32Array(gathered.length);
  const rankAt = new Int32Array(gathered.length);
  const rankGroups = (from: number, to: number) => {
    for (let group = from; group < to; group++) {
      const end = keepDistinct(sorted, rankAt, starts[group], starts[group + 1], dense);
      for (let at = starts[group]; at < starts[group + 1]; at++)
        ranks[at] = rankAt[placeOf(gathered[at], sorted, starts[group], end)];
    }
  };
  yield* inBlocks(groups.count, rankGroups, HEAVY_STEPS);
  return scatter(ranks, numbers, groups.codes, starts);
}

/** Where each group's numbers start when they are laid out group after group. */
function startsOf(numbers: Float64Array, codes: Int32Array, count: number): Int32Array {
  const starts = new Int32Array(count + 1);
  for (let row = 0; row < codes.length; row++) if (!Number.isNaN(numbers[row])) starts[codes[row] + 1]++;
  for (let group = 0; group < count; group++) starts[group + 1] += starts[group];
  return starts;
}

function gather(numbers: Float64Array, codes: Int32Array, next: Int32Array, direction: number): Float64Array {
  const gathered = new Float64Array(next[next.length - 1]);
  for (let row = 0; row < codes.length; row++) {
    if (!Number.isNaN(numbers[row])) gathered[next[codes[row]]++] = direction * toFifteenDigits(numbers[row]) + 0;
  }
  return gathered;
}

function scatter(ranks: Int32Array, numbers: Float64Array, codes: Int32Array, next: Int32Array): Int32Array {
  const byRow = new Int32Array(codes.length);
  for (let row = 0; row < codes.length; row++) if (!Number.isNaN(numbers[row])) byRow[row] = ranks[next[codes[row]]++];
  return byRow;
}

/** Sorts a stretch, moves its distinct numbers to its start with their ranks beside them, and returns where they end. */
function keepDistinct(sorted: Float64Array, rankAt: Int32Array, from: number, to: number, dense: boolean): number {
  if (to - from > 1) sorted.subarray(from, to).sort();
  let end = from;
  for (let at = from; at < to; at++) {
    if (at > from && sorted[at] === sorted[end - 1]) continue;
    sorted[end] = sorted[at];
    rankAt[end] = 1 + (dense ? end : at) - from;
    end++;
  }
  return end;
}

function placeOf(number: number, sorted: Float64Array, from: number, to: number): number {
  let low = from;
  for (let span = to - from; span > 1; span -= span >>> 1) {
    // A product, as a branch here would be mispredicted half the time.
    low += (span >>> 1) * Number(sorted[low + (span >>> 1)] <= number);
  }
  return low;
}
