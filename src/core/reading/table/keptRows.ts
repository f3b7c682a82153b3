import type { Grid } from "../../cells/cell";
import { indexesWhere, pick } from "../../cells/indexes";

/** Which rows of a range count. Nearly always they are one unbroken run, which needs no list. */
export class KeptRows {
  private constructor(
    readonly count: number,
    private readonly first: number,
    private readonly scattered: Int32Array | null,
  ) {}

  /** The rows below `headerRow` that `keep` accepts; by default all. */
  static below(headerRow: number, height: number, keep?: (row: number) => boolean): KeptRows {
    const first = headerRow + 1;
    const end = keep ? nextWhere(keep, false, first, height) : height;
    if (!keep || nextWhere(keep, true, end, height) === height) return new KeptRows(end - first, first, null);
    const scattered = indexesWhere(height, (row) => row >= first && (row < end || keep(row)));
    return new KeptRows(scattered.length, first, scattered);
  }

  /** Where in the range a kept row stands. */
  sourceOf(row: number): number {
    return this.scattered ? this.scattered[row] : this.first + row;
  }

  /** Without some of the kept rows. */
  without(rows: readonly number[]): KeptRows {
    const dropped = new Set(rows);
    const left = indexesWhere(this.count, (row) => !dropped.has(row)).map((row) => this.sourceOf(row));
    return new KeptRows(left.length, this.first, left);
  }

  from(cells: Grid): Grid {
    if (this.scattered) return pick(cells, this.scattered);
    return this.count === cells.length ? cells : cells.slice(this.first, this.first + this.count);
  }
}

function nextWhere(test: (row: number) => boolean, wanted: boolean, from: number, height: number): number {
  let row = from;
  while (row < height && test(row) !== wanted) row++;
  return row;
}
