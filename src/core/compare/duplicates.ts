import { indexesWhere } from "../indexes";
import { firstRows, groupSizes } from "../keys/groups";
import { encodeKeys } from "../keys/keys";
import type { KeyRules } from "../keys/normalize";
import { readKeyed } from "../table/keyed";
import type { TableRules } from "../table/read";
import type { Range, Result } from "../table/table";
import type { Task } from "../task";

/** Whether to keep a row, given whether it is its key's first and how often that key occurs. */
const KEEPERS = {
  all: (_isFirst: boolean, times: number) => times > 1,
  first: (isFirst: boolean, times: number) => isFirst && times > 1,
  repeats: (isFirst: boolean) => !isFirst,
  singles: (_isFirst: boolean, times: number) => times === 1,
};

type Options<Keep> = KeyRules & TableRules & { readonly keep?: Keep };

export function* duplicates(data: Range, by: Range | null, options: Options<keyof typeof KEEPERS>): Task<Result> {
  const { table, keys: columns } = readKeyed(data, { by }, "all", options);
  const keys = yield* encodeKeys(columns, options);
  const [firsts, sizes] = [firstRows(keys), groupSizes(keys)];
  const keep = KEEPERS[options.keep ?? "all"];
  return table.select(
    indexesWhere(keys.codes.length, (row) => keep(firsts[keys.codes[row]] === row, sizes[keys.codes[row]])),
  );
}

export function* dedupe(data: Range, by: Range | null, options: Options<"first" | "last">): Task<Result> {
  const { table, keys: columns } = readKeyed(data, { by }, "all", options);
  const keys = yield* encodeKeys(columns, options);
  if (options.keep !== "last") return table.select(firstRows(keys));
  const rowsToCome = groupSizes(keys);
  return table.select(indexesWhere(keys.codes.length, (row) => --rowsToCome[keys.codes[row]] === 0));
}
