/** SECTIONS: the heading rows of a report, moved in front of the rows under them. */

import { blanks, type Cell, isFilled, isUsable, type Row } from "../../cells/cell";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { forEachIndex, mapIndexes, type Task } from "../../cells/task";
import type { TableOptions } from "../../reading/knowledge/options";
import { readWithColumn } from "../../reading/table/oneColumn";
import type { Result } from "../../reading/table/table";

export function* sections(range: Range, column: Range | null, options: TableOptions): Task<Result> {
  const { table, index } = readWithColumn(range, column, options);
  const records: Row[] = [];
  const sectionOfRecord: Row[] = [];
  let section: Cell[] = [];
  let depth = 0;
  yield* forEachIndex(table.rows.length, (at) => {
    const row = table.rows[at];
    if (isFilled(row[index])) {
      records.push(row);
      sectionOfRecord.push(section);
      depth = Math.max(depth, section.length);
      return;
    }
    if (section === sectionOfRecord.at(-1)) section = [];
    for (const cell of row) if (isUsable(cell, options)) section.push(cell);
  });
  checkResultSize(records.length, depth + table.width);

  const inFront = (cells: Row, row: Row) => cells.concat(blanks(depth - cells.length), row);
  const headings = Array.from({ length: depth }, (_, at) => (at === 0 ? "Section" : `Section ${at + 1}`));
  return {
    header: table.header && inFront(headings, table.header),
    rows: yield* mapIndexes(records.length, (at) => inFront(sectionOfRecord[at], records[at])),
  };
}
