import type { Cell, Row } from "../../cells/cell";
import { checkResultSize } from "../../cells/limits";
import { HEAVY_STEPS, mapIndexes, type Task } from "../../cells/task";
import type { HeaderRules } from "./headers";
import { asList, readWithBlanks } from "./read";
import type { Column, Range, Result, Table } from "./table";

/** The table's range with each column below the header replaced, cell for cell. */
export function* replaceColumns(table: Table, replace: (column: Column) => Task<Row>): Task<Result> {
  const { cells, horizontal } = table.range;
  checkResultSize(cells.length, table.width, horizontal);
  const columns: Row[] = [];
  for (const column of table.columns()) {
    columns.push(yield* replace(column));
    yield;
  }
  const top = table.headerRow + 1;
  const rows = yield* mapIndexes(cells.length, (row) =>
    row < top ? cells[row] : columns.map((column) => column[row - top]),
  );
  return { rows, horizontal };
}

/** For functions that work cell by cell but read a column, or a single row, as a whole. */
export function mapColumns(range: Range, rules: HeaderRules, replace: (column: Column) => Task<Row>): Task<Result> {
  return replaceColumns(readWithBlanks(asList(range, rules), rules), replace);
}

export function mapCells(range: Range, rules: HeaderRules, replace: (cell: Cell) => Cell): Task<Result> {
  return mapColumns(range, rules, ({ cells }) => mapIndexes(cells.length, (row) => replace(cells[row]), HEAVY_STEPS));
}
