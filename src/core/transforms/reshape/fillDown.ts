/** FILLDOWN: each blank filled from the cell above, or from the one below. */

import { blanks, type Cell, hasContent, isUsable, type Row } from "../../cells/cell";
import { checkResultSize } from "../../cells/limits";
import { keyText } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { mapIndexes, type Task } from "../../cells/task";
import type { TableOptions } from "../../reading/knowledge/options";
import { asList } from "../../reading/table/across";
import { withRows } from "../../reading/table/cellByCell";
import { readWithBlanks } from "../../reading/table/read";
import type { Result, Table } from "../../reading/table/table";

type FillOptions = TableOptions & { readonly toend?: boolean; readonly nested?: boolean; readonly up?: boolean };

export function* fillDown(data: Range, options: FillOptions): Task<Result> {
  const table = readWithBlanks(asList(data, options), options);
  checkResultSize(table.range.cells.length, table.width, table.range.horizontal);
  const rows = options.up ? table.rows.slice().reverse() : table.rows;
  const end = options.up ? rows.length : endOfFill(table, options);
  const blankRow = blanks(table.width);
  let above: Row = blankRow;
  const fillRow = (row: number) => {
    above = row < end ? filledFrom(above, rows[row], options) : blankRow;
    return above;
  };
  const filled = yield* mapIndexes(rows.length, fillRow);
  return withRows(table, options.up ? filled.reverse() : filled);
}

/** A row without gaps, or with nothing else, needs no new row: a million of those would keep the collector busy. */
function filledFrom(above: Row, row: Row, options: FillOptions): Row {
  if (!hasContent(row)) return above;
  let filled: Cell[] | undefined;
  // Under `nested`, a new value ends the filling of the columns to its right.
  let startsAnew = false;
  for (let column = 0; column < row.length; column++) {
    const cell = row[column];
    if (!isUsable(cell, options)) {
      filled ??= row.slice();
      filled[column] = startsAnew ? "" : above[column];
    } else if (options.nested && !startsAnew && cell !== above[column]) {
      startsAnew = keyText(cell) !== keyText(above[column]);
    }
  }
  return filled ?? row;
}

/** A single column has nothing beside it to show where its last group ends, so its range does, unless over-long. */
function endOfFill({ rows, width, range }: Table, { toend }: FillOptions): number {
  let end = rows.length;
  while (end > 0 && !hasContent(rows[end - 1])) end--;
  const tail = rows.length - end;
  return toend || (width === 1 && tail <= range.cells.length - tail) ? rows.length : end;
}
