import { type Cell, hasContent, isUsable } from "../../cells/cell";
import { mapIndexes, type Task } from "../../cells/task";
import { replaceColumns } from "../../reading/table/cellByCell";
import { asList, readWithBlanks, type TableRules } from "../../reading/table/read";
import type { Range, Result } from "../../reading/table/table";

export function fillDown(data: Range, options: TableRules): Task<Result> {
  const table = readWithBlanks(asList(data, options), options);
  let end = table.rows.length;
  while (end > 0 && !hasContent(table.rows[end - 1])) end--;
  return replaceColumns(table, ({ cells }) => {
    let above: Cell = "";
    return mapIndexes(cells.length, (row) => {
      const isGap = !isUsable(cells[row], options);
      return row >= end ? "" : isGap ? above : (above = cells[row]);
    });
  });
}
