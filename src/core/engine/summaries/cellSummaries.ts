import { blanks, type Cell, isError, isUsable, textOf } from "../../cells/cell";
import { unreadable } from "../../cells/errors";
import { indexesWhere } from "../../cells/indexes";
import { LIMITS, TEXT_TOO_LONG } from "../../cells/limits";
import { mapIndexes, type Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import { firstRows, type Groups, groupSizes, membersOf, rowsOfGroup } from "../keys/groups";
import { combineKeys, encodeKeys, type EncodingOptions } from "../keys/keys";

export type SummaryOptions = EncodingOptions & { readonly sep?: string };

/** A cell for each group, from cells of any kind. */
type CellSummary = (column: Column, groups: Groups, options: SummaryOptions) => Task<Cell[]>;

/** `summarize` gets the rows of each group's non-blank cells. */
function fromRows(summarize: (rows: Int32Array, column: Column, options: SummaryOptions) => Cell): CellSummary {
  return (column, groups, options) => {
    const { cells } = column;
    const members = membersOf(
      groups,
      indexesWhere(cells.length, (row) => isUsable(cells[row], options)),
    );
    return mapIndexes(groups.count, (group) => summarize(rowsOfGroup(members, group), column, options));
  };
}

export function joinRows(rows: Int32Array, column: Column, { sep = ", " }: SummaryOptions): Cell {
  const texts: string[] = [];
  let length = -sep.length;
  for (const row of rows) {
    const cell = column.at(row);
    if (isError(cell)) return unreadable(cell, column.placeOf(row), "text to join");
    texts.push(textOf(cell));
    length += sep.length + texts[texts.length - 1].length;
    if (length > LIMITS.textLength) return TEXT_TOO_LONG;
  }
  return texts.join(sep);
}

/** Visits each distinct value of each group, in first-seen order, with how often it occurs there. */
function* forEachDistinct(
  column: Column,
  groups: Groups,
  options: SummaryOptions,
  visit: (group: number, cell: Cell, times: number) => void,
): Task<void> {
  const { cells } = column;
  const pairs = yield* combineKeys(groups, yield* encodeKeys([column], options));
  const sizes = groupSizes(pairs);
  firstRows(pairs).forEach((row, pair) => {
    if (isUsable(cells[row], options)) visit(groups.codes[row], cells[row], sizes[pair]);
  });
}

function* distinct(column: Column, groups: Groups, options: SummaryOptions): Task<Cell[]> {
  const found = new Array<number>(groups.count).fill(0);
  yield* forEachDistinct(column, groups, options, (group) => found[group]++);
  return found;
}

function* mode(column: Column, groups: Groups, options: SummaryOptions): Task<Cell[]> {
  const winners = blanks(groups.count);
  const most = new Int32Array(groups.count);
  yield* forEachDistinct(column, groups, options, (group, cell, times) => {
    if (times <= most[group]) return;
    winners[group] = cell;
    most[group] = times;
  });
  return winners;
}

export const CELL_SUMMARIES = {
  count: fromRows((rows) => rows.length),
  distinct,
  mode,
  first: fromRows((rows, { cells }) => (rows.length > 0 ? cells[rows[0]] : "")),
  last: fromRows((rows, { cells }) => (rows.length > 0 ? cells[rows[rows.length - 1]] : "")),
  join: fromRows(joinRows),
};
