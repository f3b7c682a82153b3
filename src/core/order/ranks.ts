import type { Groups } from "../keys/groups";
import { inBlocks, type Task } from "../task";

/** Dense ranks from 0, as codes; equal items share one. An item that was left unranked has -1. */
export type Ranks = Groups;

const RUN = 8192;

/** Ranks all but NaN. */
export function* rankNumbers(numbers: Float64Array): Task<Ranks> {
  const sorted = new Float64Array(numbers.length);
  let size = 0;
  for (let at = 0; at < numbers.length; at++) if (numbers[at] === numbers[at]) sorted[size++] = numbers[at];
  (size === sorted.length ? sorted : sorted.subarray(0, size)).sort();
  yield;
  let count = 0;
  for (let at = 0; at < size; at++) if (count === 0 || sorted[at] !== sorted[count - 1]) sorted[count++] = sorted[at];

  const codes = new Int32Array(numbers.length);
  yield* inBlocks(numbers.length, (from, to) => {
    for (let at = from; at < to; at++) codes[at] = positionIn(sorted, count, numbers[at]);
  });
  return { codes, count };
}

function positionIn(sorted: Float64Array, count: number, number: number): number {
  if (number !== number) return -1;
  let low = 0;
  for (let span = count; span > 1; span -= span >>> 1) {
    const half = span >>> 1;
    low += half * +(sorted[low + half] <= number);
  }
  return low;
}

/** Ranks the positions in `order`, out of `size`. The closer `order` is to sorted, the fewer the comparisons. */
export function* rankByComparing(
  order: ArrayLike<number>,
  size: number,
  compare: (a: number, b: number) => number,
): Task<Ranks> {
  const sorted = yield* mergeSort(Array.from(order), compare);
  const codes = new Int32Array(size).fill(-1);
  let count = 0;
  yield* inBlocks(sorted.length, (from, to) => {
    for (let at = from; at < to; at++) {
      if (at === 0 || compare(sorted[at - 1], sorted[at]) !== 0) count++;
      codes[sorted[at]] = count - 1;
    }
  });
  return { codes, count };
}

/** The built-in sort cannot pause, so it gets short runs, which are merged here. */
function* mergeSort(items: number[], compare: (a: number, b: number) => number): Task<number[]> {
  if (items.length <= RUN) return items.sort(compare);
  const left = yield* mergeSort(items.slice(0, items.length >>> 1), compare);
  yield;
  const right = yield* mergeSort(items.slice(items.length >>> 1), compare);
  let fromLeft = 0;
  let fromRight = 0;
  if (compare(left[left.length - 1], right[0]) <= 0) return left.concat(right);
  yield* inBlocks(items.length, (from, to) => {
    for (let at = from; at < to; at++) {
      const takeLeft =
        fromRight === right.length || (fromLeft < left.length && compare(left[fromLeft], right[fromRight]) <= 0);
      items[at] = takeLeft ? left[fromLeft++] : right[fromRight++];
    }
  });
  return items;
}
