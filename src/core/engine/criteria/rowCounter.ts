import { allIndexes } from "../../cells/indexes";
import { coverage, includes, type Spans } from "./spans";

const LEAF_ROWS = 16;

interface Box {
  readonly from: number;
  readonly to: number;
  /** The lowest and highest position of these rows, in each column. */
  readonly low: readonly number[];
  readonly high: readonly number[];
  halves?: readonly [Box, Box];
}

/**
 * Counts the rows whose position in each column lies in given spans, without visiting them all: a k-d tree whose
 * boxes are split only when a count needs it, along the column that the count cuts most finely.
 */
export class RowCounter {
  private readonly rows: Int32Array;
  private readonly root: Box;

  constructor(private readonly positions: readonly Int32Array[]) {
    this.rows = allIndexes(positions[0].length);
    this.root = this.boxOf(0, this.rows.length);
  }

  /** `wanted` has spans for each column, or null where anything goes. */
  count(wanted: readonly (Spans | null)[], box = this.root): number {
    let splitColumn = -1;
    let finest = -1;
    for (let column = 0; column < wanted.length; column++) {
      const spans = wanted[column];
      const covered = spans ? coverage(spans, box.low[column], box.high[column]) : "all";
      if (covered === "none") return 0;
      if (!spans || covered === "all") continue;
      const fineness = spans[1] - spans[0] === 1 ? Infinity : box.high[column] - box.low[column];
      if (fineness > finest) [splitColumn, finest] = [column, fineness];
    }
    if (splitColumn < 0) return box.to - box.from;
    if (box.to - box.from <= LEAF_ROWS) return this.countEach(wanted, box);
    const [lower, upper] = (box.halves ??= this.split(box, splitColumn));
    return this.count(wanted, lower) + this.count(wanted, upper);
  }

  private countEach(wanted: readonly (Spans | null)[], { from, to }: Box): number {
    let count = 0;
    for (let at = from; at < to; at++) {
      const row = this.rows[at];
      if (wanted.every((spans, column) => !spans || includes(spans, this.positions[column][row]))) count++;
    }
    return count;
  }

  private split({ from, to, low, high }: Box, column: number): [Box, Box] {
    const { rows } = this;
    const positions = this.positions[column];
    const middle = (low[column] + high[column]) >>> 1;
    let cut = from;
    for (let at = from; at < to; at++) {
      const row = rows[at];
      if (positions[row] > middle) continue;
      rows[at] = rows[cut];
      rows[cut++] = row;
    }
    return [this.boxOf(from, cut), this.boxOf(cut, to)];
  }

  private boxOf(from: number, to: number): Box {
    const low: number[] = [];
    const high: number[] = [];
    for (const positions of this.positions) {
      let least = from < to ? positions[this.rows[from]] : 0;
      let most = least;
      for (let at = from; at < to; at++) {
        const position = positions[this.rows[at]];
        if (position < least) least = position;
        if (position > most) most = position;
      }
      low.push(least);
      high.push(most);
    }
    return { from, to, low, high };
  }
}
