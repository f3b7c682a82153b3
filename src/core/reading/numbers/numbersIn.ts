import { unreadable } from "../../cells/errors";
import type { Task } from "../../cells/task";
import type { ReadingRules } from "../locale";
import type { Table } from "../table/table";
import { readNumbers } from "./numberColumn";

/** All the table's numbers in reading order. Anything else that is not blank fails the call, unless skipped. */
export function* numbersIn(table: Table, rules: ReadingRules): Task<Float64Array> {
  const all = new Float64Array(table.rows.length * table.width);
  for (const column of table.columns()) {
    const { numbers, unreadableRows } = yield* readNumbers(column, rules);
    const [row] = unreadableRows;
    if (row !== undefined && !rules.skip) throw unreadable(column.at(row), column.placeOf(row)).toError();
    for (let at = 0; at < numbers.length; at++) all[at * table.width + column.index] = numbers[at];
    yield;
  }
  let size = 0;
  for (let at = 0; at < all.length; at++) if (all[at] === all[at]) all[size++] = all[at];
  return all.subarray(0, size);
}
