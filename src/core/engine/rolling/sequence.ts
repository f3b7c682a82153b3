import { mapIndexes, type Task } from "../../cells/task";
import { type Groups, membersOf } from "../keys/groups";

/** Rows laid out group after group, each group in its own order. A window never reaches back into another group. */
export interface Sequence {
  readonly rows: Int32Array;
  /** For each place, where its group starts. */
  readonly groupStarts: Int32Array;
}

export function sequenceOf(groups: Groups, order: Int32Array): Sequence {
  const { rows, starts } = membersOf(groups, order);
  const groupStarts = new Int32Array(rows.length);
  for (let place = 0; place < rows.length; place++) groupStarts[place] = starts[groups.codes[rows[place]]];
  return { rows, groupStarts };
}

/** A sequence with a window that ends at each place. */
export interface Windows extends Sequence {
  /** Where each window starts: never before the start of the one before it. */
  readonly starts: Int32Array;
}

export function windowsOfRows(sequence: Sequence, size: number): Windows {
  return { ...sequence, starts: sequence.groupStarts.map((start, place) => Math.max(start, place - size + 1)) };
}

/** `days` has the day of each row, and each group is in their order. */
export function windowsOfDays(sequence: Sequence, days: Float64Array, size: number): Windows {
  const { rows, groupStarts } = sequence;
  let start = 0;
  const starts = groupStarts.map((groupStart, place) => {
    while (start < groupStart || days[rows[start]] <= days[rows[place]] - size) start++;
    return start;
  });
  return { ...sequence, starts };
}

export interface SlidingState<Figure> {
  enter(place: number): void;
  leave(place: number): void;
  figure(count: number): Figure;
}

/** Moves a window along a sequence, so that each row enters it once and leaves it once. */
export function slide<Figure>({ starts }: Windows, state: SlidingState<Figure>): Task<Figure[]> {
  let start = 0;
  return mapIndexes(starts.length, (place) => {
    while (start < starts[place]) state.leave(start++);
    state.enter(place);
    return state.figure(place - start + 1);
  });
}
