/** Looks keys up in ranges that run from one column to another, and may overlap. */

import { isFilled } from "../../cells/cell";
import { type Fault, SiftError } from "../../cells/errors";
import { allIndexes, firstWhere } from "../../cells/indexes";
import type { KeyOptions } from "../../cells/normalize";
import { keyNumber, toFifteenDigits } from "../../cells/precision";
import { forEachIndex, type Task } from "../../cells/task";
import { type Column, ListColumn } from "../../reading/column/column";
import { readComparablePair, spoilerTest } from "../../reading/column/comparing/comparableValues";
import { areDays } from "../../reading/column/comparing/wholeDays";
import { momentOf } from "../../reading/dates/serials";
import { membersOf, oneGroup } from "../keys/groups";
import { lineOf } from "./approximateMatches";
import { type Matches, partMatches } from "./matches";

/** The distinct keys are slots, in order, so that each row of the table holds an unbroken stretch of them. */
export interface RangeMatches extends Pick<Matches, "found" | "faults"> {
  readonly count: number;
  readonly height: number;
  /**
   * The steps of a sweep over the slots, in order. A step below `height` opens that row, one of the next `height`
   * closes a row, and each of the rest reaches a slot.
   */
  readonly steps: Int32Array;
}

/** A figure that is put together from those of single rows. A row that adds nothing gives null. */
export interface RangeFold<State> {
  readonly of: (row: number) => State | null;
  readonly merge: (earlier: State, later: State) => State;
}

/** Matches the last key column between the table's last two, among the rows that have the other keys. */
export function* rangeMatches(
  keys: readonly Column[],
  table: readonly Column[],
  options: KeyOptions,
): Task<RangeMatches> {
  const keyColumn = keys[keys.length - 1];
  const [from, to] = table.slice(-2);
  const height = from.length;
  // Read as one column, a To of 31/03 shows what a From of 01/03 means.
  const placeOf = (at: number) => (at < height ? from.placeOf(at) : to.placeOf(at - height));
  const limits = new ListColumn(from.place, from.cells.concat(to.cells), from.options, from, placeOf);
  const [wanted, held] = yield* readComparablePair(keyColumn, limits);
  const groups: Matches =
    keys.length > 1
      ? yield* partMatches(keys.slice(0, -1), table.slice(0, -2), options)
      : { slots: oneGroup(height), found: new Int32Array(keyColumn.length) };

  const hasDays = areDays(held);
  const roundedNumber = options.exact ? toFifteenDigits : keyNumber;
  const rounded = hasDays ? momentOf : roundedNumber;
  const line = yield* lineOf(
    wanted.values.map((value, row) => (groups.found[row] < 0 ? NaN : rounded(value))),
    { codes: groups.found, count: groups.slots.count },
  );
  const count = line.values.length;

  const spoilsLimit = spoilerTest(limits, held);
  const blankDates = new Set(held.blankRows);
  /** NaN for a cell that `skip` passes over, which must not leave its range open. */
  function limitAt(at: number, open: number): number {
    if (spoilsLimit(at)) throw held.faultAt(at).toError();
    return isFilled(limits.at(at)) && !blankDates.has(at) ? rounded(held.values[at]) : open;
  }
  const slotOfStep = new Int32Array(2 * height + count).fill(count);
  slotOfStep.set(allIndexes(count), 2 * height);
  yield* forEachIndex(height, (row) => {
    const [low, high] = [limitAt(row, -Infinity), limitAt(height + row, Infinity)];
    if (Number.isNaN(low) || Number.isNaN(high)) return;
    const isWholeDay = hasDays && high > 0 && Number.isInteger(high);
    const isPast = (value: number) => (isWholeDay ? value >= high + 1 : value > high);
    if (isPast(low)) throw new SiftError({ place: placeOf(row), cause: "From is above To", remedy: "swap them" });
    const group = groups.slots.codes[row];
    const start = line.starts[group];
    const slotWhere = (isReached: (value: number) => boolean) =>
      start + firstWhere(line.starts[group + 1] - start, (at) => isReached(line.values[start + at]));
    slotOfStep[row] = slotWhere((value) => value >= low);
    slotOfStep[height + row] = slotWhere(isPast);
  });

  const faults = new Map<number, Fault>();
  const spoilsKey = spoilerTest(keyColumn, wanted);
  yield* forEachIndex(keyColumn.length, (row) => {
    if (spoilsKey(row)) faults.set(row, wanted.faultAt(row));
  });
  const steps = membersOf({ codes: slotOfStep, count: count + 1 }).rows;
  return { found: line.slots.codes, faults, count, height, steps };
}

/**
 * For each slot, the fold of the rows that hold it, in the table's order; null if there is none. A tree over the rows
 * keeps the fold of those that are open, so a range costs the same however many keys it holds.
 */
export function* foldRanges<State>({ height, steps }: RangeMatches, fold: RangeFold<State>): Task<(State | null)[]> {
  const leaves = 2 ** Math.ceil(Math.log2(height + 1));
  const tree = new Array<State | null>(2 * leaves).fill(null);
  function setRow(row: number, state: State | null): void {
    tree[leaves + row] = state;
    for (let node = (leaves + row) >> 1; node > 0; node >>= 1) {
      const earlier = tree[2 * node];
      const later = tree[2 * node + 1];
      tree[node] = earlier === null || later === null ? (earlier ?? later) : fold.merge(earlier, later);
    }
  }
  const folds: (State | null)[] = [];
  yield* forEachIndex(steps.length, (at) => {
    const step = steps[at];
    if (step < height) setRow(step, fold.of(step));
    else if (step < 2 * height) setRow(step - height, null);
    else folds.push(tree[1]);
  });
  return folds;
}
