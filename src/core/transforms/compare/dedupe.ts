/** DEDUPE: one row for each key. */

import { isUsable, type Row } from "../../cells/cell";
import { indexesWhere, pick } from "../../cells/indexes";
import type { Range } from "../../cells/range";
import { forEachIndex, type Task } from "../../cells/task";
import { firstRows, type Groups, groupSizes } from "../../engine/keys/groups";
import { readKeyed } from "../../reading/table/keyed";
import type { Result, Table } from "../../reading/table/table";
import { encodeRepeats, type RepeatOptions } from "./repeats";

export function* dedupe(
  data: Range,
  by: Range | null,
  options: RepeatOptions<"first" | "last" | "merged">,
): Task<Result> {
  const { table, keys: columns } = readKeyed(data, { by }, "all", options);
  const keys = yield* encodeRepeats(columns, options);
  if (options.keep === "merged") return { ...table.select([]), rows: yield* mergedRows(table, keys) };
  if (options.keep !== "last") return table.select(firstRows(keys));
  const rowsToCome = groupSizes(keys);
  return table.select(indexesWhere(keys.codes.length, (row) => --rowsToCome[keys.codes[row]] === 0));
}

/** Each key's first row, with its gaps filled from the later ones. */
function* mergedRows({ rows, options }: Table, keys: Groups): Task<Row[]> {
  const merged = pick(rows, firstRows(keys));
  yield* forEachIndex(rows.length, (row) => {
    const [code, later] = [keys.codes[row], rows[row]];
    if (merged[code] === later) return;
    merged[code] = merged[code].map((cell, at) =>
      !isUsable(cell, options) && isUsable(later[at], options) ? later[at] : cell,
    );
  });
  return merged;
}
