/** Reads rows that each hold a key and then its values. */

import { type Cell, type Grid, isUsable } from "../../cells/cell";
import type { Range } from "../../cells/range";
import { forEachIndex, type Task } from "../../cells/task";
import { firstRows } from "../../engine/keys/groups";
import { encodeCells, type EncodingOptions, type Keys } from "../../engine/keys/keys";
import type { TableOptions } from "../../reading/knowledge/options";
import { readKeyed } from "../../reading/table/keyed";
import type { Table } from "../../reading/table/table";

/** Rows of a key followed by its values, as one entry per non-blank value. */
export interface Hash {
  /** Each distinct key as first seen. */
  readonly keys: readonly Cell[];
  readonly values: readonly Cell[];
  /** The key of each value. */
  readonly owners: Keys;
}

/** A hash's rows. A single row is one key with its values, never a list. */
export function readHashTable(range: Range, options: TableOptions): Table {
  return readKeyed(range, { by: { name: range.name, cells: [[1]] } }, "first", options).table;
}

export function* readHash(rows: Grid, options: EncodingOptions): Task<Hash> {
  const keyCells = rows.map((row) => row[0]);
  const keys = yield* encodeCells("table", keyCells, options);
  const values: Cell[] = [];
  const owners: number[] = [];
  yield* forEachIndex(rows.length, (row) => {
    for (let column = 1; column < rows[row].length; column++) {
      const cell = rows[row][column];
      if (!isUsable(cell, options)) continue;
      values.push(cell);
      owners.push(keys.codes[row]);
    }
  });
  return {
    keys: Array.from(firstRows(keys), (row) => keyCells[row]),
    values,
    owners: { ...keys, codes: new Int32Array(owners) },
  };
}
