import { type Cell, type Row, rowOf, widthOf } from "../../cells/cell";
import { checkResultSize } from "../../cells/limits";
import { keyText } from "../../cells/normalize";
import { HEAVY_STEPS, inBlocks, mapIndexes, type Task } from "../../cells/task";
import type { Column } from "../column";
import type { TableRules } from "../rules";
import { asList } from "../shape/across";
import { checkSameHeight, guessForLast, headerRowOf, readWithBlanks, rowsBelow, type ValueUse } from "./read";
import { type Range, type Result, type Table, type TableColumn, tablesBeside } from "./table";

const MOST_SHARED_ROWS = 20_000;

/** The table's range with each column's cells replaced, cell for cell. Headers and what is above them stay. */
export function* replaceColumns(table: Table, replace: (column: TableColumn) => Task<Row>): Task<Result> {
  const { cells, horizontal } = table.range;
  checkResultSize(cells.length, table.width, horizontal);
  const columns: Row[] = [];
  for (const column of table.columns()) {
    columns.push(yield* replace(column));
    yield;
  }
  const rows = cells.slice();
  const rowAt = columns.length === 1 ? sharedRowsOf(columns[0]) : (row: number) => rowOf(columns, row);
  yield* inBlocks(table.rows.length, (from, to) => {
    for (let row = from; row < to; row++) rows[table.kept.sourceOf(row)] = rowAt(row);
  });
  return { rows, horizontal };
}

/** Making a million rows costs more than most functions do, so equal cells share one while few are different. */
function sharedRowsOf(cells: Row): (row: number) => Row {
  const shared = new Map<Cell, Row>();
  return (row) => {
    const cell = cells[row];
    if (shared.size > MOST_SHARED_ROWS) return [cell];
    let found = shared.get(cell);
    if (!found) {
      found = [cell];
      shared.set(cell, found);
    }
    return found;
  };
}

/** For functions that work cell by cell but read a column, or a single row, as a whole. */
export function mapColumns(range: Range, rules: TableRules, replace: (column: Column) => Task<Row>): Task<Result> {
  return replaceColumns(readWithBlanks(asList(range, rules), rules), replace);
}

export function mapCells(range: Range, rules: TableRules, replace: (cell: Cell) => Cell): Task<Result> {
  return mapColumns(range, rules, ({ cells }) => mapIndexes(cells.length, (row) => replace(cells[row]), HEAVY_STEPS));
}

/** Puts a row of results beside each of a table's rows, `heading` beside its headers, and keeps its titles. */
export function linedUpWith({ range, kept, header }: Table, results: readonly Row[], heading: Row): readonly Row[] {
  if (results.length === range.cells.length) return results;
  const rows = new Array<Row>(range.cells.length);
  for (let row = 0; row < results.length; row++) rows[kept.sourceOf(row)] = results[row];
  const isHeader = (cells: Row) => header?.every((cell, column) => keyText(cell) === keyText(cells[column]));
  range.cells.forEach((cells, row) => {
    rows[row] ??= isHeader(cells) ? heading : cells.slice(0, 1);
  });
  return rows;
}

/** Reads values with the ranges, such as groups, that stand beside them. Every row is kept, and a single row runs across. */
export function readRowByRow(
  given: Range,
  beside: readonly (Range | null)[],
  use: ValueUse,
  rules: TableRules,
): [Table, ...(Table | null)[]] {
  const isList = beside.every((range) => !range || widthOf(range.cells) === widthOf(given.cells));
  const values = isList ? asList(given, rules) : given;
  const others = beside.map((range) => (range && values.horizontal ? asList(range, rules) : range));
  const present = others.filter((range) => range !== null);
  for (const range of present) checkSameHeight(values, range);

  const grids = [...present, values].map(({ cells }) => cells);
  const headerRow = headerRowOf(grids, rules, guessForLast(grids, use));
  const [table, ...tables] = tablesBeside([values, ...present], headerRow, rowsBelow(headerRow, grids, rules), rules);
  return [table, ...others.map((range) => (range ? tables[present.indexOf(range)] : null))];
}
