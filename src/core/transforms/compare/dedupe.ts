/** DEDUPE: one row for each key. */

import { indexesWhere } from "../../cells/indexes";
import type { Range } from "../../cells/range";
import type { Task } from "../../cells/task";
import { firstRows, groupSizes } from "../../engine/keys/groups";
import { readKeyed } from "../../reading/table/keyed";
import type { Result } from "../../reading/table/table";
import { encodeRepeats, type RepeatOptions } from "./repeats";

export function* dedupe(data: Range, by: Range | null, options: RepeatOptions<"first" | "last">): Task<Result> {
  const { table, keys: columns } = readKeyed(data, { by }, "all", options);
  const keys = yield* encodeRepeats(columns, options);
  if (options.keep !== "last") return table.select(firstRows(keys));
  const rowsToCome = groupSizes(keys);
  return table.select(indexesWhere(keys.codes.length, (row) => --rowsToCome[keys.codes[row]] === 0));
}
