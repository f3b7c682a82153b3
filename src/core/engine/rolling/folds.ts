import type { Cell } from "../../cells/cell";
import { withoutResidue } from "../../cells/precision";
import { mapIndexes, type Task } from "../../cells/task";
import type { Windows } from "./sequence";

/** A figure that can be put together from those of two neighbouring stretches of rows. */
export interface Fold<State> {
  of(row: number): State;
  merge(earlier: State, later: State): State;
}

/**
 * Folds each window in three merges on average, however long it is. A window is the end of one block of rows and the
 * start of the next, and a new block begins once it has left the first. Nothing is subtracted, so no rounding builds up.
 */
export function foldWindows<State>(
  { rows, starts }: Windows,
  fold: Fold<State>,
  finish: (state: State) => Cell,
): Task<Cell[]> {
  let block = -1;
  let endsOfBlock: State[] = [];
  let startOfBlock: State;
  return mapIndexes(rows.length, (place) => {
    const start = starts[place];
    const own = fold.of(rows[place]);
    if (start > block) {
      block = place;
      endsOfBlock = endsOf(rows.subarray(start, place), fold);
    }
    startOfBlock = place === block ? own : fold.merge(startOfBlock, own);
    return finish(
      start < block ? fold.merge(endsOfBlock[endsOfBlock.length - (block - start)], startOfBlock) : startOfBlock,
    );
  });
}

/** For each row of a block, the fold from it to the block's end. */
function endsOf<State>(rows: Int32Array, fold: Fold<State>): State[] {
  const ends = new Array<State>(rows.length);
  for (let at = rows.length - 1; at >= 0; at--) {
    const own = fold.of(rows[at]);
    ends[at] = at === rows.length - 1 ? own : fold.merge(own, ends[at + 1]);
  }
  return ends;
}

export interface SumState {
  readonly sum: number;
  /** What rounding has dropped from the sum. */
  readonly dropped: number;
  readonly fractions: number;
  readonly count: number;
}

export function sumFold(numbers: Float64Array): Fold<SumState> {
  return {
    of: (row) => ({
      sum: numbers[row],
      dropped: 0,
      fractions: Number.isInteger(numbers[row]) ? 0 : Math.abs(numbers[row]),
      count: 1,
    }),
    merge(a, b) {
      const sum = a.sum + b.sum;
      const dropped = Math.abs(a.sum) >= Math.abs(b.sum) ? a.sum - sum + b.sum : b.sum - sum + a.sum;
      return {
        sum,
        dropped: a.dropped + b.dropped + dropped,
        fractions: a.fractions + b.fractions,
        count: a.count + b.count,
      };
    },
  };
}

export function totalIn({ sum, dropped, fractions }: SumState): number {
  return withoutResidue(sum + dropped, fractions);
}

export interface SpreadState {
  readonly count: number;
  /** The mean is kept as a distance from the first number, so that large, close numbers keep their digits. */
  readonly first: number;
  readonly mean: number;
  readonly squares: number;
}

/** Chan's way of merging two variances. */
export function spreadFold(numbers: Float64Array): Fold<SpreadState> {
  return {
    of: (row) => ({ count: 1, first: numbers[row], mean: 0, squares: 0 }),
    merge(a, b) {
      const count = a.count + b.count;
      const gap = b.first - a.first + (b.mean - a.mean);
      const squares = a.squares + b.squares + (gap * gap * a.count * b.count) / count;
      return { count, first: a.first, mean: a.mean + (gap * b.count) / count, squares };
    },
  };
}

/** The state is the row that has the lowest or highest number. */
export function extremeFold(numbers: Float64Array, how: "min" | "max"): Fold<number> {
  const direction = how === "max" ? 1 : -1;
  return { of: (row) => row, merge: (a, b) => (direction * (numbers[b] - numbers[a]) > 0 ? b : a) };
}
