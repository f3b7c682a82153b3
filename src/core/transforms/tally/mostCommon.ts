import { indexesWhere, largest } from "../../cells/indexes";
import type { KeyOptions } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import type { Task } from "../../cells/task";
import { firstRows, groupSizes } from "../../engine/keys/groups";
import { encodeKeys } from "../../engine/keys/keys";
import type { TableOptions } from "../../reading/knowledge/options";
import { readKeyed } from "../../reading/table/keyed";
import type { Result } from "../../reading/table/table";

export function* mostCommon(
  data: Range,
  by: Range | null,
  options: KeyOptions & TableOptions & { least?: boolean },
): Task<Result> {
  const { table, keys: columns } = readKeyed(data, { by }, "all", options);
  const keys = yield* encodeKeys(columns, options);
  const counts = groupSizes(keys);
  const most = largest(counts);
  const wanted = options.least ? counts.reduce((a, b) => Math.min(a, b), most) : most;
  const rows = by
    ? indexesWhere(keys.codes.length, (row) => counts[keys.codes[row]] === wanted)
    : firstRows(keys).filter((_, code) => counts[code] === wanted);
  return table.select(rows);
}
