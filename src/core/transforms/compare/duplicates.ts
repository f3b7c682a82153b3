import { indexesWhere } from "../../cells/indexes";
import type { KeyRules } from "../../cells/normalize";
import type { Task } from "../../cells/task";
import { firstRows, groupSizes } from "../../engine/keys/groups";
import { encodeKeys } from "../../engine/keys/keys";
import { readKeyed } from "../../reading/table/keyed";
import type { TableRules } from "../../reading/table/read";
import type { Range, Result } from "../../reading/table/table";

/** Whether to keep a row, given whether it is its key's first and how often that key occurs. */
const KEEPERS = {
  all: (_isFirst: boolean, times: number) => times > 1,
  first: (isFirst: boolean, times: number) => isFirst && times > 1,
  repeats: (isFirst: boolean) => !isFirst,
  singles: (_isFirst: boolean, times: number) => times === 1,
};

export type RepeatOptions<Keep> = KeyRules & TableRules & { readonly keep?: Keep };

export function* duplicates(data: Range, by: Range | null, options: RepeatOptions<keyof typeof KEEPERS>): Task<Result> {
  const { table, keys: columns } = readKeyed(data, { by }, "all", options);
  const keys = yield* encodeKeys(columns, options);
  const [firsts, sizes] = [firstRows(keys), groupSizes(keys)];
  const keep = KEEPERS[options.keep ?? "all"];
  return table.select(
    indexesWhere(keys.codes.length, (row) => keep(firsts[keys.codes[row]] === row, sizes[keys.codes[row]])),
  );
}
