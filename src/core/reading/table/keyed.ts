/** Reads a table together with the keys by which it is sorted or grouped. */

import { isError, widthOf } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import type { KeyOptions } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import type { TableOptions } from "../knowledge/options";
import type { TotalColumns } from "../shape/totalRows";
import { asList, runAcross, turned } from "./across";
import { findColumns, type FoundColumns } from "./columnNames";
import { checkSameHeight, filledRows, headerRowOf, rowsBelow } from "./read";
import { type Table, type TableColumn, tablesBeside } from "./table";
import { totalColumnsOf, withoutRows } from "./totals";

export type DefaultKey = "all" | "first" | "last";

export interface KeyedTable {
  readonly table: Table;
  readonly keys: readonly TableColumn[];
  /** Empty unless `groups` was given. */
  readonly groups: readonly TableColumn[];
}

interface KeySource {
  readonly range: Range;
  readonly indexes: readonly number[];
  readonly headerRow?: number;
}

export function defaultColumns({ cells }: Range, key: DefaultKey): number[] {
  if (key === "all") return cells[0].map((_, index) => index);
  return [key === "first" ? 0 : cells[0].length - 1];
}

/** Reads `data` with its `by` and `groups`: each a range as tall as it, or a row of column numbers and names. */
export function readKeyed(
  given: Range,
  { by, groups = null }: { by: Range | null; groups?: Range | null },
  defaultKey: DefaultKey,
  options: KeyOptions & TableOptions,
): KeyedTable {
  const others = [by, groups].filter((range) => range !== null);
  if (runAcross([given, ...others]) && others.every((range) => !columnsIfAny(range, given, options))) {
    return readKeyed(turned(given), { by: by && turned(by), groups: groups && turned(groups) }, defaultKey, options);
  }
  const data = others.length > 0 ? given : asList(given, options);
  const keySource = by ? locate(by, data, options) : { range: data, indexes: defaultColumns(data, defaultKey) };
  const groupSource = groups ? locate(groups, data, options) : { range: data, indexes: [] };
  const sources: KeySource[] = [keySource, groupSource];
  const ranges = [...new Set([data, keySource.range, groupSource.range])];

  // Computed keys have no heading, so keys help to find the header only where the data is a single column.
  const grids = widthOf(data.cells) > 1 ? [data.cells] : ranges.map(({ cells }) => cells);
  const namedRow = Math.max(...sources.map((source) => source.headerRow ?? -1));
  const headerRow = namedRow >= 0 ? namedRow : headerRowOf(grids, options);
  const hasErrorKey = (row: number) =>
    sources.some(({ range, indexes }) => indexes.some((index) => isError(range.cells[row][index])));
  const kept = rowsBelow(headerRow, grids, options, filledRows([data.cells], options, hasErrorKey));

  const tables = tablesBeside(ranges, headerRow, kept, options);
  const columnsOf = ({ range, indexes }: KeySource) => tables[ranges.indexOf(range)].columns(indexes);
  return { table: tables[0], keys: columnsOf(keySource), groups: columnsOf(groupSource) };
}

export function totalColumnsOfKeyed({ table, keys, groups }: KeyedTable): TotalColumns {
  return totalColumnsOf(table, [...keys, ...groups]);
}

export function keyedWithout({ table, keys, groups }: KeyedTable, rows: readonly number[]): KeyedTable {
  const tables = withoutRows(table.beside, rows);
  const moved = (column: TableColumn) => tables[table.beside.indexOf(column.table)].column(column.index);
  return { table: tables[0], keys: keys.map(moved), groups: groups.map(moved) };
}

function locate(by: Range, data: Range, options: KeyOptions & TableOptions): KeySource {
  if (data.cells.length === 1) return locateInOneRow(by, data, options);
  if (by.cells.length === 1) return { range: data, ...findColumns(by.cells[0], by.name, data, options) };
  checkSameHeight(data, by);
  return { range: by, indexes: defaultColumns(by, "all") };
}

/** Beside one row, `by` could be keys or columns. Columns win if they exist; either way it cannot fail. */
function locateInOneRow(by: Range, data: Range, options: KeyOptions & TableOptions): KeySource {
  const found = columnsIfAny(by, data, options);
  if (found) return { range: data, ...found };
  return { range: { name: by.name, cells: [by.cells[0]] }, indexes: defaultColumns(by, "all") };
}

function columnsIfAny(by: Range, data: Range, options: KeyOptions & TableOptions): FoundColumns | null {
  try {
    return findColumns(by.cells[0], by.name, data, options);
  } catch (error) {
    if (error instanceof SiftError) return null;
    throw error;
  }
}
