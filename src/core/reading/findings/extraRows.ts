/** Tells the pane which rows under a header are no data. */

import type { Grid } from "../../cells/cell";
import { runToEnd, type Task } from "../../cells/task";
import { findRepeatedHeaders } from "../shape/repeatedHeaders";
import { findTotalsAndFooters } from "../shape/totalRows";
import { filledRows, tableUnder } from "../table/read";
import { totalColumnsOf } from "../table/totals";

/** The rows under a header that are no data, counted from the top of the cells. */
export interface ExtraRows {
  readonly totals: readonly number[];
  readonly footers: readonly number[];
  readonly repeatedHeaders: readonly number[];
  /** Where the final total and the footers start; -1 if there are none. */
  readonly firstClosing: number;
}

export function findExtraRows(cells: Grid, headerRow: number): ExtraRows {
  return runToEnd(findingExtraRows(cells, headerRow));
}

export function* findingExtraRows(cells: Grid, headerRow: number): Task<ExtraRows> {
  const table = tableUnder(headerRow, { name: "data", cells }, {}, filledRows([cells]));
  const { totals, footers, closing } = yield* findTotalsAndFooters(totalColumnsOf(table), {});
  return {
    totals: totals.map(({ row }) => table.kept.sourceOf(row)),
    footers: footers.map((row) => table.kept.sourceOf(row)),
    repeatedHeaders: [...findRepeatedHeaders([cells], headerRow, {})].sort((a, b) => a - b),
    firstClosing: closing.length > 0 ? table.kept.sourceOf(closing[0]) : -1,
  };
}

export function allExtraRows({ totals, footers, repeatedHeaders }: ExtraRows): number[] {
  return [...totals, ...footers, ...repeatedHeaders];
}
