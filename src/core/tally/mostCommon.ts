import { indexesWhere, largest } from "../indexes";
import { firstRows, groupSizes } from "../keys/groups";
import { encodeKeys } from "../keys/keys";
import type { KeyRules } from "../keys/normalize";
import { readKeyed } from "../table/keyed";
import type { TableRules } from "../table/read";
import type { Range, Result } from "../table/table";
import type { Task } from "../task";

export function* mostCommon(
  data: Range,
  by: Range | null,
  options: KeyRules & TableRules & { least?: boolean },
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
