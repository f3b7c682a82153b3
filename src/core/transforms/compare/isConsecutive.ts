/** ISCONSECUTIVE: whether numbers follow each other by one step. */

import type { Range } from "../../cells/range";
import type { Task } from "../../cells/task";
import type { Result } from "../../reading/table/table";
import { findNumberRuns, type RunOptions } from "../tally/numberRuns";

export function* isConsecutive(data: Range, options: RunOptions): Task<Result> {
  const { starts } = yield* findNumberRuns(data, options.step ?? 1, options);
  return { rows: [[starts.length <= 1]] };
}
