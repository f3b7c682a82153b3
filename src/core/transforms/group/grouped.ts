/** Reads keys and values for the functions that group. */

import type { Range } from "../../cells/range";
import type { Task } from "../../cells/task";
import { type Summary, valueUseOf } from "../../engine/summaries/summarizer";
import type { TableOptions } from "../../reading/knowledge/options";
import { findTotalRows, type TotalColumns } from "../../reading/shape/totalRows";
import { readSideBySide } from "../../reading/table/read";
import type { Table } from "../../reading/table/table";
import { withoutRows } from "../../reading/table/totals";

/** Ranges of keys and one of values that stand side by side, as the functions that group read them. */
export interface Grouped {
  readonly keys: readonly Table[];
  readonly values: Table;
  /** Where its total rows would show. */
  readonly totalColumns: TotalColumns;
}

/** With `dropsTotals`, the data's own totals, which would count twice, and its footers are left out. */
export function* readGrouped(
  keys: readonly Range[],
  values: Range,
  hows: readonly Summary[],
  options: TableOptions,
  dropsTotals: boolean,
): Task<Grouped> {
  const tables = readSideBySide(keys, values, options, valueUseOf(hows));
  const whole = groupedOf(tables);
  return dropsTotals ? groupedOf(withoutRows(tables, yield* findTotalRows(whole.totalColumns, options))) : whole;
}

export function groupedOf(tables: readonly Table[]): Grouped {
  const keys = tables.slice(0, -1);
  const values = tables[tables.length - 1];
  const keyColumns = keys.flatMap((table) => table.columns());
  return { keys, values, totalColumns: { labels: keyColumns, keys: keyColumns, figures: values.columns() } };
}
