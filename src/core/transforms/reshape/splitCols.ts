/** SPLITCOLS: a column for each piece of a cell. */

import { blanks, type Cell, isSkipped, type Row, textOf, valueOf } from "../../cells/cell";
import { checkResultSize } from "../../cells/limits";
import { plainNumber } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { HEAVY_STEPS, mapIndexes, type Task } from "../../cells/task";
import { type ColumnCutOptions, columnSplitterAt } from "../../engine/criteria/separators";
import type { TableOptions } from "../../reading/knowledge/options";
import { readWithColumn } from "../../reading/table/oneColumn";
import type { Result } from "../../reading/table/table";

export function* splitCols(
  range: Range,
  by: Range | null,
  separators: readonly string[],
  options: TableOptions & ColumnCutOptions,
): Task<Result> {
  const { table, index } = readWithColumn(range, by, options);
  const split = columnSplitterAt(separators, options);
  let count = options.at ? 2 : 1;
  const cutRow = (row: number): Row => {
    const cell = table.rows[row][index];
    if (isSkipped(cell, options)) return [];
    const own = typeof valueOf(cell) === "string" ? split(textOf(cell)).map(asNumberIfPlain) : [cell];
    count = Math.max(count, own.length);
    checkResultSize(table.rows.length, table.width - 1 + count);
    return own;
  };
  const pieces = yield* mapIndexes(table.rows.length, cutRow, HEAVY_STEPS);

  const replaced = (row: Row, cells: Row) =>
    row.slice(0, index).concat(cells, blanks(count - cells.length), row.slice(index + 1));
  const name = textOf(table.column(index).heading).trim() || "Piece";
  const headings = Array.from({ length: count }, (_, at) => `${name} ${at + 1}`);
  return {
    header: table.header && replaced(table.header, headings),
    rows: yield* mapIndexes(pieces.length, (row) => replaced(table.rows[row], pieces[row]), HEAVY_STEPS),
  };
}

/** Only a numeral that loses nothing as a number, so 007 and 1.50 stay text. */
function asNumberIfPlain(piece: string): Cell {
  const number = plainNumber(piece);
  return number !== null && String(number) === piece ? number : piece;
}
