/** Collects the numbers of a whole table into one list. */

import type { Task } from "../../cells/task";
import { numberFault } from "../column/numbers/numberFault";
import { readNumbers, spoilingRows } from "../column/numbers/readNumbers";
import type { Table } from "./table";

/** All the table's numbers in reading order. Anything else that is not blank fails the call, unless skipped. */
export function* numbersIn(table: Table): Task<Float64Array> {
  const all = new Float64Array(table.rows.length * table.width);
  for (const column of table.columns()) {
    const read = yield* readNumbers(column);
    const [row] = spoilingRows(read, table.options);
    if (row !== undefined) throw numberFault(column, row).toError();
    for (let at = 0; at < read.numbers.length; at++) all[at * table.width + column.index] = read.numbers[at];
    yield;
  }
  let size = 0;
  for (let at = 0; at < all.length; at++) if (!Number.isNaN(all[at])) all[size++] = all[at];
  return all.subarray(0, size);
}
