/** Works out by their height how the columns given to ADDCOLS line up with its table. */

import { type Row, valueOf } from "../../cells/cell";
import { phrase, withCommas } from "../../cells/diagnosis";
import { plural, SiftError } from "../../cells/errors";
import type { Range } from "../../cells/range";
import type { Task } from "../../cells/task";
import { findTotalRows } from "../../reading/shape/totalRows";
import type { Table } from "../../reading/table/table";
import { totalColumnsOf } from "../../reading/table/totals";

export interface LinedUp {
  /** What stands in the header's place, if anything does. */
  readonly header?: Row;
  /** The cells for a row of the table; none for a total that they leave out. */
  readonly rowAt: (row: number) => Row | undefined;
}

export function* lineUp(added: Range, table: Table): Task<LinedUp> {
  const { cells } = added;
  const { kept, headerRow, range } = table;
  const top = table.header ? 1 : 0;
  const fitsPicked = cells.length === top + kept.count;
  const fitsBelowHeader = cells.length === range.cells.length - headerRow - 1;

  if (cells.length === 1 && kept.count > 0) return { rowAt: () => cells[0] };
  if (cells.length === range.cells.length) {
    return { header: cells[headerRow], rowAt: (row) => cells[kept.sourceOf(row)] };
  }
  const startsWithNumber = typeof valueOf(cells[0][0]) === "number";
  if (fitsBelowHeader && (!fitsPicked || startsWithNumber)) {
    return { rowAt: (row) => cells[kept.sourceOf(row) - headerRow - 1] };
  }
  if (fitsBelowHeader && kept.count > 0) {
    throw new SiftError({
      cause: phrase`${added} may or may not start with a header, as ${range} has one blank row or repeated header`,
      remedy: "give it the same rows as the table, header included",
    });
  }
  if (fitsPicked) return { header: top > 0 ? cells[0] : undefined, rowAt: (row) => cells[top + row] };

  // Only this needs the table's cells to be read.
  const totals = new Set(yield* findTotalRows(totalColumnsOf(table), table.options));
  if (cells.length === kept.count - totals.size) {
    const places = new Int32Array(kept.count);
    for (let row = 0, next = 0; row < places.length; row++) places[row] = totals.has(row) ? cells.length : next++;
    return { rowAt: (row) => cells[places[row]] };
  }
  throw new SiftError({
    cause: phrase`${added} has ${plural(cells.length, "row")}, but ${range} has ${withCommas(kept.count - totals.size)} of data`,
    remedy: "give one cell, or work the column out from PICKCOLS of the same table",
  });
}
