import type { Cell } from "../../cells/cell";
import { Fault } from "../../cells/errors";
import { indexesWhere } from "../../cells/indexes";
import { addToSum, emptySums, sumOfTwo, type Sums, totalOf, withoutResidue } from "../../cells/precision";
import { inBlocks, mapIndexes, type Task } from "../../cells/task";
import { type Groups, membersOf } from "../keys/groups";

/** A figure for each group, from a column that holds NaN where it has no number. */
type NumericSummary = (numbers: Float64Array, groups: Groups) => Task<Cell[]>;

export const TOO_FEW_FOR_STDEV = new Fault({ cause: "A sample's standard deviation needs two numbers" }, "#DIV/0!");

function fromSum(finish: (total: number, count: number) => Cell): NumericSummary {
  return function* (numbers, { codes, count }) {
    const sums = emptySums(count);
    const counts = new Int32Array(count);
    yield* inBlocks(codes.length, (from, to) => addBlock(numbers, codes, sums, counts, from, to));
    return yield* mapIndexes(count, (group) => finish(totalOf(sums, group), counts[group]));
  };
}

function addBlock(numbers: Float64Array, codes: Int32Array, sums: Sums, counts: Int32Array, from: number, to: number) {
  for (let row = from; row < to; row++) {
    if (Number.isNaN(numbers[row])) continue;
    addToSum(sums, codes[row], numbers[row]);
    counts[codes[row]]++;
  }
}

/** `summarize` gets each group's numbers, at least one, and may reorder them. */
function fromNumbers(summarize: (numbers: Float64Array) => Cell): NumericSummary {
  return (numbers, groups) => {
    const { rows, starts } = membersOf(
      groups,
      indexesWhere(numbers.length, (row) => !Number.isNaN(numbers[row])),
    );
    const gathered = new Float64Array(rows.length);
    for (let at = 0; at < rows.length; at++) gathered[at] = numbers[rows[at]];
    return mapIndexes(groups.count, (group) =>
      starts[group] === starts[group + 1] ? "" : summarize(gathered.subarray(starts[group], starts[group + 1])),
    );
  };
}

/** As PERCENTILE.INC, of `count` numbers of which `nth` gives the lowest at 0. */
export function percentileOf(fraction: number, count: number, nth: (place: number) => number): number {
  const position = withoutResidue(fraction * (count - 1));
  const below = Math.floor(position);
  const [low, share] = [nth(below), sumOfTwo(position, -below)];
  if (share === 0) return low;
  const high = nth(below + 1);
  return share === 0.5 ? sumOfTwo(low, high) / 2 : sumOfTwo(low, productOfTwo(share, sumOfTwo(high, -low)));
}

export function percentileSummary(fraction: number): NumericSummary {
  return fromNumbers((numbers) => {
    numbers.sort();
    return percentileOf(fraction, numbers.length, (place) => numbers[place]);
  });
}

function sampleDeviation(numbers: Float64Array): Cell {
  if (numbers.length < 2) return TOO_FEW_FOR_STDEV;
  // Measuring from the first number keeps large, close numbers from cancelling each other's digits.
  const mean = numbers.reduce((total, number) => total + (number - numbers[0]), 0) / numbers.length;
  const squares = numbers.reduce((total, number) => total + (number - numbers[0] - mean) ** 2, 0);
  return withoutResidue(Math.sqrt(squares / (numbers.length - 1)));
}

export function productOfTwo(a: number, b: number): number {
  return a === 0 || b === 0 ? 0 : withoutResidue(a * b);
}

export const NUMERIC_SUMMARIES = {
  sum: fromSum((total) => total),
  average: fromSum((total, count) => (count === 0 ? "" : withoutResidue(total / count))),
  median: percentileSummary(0.5),
  min: fromNumbers((numbers) => numbers.reduce((a, b) => (b < a ? b : a))),
  max: fromNumbers((numbers) => numbers.reduce((a, b) => (b > a ? b : a))),
  product: fromNumbers((numbers) => numbers.reduce(productOfTwo)),
  stdev: fromNumbers(sampleDeviation),
};
