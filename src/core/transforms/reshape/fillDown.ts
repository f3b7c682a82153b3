import { type Cell, hasContent, isUsable } from "../../cells/cell";
import { keyText } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { mapIndexes, type Task } from "../../cells/task";
import type { TableOptions } from "../../reading/knowledge/options";
import { asList } from "../../reading/table/across";
import { replaceColumns } from "../../reading/table/cellByCell";
import { readWithBlanks } from "../../reading/table/read";
import type { Result, Table } from "../../reading/table/table";

type FillOptions = TableOptions & { readonly toend?: boolean; readonly nested?: boolean };

export function fillDown(data: Range, options: FillOptions): Task<Result> {
  const table = readWithBlanks(asList(data, options), options);
  const end = endOfFill(table, options);
  // Marked column by column from the left: the rows in which one has taken a new value.
  const startsAnew = new Uint8Array(table.rows.length);
  return replaceColumns(table, ({ cells }) => {
    let above: Cell = "";
    return mapIndexes(cells.length, (row) => {
      if (row >= end) return "";
      if (isUsable(cells[row], options)) {
        if (options.nested && keyText(cells[row]) !== keyText(above)) startsAnew[row] = 1;
        above = cells[row];
      } else if (startsAnew[row]) {
        above = "";
      }
      return above;
    });
  });
}

/** A single column has nothing beside it to show where its last group ends, so its range does, unless over-long. */
function endOfFill({ rows, width, range }: Table, { toend }: FillOptions): number {
  let end = rows.length;
  while (end > 0 && !hasContent(rows[end - 1])) end--;
  const tail = rows.length - end;
  return toend || (width === 1 && tail <= range.cells.length - tail) ? rows.length : end;
}
