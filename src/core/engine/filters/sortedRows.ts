import { allIndexes, firstWhere, indexesWhere } from "../../cells/indexes";
import type { Task } from "../../cells/task";
import { membersOf } from "../keys/groups";
import { rankNumbers } from "../order/denseRanks";
import type { RowTest } from "./condition";

/** A column's rows in the order of their values, to visit those in an interval that are not yet settled. */
export class SortedRows {
  /** For each place, one at or after it that may still be open. */
  private readonly next: Int32Array;

  static *of(values: Float64Array): Task<SortedRows> {
    const ranks = yield* rankNumbers(values);
    const ranked = indexesWhere(values.length, (row) => ranks.codes[row] >= 0);
    return new SortedRows(values, membersOf(ranks, ranked).rows);
  }

  private constructor(
    private readonly values: Float64Array,
    private readonly rows: Int32Array,
  ) {
    this.next = allIndexes(rows.length + 1);
  }

  /** A row for which `settle` is true is not visited again. */
  visit(low: number, high: number, settle: RowTest): void {
    const { rows, values, next } = this;
    const start = firstWhere(rows.length, (place) => values[rows[place]] >= low);
    for (
      let place = this.open(start);
      place < rows.length && values[rows[place]] <= high;
      place = this.open(place + 1)
    ) {
      if (settle(rows[place])) next[place] = place + 1;
    }
  }

  private open(from: number): number {
    const { next } = this;
    let place = from;
    while (next[place] !== place) {
      next[place] = next[next[place]];
      place = next[place];
    }
    return place;
  }
}
