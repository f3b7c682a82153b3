import type { Cell } from "../../cells/cell";
import { checkResultSize } from "../../cells/limits";
import type { Task } from "../../cells/task";
import { oneGroup } from "../../engine/keys/groups";
import type { SummaryRules } from "../../engine/summaries/cellSummaries";
import { headerGuessFor, Summarizer, type Summary, summaryTitle } from "../../engine/summaries/summarizer";
import { readSideBySide, type TableRules } from "../../reading/table/read";
import type { Range, Result } from "../../reading/table/table";

export function* columnStats(range: Range, hows: readonly Summary[], options: SummaryRules & TableRules): Task<Result> {
  const [table] = readSideBySide([], range, options, headerGuessFor(hows));
  checkResultSize(table.width, 1 + hows.length);
  const everything = oneGroup(table.rows.length);
  const rows: Cell[][] = [];
  for (const column of table.columns()) {
    const summarizer = new Summarizer(column, options);
    const row = [table.header ? column.heading : column.index + 1];
    for (const how of hows) {
      row.push(...(yield* summarizer.summarize(how, everything)));
      yield;
    }
    rows.push(row);
  }
  return { header: table.header && ["Column", ...hows.map(summaryTitle)], rows };
}
