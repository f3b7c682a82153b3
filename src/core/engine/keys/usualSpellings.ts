/** Finds the most frequent spelling of each key. */

import { type Cell, listOf, type Row } from "../../cells/cell";
import type { KeyOptions } from "../../cells/normalize";
import { mapIndexes, type Task } from "../../cells/task";
import { KeyEncoder } from "./encoder";
import { firstRows, type Groups, groupSizes } from "./groups";
import { combineKeys } from "./keys";

/** For each group, the first row with its most frequent spelling; -1 for a group without rows. */
export function* usualRows(groups: Groups, spellings: Groups): Task<Int32Array> {
  const pairs = yield* combineKeys(groups, spellings);
  const sizes = groupSizes(pairs);
  const usual = new Int32Array(groups.count).fill(-1);
  const most = new Int32Array(groups.count);
  firstRows(pairs).forEach((row, pair) => {
    const group = groups.codes[row];
    if (sizes[pair] <= most[group]) return;
    usual[group] = row;
    most[group] = sizes[pair];
  });
  return usual;
}

/** Each text in the most frequent spelling of its key. Other cells stay as they are. */
export function* inUsualSpellings(cells: Row, options: KeyOptions): Task<Cell[]> {
  if (cells.length === 0) return [];
  // Without numbers for equal texts, a code such as "5" cannot become the number.
  const keys = yield* encodeWith(cells, new KeyEncoder(options, false));
  const usual = yield* usualRows(keys, yield* encodeWith(cells, new KeyEncoder({ exact: true })));
  return yield* mapIndexes(cells.length, (row) =>
    typeof cells[row] === "string" ? cells[usual[keys.codes[row]]] : cells[row],
  );
}

function* encodeWith(cells: Row, encoder: KeyEncoder): Task<Groups> {
  return { codes: yield* encoder.encode(listOf(cells)), count: encoder.values.length };
}
