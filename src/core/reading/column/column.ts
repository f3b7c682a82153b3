/** Defines the column, which is read as a whole and remembers each reading. */

import { type Cell, cellIn, type CellList, type Grid, type Row } from "../../cells/cell";
import type { Place } from "../../cells/diagnosis";
import type { Task } from "../../cells/task";
import type { ReadingOptions } from "../knowledge/options";

/** Cells that are read as a whole: they share a decimal mark, an order of day and month, and a kind. */
export abstract class Column implements CellList {
  readonly length: number;
  abstract readonly options: ReadingOptions;
  abstract readonly place: Place;
  abstract readonly heading: Cell;
  abstract readonly cells: Row;
  private readings?: Map<unknown, unknown>;

  constructor(
    readonly lines: Grid | Row,
    readonly index: number,
  ) {
    this.length = lines.length;
  }

  at(row: number): Cell {
    return cellIn(this.lines, this.index, row);
  }

  /** Where a cell stands, counted from the top of the range as it was given. */
  abstract placeOf(row: number): Place;

  /** The call's other columns, in rings from the nearest. */
  abstract neighbours(): readonly (readonly Column[])[];

  /** Runs `read` the first time, and gives the same answer after that. */
  *remember<T>(read: (column: Column) => Task<T>): Task<T> {
    this.readings ??= new Map();
    if (!this.readings.has(read)) this.readings.set(read, yield* read(this));
    return this.readings.get(read) as T;
  }

  /** As `remember`, for work too short to pause. */
  recall<T>(read: (column: Column) => T): T {
    this.readings ??= new Map();
    if (!this.readings.has(read)) this.readings.set(read, read(this));
    return this.readings.get(read) as T;
  }

  /** Other cells in this column's places. */
  withCells(cells: Row): Column {
    return new ListColumn(this.place, cells, this.options, this, (row) => this.placeOf(row));
  }

  /** Some of its rows, as a column of their own. */
  select(rows: ArrayLike<number>): Column {
    const cells = new Array<Cell>(rows.length);
    for (let at = 0; at < rows.length; at++) cells[at] = this.at(rows[at]);
    return new ListColumn(this.place, cells, this.options, this, (row) => this.placeOf(rows[row]));
  }
}

/** Cells that are no column of a range, such as a block read row by row. */
export class ListColumn extends Column {
  constructor(
    readonly place: Place,
    readonly cells: Row,
    readonly options: ReadingOptions,
    private readonly origin?: Column,
    readonly placeOf: (row: number) => Place = () => place,
    readonly heading: Cell = origin?.heading ?? "",
  ) {
    super(cells, -1);
  }

  neighbours(): readonly (readonly Column[])[] {
    return this.origin?.neighbours() ?? [];
  }
}
