/** Finds the cells that a comparison must not pass over in silence. */

import { valueOf } from "../../../cells/cell";
import { filterIndexes, type Task } from "../../../cells/task";
import type { Column } from "../column";

const DIGIT = /\p{Nd}/u;

/** Rule "unreadable digits": a word such as pending is plainly no amount, but 1 2OO was meant to be one. */
export function rowsWithUnreadDigits(column: Column, values: Float64Array): Task<number[]> {
  return filterIndexes(values.length, (row) => {
    if (!Number.isNaN(values[row])) return false;
    const value = valueOf(column.at(row));
    return typeof value === "string" && DIGIT.test(value);
  });
}
