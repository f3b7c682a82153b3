/** TRANSPOSE: rows turned into columns. */

import { hasContent, widthOf } from "../../cells/cell";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { HEAVY_STEPS, mapIndexes, type Task } from "../../cells/task";
import type { Result } from "../../reading/table/table";

export function* transposeRange({ cells }: Range, { headers }: { readonly headers?: boolean }): Task<Result> {
  let end = cells.length;
  while (end > 0 && !hasContent(cells[end - 1])) end--;
  if (end === 0) return { rows: [] };
  checkResultSize(widthOf(cells), end);
  const filled = cells.slice(0, end);
  const rows = yield* mapIndexes(widthOf(cells), (column) => filled.map((row) => row[column]), HEAVY_STEPS);
  return headers ? { header: rows[0], rows: rows.slice(1) } : { rows };
}
