import type { Cell } from "../../cells/cell";
import type { Task } from "../../cells/task";
import { rankNumbers } from "../order/denseRanks";
import { percentileOf } from "../summaries/numericSummaries";
import { slide, type Windows } from "./sequence";

/** Keeps a count of each rank in the window in a Fenwick tree, which finds the n-th lowest in a few steps. */
export function* rollingPercentile(numbers: Float64Array, fraction: number, windows: Windows): Task<Cell[]> {
  const { codes, count } = yield* rankNumbers(numbers);
  const numberOfRank = new Float64Array(count);
  for (let row = 0; row < codes.length; row++) if (codes[row] >= 0) numberOfRank[codes[row]] = numbers[row];
  const tree = new Int32Array(count + 1);
  const highestStep = 2 ** Math.floor(Math.log2(count + 1));

  function change(place: number, by: number): void {
    const rank = codes[windows.rows[place]];
    for (let node = rank + 1; rank >= 0 && node <= count; node += node & -node) tree[node] += by;
  }

  function nth(place: number): number {
    let [rank, left] = [0, place];
    for (let step = highestStep; step > 0; step >>= 1) {
      if (rank + step > count || tree[rank + step] > left) continue;
      rank += step;
      left -= tree[rank];
    }
    return numberOfRank[rank];
  }

  return yield* slide<Cell>(windows, {
    enter: (place) => change(place, 1),
    leave: (place) => change(place, -1),
    figure: (held) => percentileOf(fraction, held, nth),
  });
}
