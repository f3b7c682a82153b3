import { indexesWhere } from "../../cells/indexes";
import { HEAVY_STEPS, inBlocks, type Task } from "../../cells/task";
import { type Groups, membersOf } from "../keys/groups";

/** Each number's rank within its group, from 1; 0 for NaN. Equal numbers share a rank, and unless `dense` the next skips. */
export function* ranksInGroups(numbers: Float64Array, groups: Groups, dense: boolean): Task<Int32Array> {
  const { rows, starts } = membersOf(
    groups,
    indexesWhere(numbers.length, (row) => !Number.isNaN(numbers[row])),
  );
  const ranks = new Int32Array(numbers.length);
  const gathered = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) gathered[at] = numbers[rows[at]];
  const sorted = gathered.slice();
  const rankAt = new Int32Array(rows.length);
  yield* inBlocks(
    groups.count,
    (from, to) => {
      for (let group = from; group < to; group++) {
        const end = keepDistinct(sorted, rankAt, starts[group], starts[group + 1], dense);
        for (let at = starts[group]; at < starts[group + 1]; at++)
          ranks[rows[at]] = rankAt[placeOf(gathered[at], sorted, starts[group], end)];
      }
    },
    HEAVY_STEPS,
  );
  return ranks;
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
