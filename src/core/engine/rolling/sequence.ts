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

/** Where the window of `size` rows that ends at a place starts. */
export function windowStart({ groupStarts }: Sequence, place: number, size: number): number {
  return Math.max(groupStarts[place], place - size + 1);
}

export interface SlidingState<Figure> {
  enter(place: number): void;
  leave(place: number): void;
  figure(count: number): Figure;
}

/** Moves a window along a sequence, so that each row enters it once and leaves it once. */
export function slide<Figure>(sequence: Sequence, size: number, state: SlidingState<Figure>): Task<Figure[]> {
  let start = 0;
  return mapIndexes(sequence.rows.length, (place) => {
    while (start < windowStart(sequence, place, size)) state.leave(start++);
    state.enter(place);
    return state.figure(place - start + 1);
  });
}
