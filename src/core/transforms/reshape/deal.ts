/** DEAL: a list dealt out to several rows in turn. */

import type { Cell } from "../../cells/cell";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { forEachIndex, mapIndexes, type Task } from "../../cells/task";
import type { TableOptions } from "../../reading/knowledge/options";
import { readList } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";

export function* deal(
  data: Range,
  bins: number,
  size: number,
  options: TableOptions & { blanks?: boolean },
): Task<Result> {
  const items = readList(data, options);
  if (items.length === 0) return { rows: [] };
  const round = bins * size;
  checkResultSize(bins, Math.floor(items.length / round) * size + Math.min(size, items.length % round));
  const rows = yield* mapIndexes(bins, (): Cell[] => []);
  yield* forEachIndex(items.length, (at) => rows[Math.floor(at / size) % bins].push(items[at]));
  return { rows };
}
