/** Describes the first filled rows of a range, among which its header is looked for. */

import { anyContent, type Cell, type Grid, isFilled, type Row, textOf } from "../../cells/cell";
import { keyText } from "../../cells/normalize";
import { type CellKind, cellKindOf } from "../column/cellKind";
import { isCommonHeading } from "../knowledge/headings";
import type { ReadingOptions } from "../knowledge/options";

/** A cell's kind, with two kinds of text set apart: mail or web addresses (and JSON), and codes such as AB-12. */
export type FineKind = CellKind | "address" | "code";

/** One of the first filled rows of a range, in which its header is looked for. */
export class TopRow {
  /** The columns that it fills. */
  readonly filled: readonly number[];
  private readonly kinds: (FineKind | undefined)[] = [];

  constructor(
    /** Where it stands in the range. */
    readonly index: number,
    /** How many of the top rows stand above it, which leaves out blank rows. */
    readonly filledAbove: number,
    readonly cells: Row,
    private readonly options: ReadingOptions,
  ) {
    const filled: number[] = [];
    for (let column = 0; column < cells.length; column++) if (isFilled(cells[column])) filled.push(column);
    this.filled = filled;
  }

  kindAt(column: number): FineKind {
    this.kinds[column] ??= fineKindOf(this.cells[column], this.options);
    return this.kinds[column];
  }

  /** How many of its cells are words that often head a column. */
  get commonHeadings(): number {
    return this.filled.filter((column) => this.kindAt(column) === "text" && isCommonHeading(textOf(this.cells[column])))
      .length;
  }

  /** Whether both fill the same columns. */
  fillsAs(other: TopRow): boolean {
    return this.filled.length === other.filled.length && this.filled.every((column, at) => column === other.filled[at]);
  }

  /** Whether it is the same header again. A single cell is no header that repeats, only a value that does. */
  repeats(other: TopRow): boolean {
    return (
      this.filled.length > 1 &&
      this.fillsAs(other) &&
      this.filled.every((column) => keyText(this.cells[column]) === keyText(other.cells[column]))
    );
  }

  /** Whether its cell in a column comes again in a row with other content. */
  recursIn(rows: readonly TopRow[], column: number): boolean {
    const key = keyText(this.cells[column]);
    return rows.some((row) => keyText(row.cells[column]) === key && !row.repeats(this));
  }
}

function fineKindOf(cell: Cell, options: ReadingOptions): FineKind {
  const kind = cellKindOf(cell, options);
  if (kind !== "text") return kind;
  const text = textOf(cell).trim();
  if (/^(?:[^\s@]+@[^\s@]+$|https?:|[[{]\s*["{[\d])/.test(text.slice(0, 200))) return "address";
  return /^[\w./-]*\d\d[\w./-]*$/.test(text.slice(0, 40)) ? "code" : "text";
}

export function rowAcross(grids: readonly Grid[], row: number): Row {
  return grids.length === 1 ? grids[0][row] : ([] as Cell[]).concat(...grids.map((grid) => grid[row]));
}

/** The first `count` filled rows, from `start` on, of grids that stand side by side. */
export function topRowsOf(grids: readonly Grid[], count: number, options: ReadingOptions, start = 0): TopRow[] {
  const rows: TopRow[] = [];
  for (let row = start; row < grids[0].length && rows.length < count; row++) {
    if (anyContent(grids, row)) rows.push(new TopRow(row, rows.length, rowAcross(grids, row), options));
  }
  return rows;
}

/** Whether a cell could be a heading: a text or a code. */
export function isLabel(row: TopRow, column: number): boolean {
  return row.kindAt(column) === "text" || row.kindAt(column) === "code";
}

export function holdsValues(row: TopRow): boolean {
  return row.filled.some((column) => !isLabel(row, column));
}

/** Whether a blank row lies between `header` and a row above it. */
export function hasGapAbove(header: TopRow, row: TopRow): boolean {
  return header.index - row.index > header.filledAbove - row.filledAbove;
}

export function isMostlyHeadings(row: TopRow): boolean {
  return 2 * row.commonHeadings > row.filled.length;
}
