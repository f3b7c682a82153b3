/** Records which rows of a range count, without copying them. */

import { anyContent, type Cell, cellIn, type Grid, isBlank } from "../../cells/cell";
import { indexesWhere, pick } from "../../cells/indexes";

export interface RowFilter {
  /** A row must have content in one of these. */
  readonly filledIn?: readonly Grid[];
  readonly keep?: (row: number) => boolean;
}

/** Nearly always the rows are one unbroken run, which needs no list. */
export class KeptRows {
  private constructor(
    readonly count: number,
    private readonly first: number,
    private readonly scattered: Int32Array | null,
  ) {}

  /** The rows below `headerRow` that pass a filter. */
  static below(headerRow: number, height: number, { filledIn, keep }: RowFilter): KeptRows {
    const first = headerRow + 1;
    const isKept = (row: number) => (!filledIn || anyContent(filledIn, row)) && (!keep || keep(row));
    let end = filledIn ? firstBlankRow(filledIn, first) : height;
    if (keep) end = nextWhere(keep, false, first, end);
    if (nextWhere(isKept, true, end, height) === height) return new KeptRows(end - first, first, null);
    const scattered = indexesWhere(height, (row) => row >= first && (row < end || isKept(row)));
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

function firstBlankRow(grids: readonly Grid[], from: number): number {
  // A number is the quickest cell to tell from a blank.
  const holdsNumber = (cell: Cell) => typeof cell === "number";
  const grid = grids.find((cells) => cells[from]?.some(holdsNumber)) ?? grids[0];
  const probe = Math.max(0, grid[from]?.findIndex(holdsNumber) ?? 0);
  let row = firstBlankCell(grid, probe, from);
  while (row < grid.length && anyContent(grids, row)) row = firstBlankCell(grid, probe, row + 1);
  return row;
}

function firstBlankCell(grid: Grid, column: number, from: number): number {
  let row = from;
  while (row < grid.length && !isBlank(cellIn(grid, column, row))) row++;
  return row;
}
