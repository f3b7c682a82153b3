/** Reads and rebuilds ranges for the functions whose result lines up with their input. */

import { type Cell, type Row, rowOf, widthOf } from "../../cells/cell";
import { indexesOf, pick } from "../../cells/indexes";
import { checkResultSize } from "../../cells/limits";
import { keyText } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { HEAVY_STEPS, mapIndexes, type Task } from "../../cells/task";
import type { TableOptions } from "../knowledge/options";
import { asList } from "./across";
import { checkSameHeight, guessForLast, headerRowOf, readWithBlanks, rowsBelow, type ValueUse } from "./read";
import { type Result, type Table, type TableColumn, tablesBeside } from "./table";

/** Cells of which few are different, each given as a position in `cells`. Equal ones share a row of the result. */
export interface CodedCells {
  readonly codes: Int32Array;
  readonly cells: Row;
}

type Replace = (column: TableColumn) => Task<Row | CodedCells>;

/** The table's range with each column's cells replaced, cell for cell. Headers and other rows that it leaves out go through `other`. */
export function* replaceColumns(table: Table, replace: Replace, other = (row: Row) => row): Task<Result> {
  const { cells, horizontal } = table.range;
  checkResultSize(cells.length, table.width, horizontal);
  const columns: (Row | CodedCells)[] = [];
  for (const column of table.columns()) {
    columns.push(yield* replace(column));
    yield;
  }
  const [first] = columns;
  if (columns.length === 1 && "codes" in first) {
    const distinct = yield* mapIndexes<Row>(first.cells.length, (code) => [first.cells[code]]);
    return inPlaceOf(table, distinct, first.codes, other);
  }
  const plain = columns.map((column) => ("codes" in column ? pick(column.cells, column.codes) : column));
  return inPlaceOf(table, yield* mapIndexes(table.rows.length, (row) => rowOf(plain, row)), null, other);
}

/** The table's range with these rows in the places of its own. Headers and other rows that it leaves out stay. */
export function withRows(table: Table, rows: Row[]): Result {
  return inPlaceOf(table, rows, null, (row) => row);
}

/** Puts a row in the place of each of a table's: `rows`, or those of them that `picks` names. The rest go through `other`. */
function inPlaceOf({ range, kept }: Table, rows: Row[], picks: Int32Array | null, other: (row: Row) => Row): Result {
  const { cells, horizontal } = range;
  if (kept.count === cells.length) return { rows, picks: picks ?? undefined, horizontal };
  const places = new Int32Array(cells.length).fill(-1);
  for (let row = 0; row < kept.count; row++) places[kept.sourceOf(row)] = picks ? picks[row] : row;
  for (const row of indexesOf(places, -1)) places[row] = rows.push(other(cells[row])) - 1;
  return { rows, picks: places, horizontal };
}

/** For functions that work cell by cell but read a column, or a single row, as a whole. */
export function mapColumns(range: Range, options: TableOptions, replace: Replace): Task<Result> {
  return replaceColumns(readWithBlanks(asList(range, options), options), replace);
}

export function mapCells(range: Range, options: TableOptions, replace: (cell: Cell) => Cell): Task<Result> {
  return mapColumns(range, options, ({ cells }) => mapIndexes(cells.length, (row) => replace(cells[row]), HEAVY_STEPS));
}

/** Puts a row of results beside each of a table's rows, `heading` beside its headers, and keeps its titles. */
export function linedUpWith(table: Table, rows: Row[], picks: Int32Array | null, heading: Row): Result {
  const isHeader = (cells: Row) => table.header?.every((cell, column) => keyText(cell) === keyText(cells[column]));
  return inPlaceOf(table, rows, picks, (cells) => (isHeader(cells) ? heading : cells.slice(0, 1)));
}

/** Reads values with the ranges, such as groups, that stand beside them. Every row is kept, and a single row runs across. */
export function readRowByRow(
  given: Range,
  beside: readonly (Range | null)[],
  use: ValueUse,
  options: TableOptions,
): [Table, ...(Table | null)[]] {
  const isList = beside.every((range) => !range || widthOf(range.cells) === widthOf(given.cells));
  const values = isList ? asList(given, options) : given;
  const others = beside.map((range) => (range && values.horizontal ? asList(range, options) : range));
  const present = others.filter((range) => range !== null);
  for (const range of present) checkSameHeight(values, range);

  const grids = [...present, values].map(({ cells }) => cells);
  const headerRow = headerRowOf(grids, options, guessForLast(grids, use));
  const [table, ...tables] = tablesBeside(
    [values, ...present],
    headerRow,
    rowsBelow(headerRow, grids, options),
    options,
  );
  return [table, ...others.map((range) => (range ? tables[present.indexOf(range)] : null))];
}
