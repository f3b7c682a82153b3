import type { Grid } from "../../cells/cell";
import { runToEnd } from "../../cells/task";
import { findRepeatedHeaders } from "../shape/repeatedHeaders";
import { findFinalTotal, findTotalRows } from "../shape/totalRows";
import { filledRows, tableUnder } from "../table/read";
import { totalColumnsOf } from "../table/totals";

/** The rows under a header that are no data, counted from the top of the cells. */
export interface ExtraRows {
  readonly totals: readonly number[];
  readonly repeatedHeaders: readonly number[];
  /** The total that ends the table, with at most some notes under it; -1 if there is none. */
  readonly finalTotal: number;
}

export function findExtraRows(cells: Grid, headerRow: number): ExtraRows {
  const table = tableUnder(headerRow, { name: "data", cells }, {}, filledRows([cells]));
  const columns = totalColumnsOf(table);
  const totals = runToEnd(findTotalRows(columns, {}));
  const final = totals.length > 0 ? runToEnd(findFinalTotal(columns, {})) : -1;
  return {
    totals: totals.map((row) => table.kept.sourceOf(row)),
    repeatedHeaders: [...findRepeatedHeaders([cells], headerRow, {})].sort((a, b) => a - b),
    finalTotal: final < 0 ? -1 : table.kept.sourceOf(final),
  };
}
