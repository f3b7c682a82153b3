/** Defines the table that a transform gets, its columns, and the result that it gives back. */

import { type Cell, type Grid, type Row, widthOf } from "../../cells/cell";
import type { Place } from "../../cells/diagnosis";
import { pick } from "../../cells/indexes";
import type { Range } from "../../cells/range";
import type { Task } from "../../cells/task";
import { Column } from "../column/column";
import type { ReadingOptions, TableOptions } from "../knowledge/options";
import type { KeptRows } from "./keptRows";

/** What a transform gives back. Short rows are padded when it is handed to the host. */
export interface Result {
  readonly header?: Row | null;
  /** A list of its own, which is finished in place, unless there is an `order`. The rows in it may be shared. */
  readonly rows: Grid;
  /** Works out an order for all the rows. It runs once they are known to fit, so a refusal costs no sorting. */
  readonly order?: Task<Int32Array>;
  /** For a result without a header that repeats few rows: which of them each of its rows is. */
  readonly picks?: Int32Array;
  /** Turn the result to run across the sheet. */
  readonly horizontal?: boolean;
  /** The cells are pieces of text, so one of white space is content and no blank. */
  readonly keepsSpaces?: boolean;
}

/** The records of a range: its header set apart, and only the rows that count. */
export class Table {
  readonly width: number;
  readonly header: Row | null;
  readonly rows: Grid;
  /** The call's tables that stand beside this one, and those that are compared with it. */
  beside: readonly Table[] = [this];
  facing: readonly Table[] = [];
  private readonly made: (TableColumn | undefined)[] = [];

  constructor(
    readonly range: Range,
    /** Where in the range the header stands, or -1. */
    readonly headerRow: number,
    readonly kept: KeptRows,
    readonly options: TableOptions,
  ) {
    const { cells } = range;
    this.width = widthOf(cells);
    this.header = headerRow < 0 ? null : cells[headerRow];
    this.rows = kept.from(cells);
  }

  column(index: number): TableColumn {
    this.made[index] ??= new TableColumn(this, index);
    return this.made[index];
  }

  columns(indexes?: readonly number[]): TableColumn[] {
    return indexes?.map((index) => this.column(index)) ?? this.range.cells[0].map((_, index) => this.column(index));
  }

  /** The table's own rows at these positions, under its header and in its direction. */
  select(indexes: ArrayLike<number>): Result {
    return { header: this.header, rows: pick(this.rows, indexes), horizontal: this.range.horizontal };
  }
}

/** Makes tables of ranges that stand side by side and share their rows. */
export function tablesBeside(
  ranges: readonly Range[],
  headerRow: number,
  kept: KeptRows,
  options: TableOptions,
): Table[] {
  const tables = ranges.map((range) => new Table(range, headerRow, kept, options));
  for (const table of tables) table.beside = tables;
  return tables;
}

export class TableColumn extends Column {
  readonly options: ReadingOptions;
  private extracted?: Row;

  constructor(
    readonly table: Table,
    index: number,
  ) {
    super(table.rows, index);
    this.options = table.options;
  }

  /** A copy, made on first use. */
  get cells(): Row {
    this.extracted ??= extract(this.table.rows, this.index);
    return this.extracted;
  }

  get heading(): Cell {
    return this.table.header?.[this.index] ?? "";
  }

  get place(): Place {
    const { range, width } = this.table;
    return { name: range.name, horizontal: range.horizontal, column: width === 1 ? undefined : this.index };
  }

  placeOf(row: number): Place {
    return { ...this.place, row: this.table.kept.sourceOf(row) };
  }

  neighbours(): Column[][] {
    const { beside, facing } = this.table;
    return [beside, facing].map((tables) =>
      tables.flatMap((table) => table.columns()).filter((other) => other !== this),
    );
  }
}

function extract(rows: Grid, column: number): Row {
  const cells = new Array<Cell>(rows.length);
  for (let row = 0; row < rows.length; row++) cells[row] = rows[row][column];
  return cells;
}
