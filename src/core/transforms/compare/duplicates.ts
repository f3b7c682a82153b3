/** DUPLICATES: the rows whose key repeats. */

import { indexesWhere } from "../../cells/indexes";
import type { Range } from "../../cells/range";
import type { Task } from "../../cells/task";
import { firstRows, groupSizes } from "../../engine/keys/groups";
import { readKeyed } from "../../reading/table/keyed";
import type { Result } from "../../reading/table/table";
import { encodeRepeats, type RepeatOptions } from "./repeats";

/** Whether to keep a row, given whether it is its key's first and how often that key occurs. */
const KEEPERS = {
  all: (_isFirst: boolean, times: number) => times > 1,
  first: (isFirst: boolean, times: number) => isFirst && times > 1,
  repeats: (isFirst: boolean) => !isFirst,
  singles: (_isFirst: boolean, times: number) => times === 1,
};

export function* duplicates(data: Range, by: Range | null, options: RepeatOptions<keyof typeof KEEPERS>): Task<Result> {
  const { table, keys: columns } = readKeyed(data, { by }, "all", options);
  const keys = yield* encodeRepeats(columns, options);
  const [firsts, sizes] = [firstRows(keys), groupSizes(keys)];
  const keep = KEEPERS[options.keep ?? "all"];
  return table.select(
    indexesWhere(keys.codes.length, (row) => keep(firsts[keys.codes[row]] === row, sizes[keys.codes[row]])),
  );
}
