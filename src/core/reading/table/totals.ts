/** Gives a table without its totals and footers. */

import type { Task } from "../../cells/task";
import type { Column } from "../column/column";
import { findTotalRows, type TotalColumns } from "../shape/totalRows";
import { type Table, tablesBeside } from "./table";

/** For a table whose keys and figures are not told apart. */
export function totalColumnsOf(table: Table, others: readonly Column[] = []): TotalColumns {
  const columns: Column[] = table.columns();
  const extras = others.filter((other) => !columns.includes(other));
  const labels = [...columns, ...extras];
  return { labels, keys: labels.length > 1 ? [columns[0]] : [], figures: columns, extras };
}

/** The same tables without some of their rows. */
export function withoutRows(tables: readonly Table[], rows: readonly number[]): readonly Table[] {
  if (rows.length === 0) return tables;
  const [{ headerRow, kept, options }] = tables;
  const ranges = tables.map(({ range }) => range);
  return tablesBeside(ranges, headerRow, kept.without(rows), options);
}

export function* withoutTotals(table: Table): Task<Table> {
  return withoutRows([table], yield* findTotalRows(totalColumnsOf(table), table.options))[0];
}
