import type { Grid } from "../../cells/cell";
import { indexesWhere, pick } from "../../cells/indexes";

/** Which rows of a range count. Nearly always they are one unbroken run, which needs no list. */
export class KeptRows {
  readonly count: number;
  private readonly first: number;
  private readonly scattered: Int32Array | null = null;

  /** The rows below `headerRow` that `keep` accepts; by default all. */
  constructor(headerRow: number, height: number, keep?: (row: number) => boolean) {
    const first = (this.first = headerRow + 1);
    const end = keep ? nextWhere(keep, false, first, height) : height;
    if (keep && nextWhere(keep, true, end, height) < height) {
      this.scattered = indexesWhere(height, (row) => row >= first && (row < end || keep(row)));
    }
    this.count = this.scattered?.length ?? end - first;
  }

  /** Where in the range a kept row stands. */
  sourceOf(row: number): number {
    return this.scattered ? this.scattered[row] : this.first + row;
  }

  from(cells: Grid): Grid {
    if (this.scattered) return pick(cells, this.scattered);
    return this.count === cells.length ? cells : cells.slice(this.first, this.first + this.count);
  }
}

function nextWhere(test: (row: number) => boolean, wanted: boolean, from: number, height: number): number {
  while (from < height && test(from) !== wanted) from++;
  return from;
}
