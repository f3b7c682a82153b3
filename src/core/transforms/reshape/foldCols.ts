/** FOLDCOLS: a row for each group of a row's columns. */

import { blanks, type Cell, hasContent, isSkipped, type Row, widthOf } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { plural, SiftError } from "../../cells/errors";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { forEachIndex, HEAVY_STEPS, type Task } from "../../cells/task";
import type { TableOptions } from "../../reading/knowledge/options";
import { readWithColumn } from "../../reading/table/oneColumn";
import type { Result } from "../../reading/table/table";

type FoldOptions = TableOptions & { readonly blanks?: boolean };

/** `kept` is how many columns are repeated, or names the last of them. */
export function* foldCols(range: Range, kept: number | Range, size: number, options: FoldOptions): Task<Result> {
  const width = widthOf(range.cells);
  const { table, index } = readWithColumn(range, typeof kept === "number" ? null : kept, options);
  if (!table.header && table.rows.length === 0) return { rows: [] };
  const keep = typeof kept === "number" ? kept : index + 1;
  if (keep >= width) {
    throw new SiftError({
      cause: phrase`keep is ${keep} but ${range} has ${plural(width, "column")}`,
      remedy: "leave at least one to fold",
    });
  }
  checkResultSize(1, keep + size);
  const folded = (row: Row, group: Row) => row.slice(0, keep).concat(group, blanks(size - group.length));

  const rows: Cell[][] = [];
  const foldRow = (at: number) => {
    const row = table.rows[at];
    for (let from = keep; from < width; from += size) {
      const group = row.slice(from, from + size).map((cell) => (isSkipped(cell, options) ? "" : cell));
      if (options.blanks || hasContent(group)) rows.push(folded(row, group));
    }
    checkResultSize(rows.length, keep + size);
  };
  yield* forEachIndex(table.rows.length, foldRow, HEAVY_STEPS);
  return { header: table.header && folded(table.header, table.header.slice(keep, keep + size)), rows };
}
