import { type Cell, type Row, rowOf } from "../../cells/cell";
import { checkResultSize } from "../../cells/limits";
import { keyText } from "../../cells/normalize";
import { forEachIndex, HEAVY_STEPS, mapIndexes, type Task } from "../../cells/task";
import type { Column } from "../column";
import type { TableRules } from "../rules";
import { asList } from "../shape/across";
import { readWithBlanks } from "./read";
import type { Range, Result, Table, TableColumn } from "./table";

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
  yield* forEachIndex(table.rows.length, (row) => {
    rows[table.kept.sourceOf(row)] = rowOf(columns, row);
  });
  return { rows, horizontal };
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
