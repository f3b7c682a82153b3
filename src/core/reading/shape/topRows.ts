import { anyContent, type Cell, type Grid, isFilled, type Row, textOf } from "../../cells/cell";
import { keyText } from "../../cells/normalize";
import { type Look, lookOf } from "../kinds/look";
import { isCommonHeading } from "../knowledge/labels";
import type { ReadingRules } from "../rules";

/** A cell's look, with the kinds of text that no heading has told apart. */
export type FineLook = Look | "address" | "code";

/** One of the first filled rows of a range, in which its header is looked for. */
export class TopRow {
  /** The columns that it fills. */
  readonly filled: readonly number[];
  private readonly looks: (FineLook | undefined)[] = [];

  constructor(
    /** Where it stands in the range, and among the filled rows. */
    readonly index: number,
    readonly place: number,
    readonly cells: Row,
    private readonly rules: ReadingRules,
  ) {
    const filled: number[] = [];
    for (let column = 0; column < cells.length; column++) if (isFilled(cells[column])) filled.push(column);
    this.filled = filled;
  }

  lookAt(column: number): FineLook {
    this.looks[column] ??= fineLookOf(this.cells[column], this.rules);
    return this.looks[column];
  }

  /** How many of its cells are words that often head a column. */
  get commonHeadings(): number {
    return this.filled.filter((column) => this.lookAt(column) === "text" && isCommonHeading(textOf(this.cells[column])))
      .length;
  }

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

function fineLookOf(cell: Cell, rules: ReadingRules): FineLook {
  const look = lookOf(cell, rules);
  if (look !== "text") return look;
  const text = textOf(cell).trim();
  if (/^(?:[^\s@]+@[^\s@]+$|https?:|[[{]\s*["{[\d])/.test(text.slice(0, 200))) return "address";
  return /^[\w./-]*\d\d[\w./-]*$/.test(text.slice(0, 40)) ? "code" : "text";
}

export function rowAcross(grids: readonly Grid[], row: number): Row {
  return grids.length === 1 ? grids[0][row] : ([] as Cell[]).concat(...grids.map((grid) => grid[row]));
}

/** The first `count` filled rows, from `start` on, of grids that stand side by side. */
export function topRowsOf(grids: readonly Grid[], count: number, rules: ReadingRules, start = 0): TopRow[] {
  const rows: TopRow[] = [];
  for (let row = start; row < grids[0].length && rows.length < count; row++) {
    if (anyContent(grids, row)) rows.push(new TopRow(row, rows.length, rowAcross(grids, row), rules));
  }
  return rows;
}

export function isLabel(row: TopRow, column: number): boolean {
  return row.lookAt(column) === "text" || row.lookAt(column) === "code";
}

export function holdsValues(row: TopRow): boolean {
  return row.filled.some((column) => !isLabel(row, column));
}

export function hasGapAbove(header: TopRow, row: TopRow): boolean {
  return header.index - row.index > header.place - row.place;
}
