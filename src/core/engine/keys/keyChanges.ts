/** Finds where the key changes from one row to the next, without a table of all the keys. */

import { cellIn, type CellList } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import { indexesWhere } from "../../cells/indexes";
import type { KeyOptions } from "../../cells/normalize";
import { inBlocks, type Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import type { KeyCells } from "../../reading/column/comparing/keyCells";
import { readKeyCells } from "../../reading/column/comparing/readKeyCells";
import { KeyEncoder } from "./encoder";

/** The first row, and each row whose key is not that of the row above. */
export function* rowsWhereKeyChanges(columns: readonly Column[], options: KeyOptions): Task<Int32Array> {
  const changes = new Uint8Array(columns[0].length).fill(1, 0, 1);
  for (const column of columns) {
    if (!changes.includes(0)) break;
    const [{ cells, doubt }]: KeyCells[] = options.exact ? [{ cells: column }] : yield* readKeyCells([column]);
    const otherwise = doubt && changes.slice();
    yield* markChanges(cells, changes, options);
    if (!otherwise) continue;
    yield* markChanges(doubt.cells, otherwise, options);
    if (changes.some((change, row) => change !== otherwise[row])) throw new SiftError(doubt.diagnosis);
  }
  return indexesWhere(changes.length, (row) => changes[row] === 1);
}

function markChanges({ lines, index }: CellList, changes: Uint8Array, options: KeyOptions): Task<void> {
  const encoder = new KeyEncoder(options);
  return inBlocks(changes.length, (from, to) => {
    for (let row = from; row < to; row++) {
      if (changes[row] === 1) continue;
      if (!encoder.areSame(cellIn(lines, index, row - 1), cellIn(lines, index, row))) changes[row] = 1;
    }
  });
}
