/** Groups rows by their keys, and chooses the spelling in which each key is shown. */

import { type Cell, cellIn } from "../../cells/cell";
import { withTidySpaces } from "../../cells/normalize";
import { forEachIndex, inBlocks, type Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import { firstRows, type Groups, groupSizes, oneGroup } from "./groups";
import { combineKeys, encodeKeys, type EncodingOptions } from "./keys";

export type ShowingOptions = EncodingOptions & { readonly unify?: boolean };

export interface ShownGroups extends Groups {
  /** Each group's first row. */
  readonly firsts: Int32Array;
  /** The cell to show for a group, in one of the key's columns. */
  readonly keyAt: (group: number, part: number) => Cell;
}

/** A key is shown as first seen or, under `unify`, in its most frequent spelling. With no key, all rows are one group. */
export function* groupByKeys(columns: readonly Column[], rows: number, options: ShowingOptions): Task<ShownGroups> {
  if (!options.unify || columns.length === 0) {
    const { codes, count } = columns.length > 0 ? yield* encodeKeys(columns, options) : oneGroup(rows);
    const firsts = firstRows({ codes, count });
    return { codes, count, firsts, keyAt: (group, part) => columns[part].at(firsts[group]) };
  }
  // Each column has its own usual spellings, so that a key is spelled alike in all its groups.
  const parts: Groups[] = [];
  const usual: Cell[][] = [];
  for (const column of columns) {
    const keys = yield* encodeKeys([column], options);
    parts.push(keys);
    usual.push(yield* usualCells(column, keys, options));
  }
  let groups = parts[0];
  for (const part of parts.slice(1)) groups = yield* combineKeys(groups, part);
  const { codes, count } = groups;
  const firsts = firstRows(groups);
  return { codes, count, firsts, keyAt: (group, part) => usual[part][parts[part].codes[firsts[group]]] };
}

/** The most frequent spelling of each key, without stray spaces. Of equals, the first wins. */
function* usualCells(column: Column, keys: Groups, { exact }: ShowingOptions): Task<Cell[]> {
  const { codes } = keys;
  const firstCells = Array.from(firstRows(keys), (row) => column.at(row));
  if (exact) return firstCells;
  // Most rows are spelled as the first of their key is, so only the others are counted one by one.
  const otherRows: number[] = [];
  yield* inBlocks(codes.length, (from, to) => addOtherRows(column, codes, firstCells, from, to, otherRows));

  const usual = firstCells.map(withTidySpaces);
  const sizes = groupSizes(keys);
  for (const row of otherRows) sizes[codes[row]]--;
  const tallies = new Map<number, Map<Cell, number>>();
  yield* forEachIndex(otherRows.length, (at) => {
    const code = codes[otherRows[at]];
    const spelling = withTidySpaces(column.at(otherRows[at]));
    const tally = tallies.get(code) ?? new Map([[usual[code], sizes[code]]]);
    tallies.set(code, tally.set(spelling, (tally.get(spelling) ?? 0) + 1));
  });
  for (const [code, tally] of tallies) {
    for (const [spelling, times] of tally) if (times > (tally.get(usual[code]) ?? 0)) usual[code] = spelling;
  }
  return usual;
}

function addOtherRows(
  { lines, index }: Column,
  codes: Int32Array,
  firstCells: readonly Cell[],
  from: number,
  to: number,
  otherRows: number[],
): void {
  for (let row = from; row < to; row++) if (cellIn(lines, index, row) !== firstCells[codes[row]]) otherRows.push(row);
}
