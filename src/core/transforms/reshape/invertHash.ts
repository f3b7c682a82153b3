/** INVERTHASH: each value with the keys that hold it. */

import { checkResultSize } from "../../cells/limits";
import type { KeyOptions } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { mapIndexes, type Task } from "../../cells/task";
import { firstRows, membersOf, mostMembers, rowsOfGroup } from "../../engine/keys/groups";
import { combineKeys, encodeCells } from "../../engine/keys/keys";
import type { TableOptions } from "../../reading/knowledge/options";
import type { Result } from "../../reading/table/table";
import { readHash, readHashTable } from "./hash";

export function* invertHash(range: Range, options: KeyOptions & TableOptions & { pairs?: boolean }): Task<Result> {
  const table = readHashTable(range, options);
  const { keys, values, owners } = yield* readHash(table.rows, options);
  const distinct = yield* encodeCells(range.name, values, options);
  const entries = firstRows(yield* combineKeys(distinct, owners));
  const holders = membersOf(distinct, entries);
  const firsts = firstRows(distinct);
  const keyOf = (entry: number) => keys[owners.codes[entry]];
  const header = table.header && [table.header[1] ?? "Value", table.header[0]];

  if (options.pairs) {
    checkResultSize(entries.length, 2);
    const pairOf = (entry: number) => [values[firsts[distinct.codes[entry]]], keyOf(entry)];
    return { header, rows: yield* mapIndexes(entries.length, (at) => pairOf(holders.rows[at])) };
  }
  checkResultSize(distinct.count, 1 + mostMembers(holders));
  const rows = yield* mapIndexes(distinct.count, (code) => [
    values[firsts[code]],
    ...Array.from(rowsOfGroup(holders, code), keyOf),
  ]);
  return { header, rows };
}
