import { inBlocks, type Task } from "../../cells/task";
import type { Groups } from "../keys/groups";

/** Dense ranks from 0, as codes; equal items share one. An item that was left unranked has -1. */
export type Ranks = Groups;

const RUN = 8192;

/** Ranks all but NaN. */
export function* rankNumbers(numbers: Float64Array): Task<Ranks> {
  const sorted = new Float64Array(numbers.length);
  let size = 0;
  for (let at = 0; at < numbers.length; at++) if (!Number.isNaN(numbers[at])) sorted[size++] = numbers[at];
  (size === sorted.length ? sorted : sorted.subarray(0, size)).sort();
  yield;
  let count = 0;
  for (let at = 0; at < size; at++) if (count === 0 || sorted[at] !== sorted[count - 1]) sorted[count++] = sorted[at];

  const positionOf = locator(sorted, count);
  const codes = new Int32Array(numbers.length);
  yield* inBlocks(numbers.length, (from, to) => {
    for (let at = from; at < to; at++) codes[at] = Number.isNaN(numbers[at]) ? -1 : positionOf(numbers[at]);
  });
  return { codes, count };
}

/** Finds a number that is in a sorted list. The range is cut into equal slices, so most searches are over a few items. */
function locator(sorted: Float64Array, count: number): (number: number) => number {
  const [lowest, slices] = [sorted[0], count >>> 1];
  const scale = slices / (sorted[count - 1] - lowest);
  const sliceOf = scale > 0 && scale < Infinity ? (number: number) => ((number - lowest) * scale) | 0 : () => 0;
  const starts = new Int32Array(slices + 2);
  for (let at = 0; at < count; at++) starts[sliceOf(sorted[at]) + 1]++;
  for (let slice = 1; slice < starts.length; slice++) starts[slice] += starts[slice - 1];
  return (number) => {
    const slice = sliceOf(number);
    let low = starts[slice];
    for (let span = starts[slice + 1] - low; span > 1; span -= span >>> 1) {
      if (sorted[low + (span >>> 1)] <= number) low += span >>> 1;
    }
    return low;
  };
}

/** Ranks the positions in `order`, out of `size`. The closer `order` is to sorted, the fewer the comparisons. */
export function* rankByComparing(
  order: ArrayLike<number>,
  size: number,
  compare: (a: number, b: number) => number,
): Task<Ranks> {
  const ranks = yield* rankIfSorted(order, size, compare);
  if (ranks) return ranks;
  const sorted = yield* mergeSort(Array.from(order), compare);
  return (yield* rankIfSorted(sorted, size, (a, b) => (compare(a, b) === 0 ? 0 : -1))) as Ranks;
}

function* rankIfSorted(
  order: ArrayLike<number>,
  size: number,
  compare: (a: number, b: number) => number,
): Task<Ranks | null> {
  const codes = new Int32Array(size).fill(-1);
  let count = 0;
  for (let at = 0; at < order.length; at++) {
    if (at % RUN === RUN - 1) yield;
    const comparison = at === 0 ? -1 : compare(order[at - 1], order[at]);
    if (comparison > 0) return null;
    if (comparison < 0) count++;
    codes[order[at]] = count - 1;
  }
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

export function areSameRanks(a: Ranks, b: Ranks): boolean {
  return a.codes.every((code, at) => code === b.codes[at]);
}
