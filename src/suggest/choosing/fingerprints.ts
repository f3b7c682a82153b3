/** Numbers that tell sets of rows apart, so that the same one is not worked on twice. */

import type { Rows } from "../model/table";
import type { Selection } from "./selection";

function mixed(value: number): number {
  const once = Math.imul(value ^ (value >>> 15), 0x2c1b3c6d);
  return Math.imul(once ^ (once >>> 13), 0x297a2d39) + 1;
}

/** The order of the rows makes no difference. */
export function hashOf(rows: Rows): number {
  return rows.reduce((hash, row) => (hash + mixed(row + 1)) | 0, 0);
}

/** Of the cells that the result would have. */
export function fingerprintOf({ table, match, rows }: Selection): number {
  const lists = match.fields.map((at) => table.fields[at].ids);
  return hashOf(rows.map((row) => lists.reduce((hash, ids) => mixed(hash + ids[row]), 0)));
}
