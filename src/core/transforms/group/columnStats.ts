/** COLUMNSTATS: summarises each column of a table. */

import type { Cell } from "../../cells/cell";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import type { Task } from "../../cells/task";
import { oneGroup } from "../../engine/keys/groups";
import type { SummaryOptions } from "../../engine/summaries/cellSummaries";
import { summarize, type Summary, summaryTitle, valueUseOf } from "../../engine/summaries/summarizer";
import type { TableOptions } from "../../reading/knowledge/options";
import { readSideBySide } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";
import { withoutTotals } from "../../reading/table/totals";

export function* columnStats(
  range: Range,
  hows: readonly Summary[],
  options: SummaryOptions & TableOptions,
): Task<Result> {
  const table = yield* withoutTotals(readSideBySide([], range, options, valueUseOf(hows))[0]);
  checkResultSize(table.width, 1 + hows.length);
  const everything = oneGroup(table.rows.length);
  const rows: Cell[][] = [];
  for (const column of table.columns()) {
    const row = [table.header ? column.heading : column.index + 1];
    for (const how of hows) {
      row.push(...(yield* summarize(column, how, everything, options)));
      yield;
    }
    rows.push(row);
  }
  return { header: table.header && ["Column", ...hows.map(summaryTitle)], rows };
}
