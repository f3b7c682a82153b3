import { hasContent, isError } from "../../cells/cell";
import type { KeyRules } from "../../cells/normalize";
import { findColumns } from "./columnNames";
import { headerRowOf } from "./headers";
import { asList, checkSameHeight, rowsBelow, type TableRules } from "./read";
import { type Column, type Range, Table } from "./table";

export type DefaultKey = "all" | "first" | "last";

export interface KeyedTable {
  readonly table: Table;
  readonly keys: readonly Column[];
  /** Empty unless `groups` was given. */
  readonly groups: readonly Column[];
}

interface KeySource {
  readonly range: Range;
  readonly indexes: readonly number[];
  readonly named?: boolean;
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
  rules: KeyRules & TableRules,
): KeyedTable {
  const data = by || groups ? given : asList(given, rules);
  const keySource = by ? locate(by, data, rules) : { range: data, indexes: defaultColumns(data, defaultKey) };
  const groupSource = groups ? locate(groups, data, rules) : { range: data, indexes: [] };
  const sources: KeySource[] = [keySource, groupSource];

  const headerRow = headerRowOf([data.cells], sources.some((source) => source.named) ? { headers: true } : rules);
  const hasErrorKey = (row: number) =>
    sources.some(({ range, indexes }) => indexes.some((index) => isError(range.cells[row][index])));
  const kept = rowsBelow(headerRow, data, (row) => hasContent(data.cells[row]) && !(rules.skip && hasErrorKey(row)));

  const table = new Table(data, headerRow, kept);
  const columnsOf = ({ range, indexes }: KeySource) =>
    (range === data ? table : new Table(range, headerRow, kept)).columns(indexes);
  return { table, keys: columnsOf(keySource), groups: columnsOf(groupSource) };
}

function locate(by: Range, data: Range, rules: KeyRules & TableRules): KeySource {
  if (data.cells.length === 1) return locateInOneRow(by, data, rules);
  if (by.cells.length === 1) return { range: data, ...findColumns(by.cells[0], by.name, data, rules) };
  checkSameHeight(data, by);
  return { range: by, indexes: defaultColumns(by, "all") };
}

/** Beside one row, `by` could be keys or columns. Columns win if they exist; either way it cannot fail. */
function locateInOneRow(by: Range, data: Range, rules: KeyRules & TableRules): KeySource {
  try {
    return { range: data, indexes: findColumns(by.cells[0], by.name, data, rules).indexes };
  } catch {
    return { range: { name: by.name, cells: [by.cells[0]] }, indexes: defaultColumns(by, "all") };
  }
}
