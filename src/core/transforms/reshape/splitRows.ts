/** SPLITROWS: a row for each piece of a cell. */

import { blanks, flatten, hasContent, isError, type Row, textOf, valueOf } from "../../cells/cell";
import { checkResultSize } from "../../cells/limits";
import type { KeyOptions } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { forEachIndex, HEAVY_STEPS, type Task } from "../../cells/task";
import {
  DEFAULT_SEPARATORS,
  type Splitter,
  splitterAt,
  splitterByRegex,
  type SplitterOptions,
} from "../../engine/criteria/separators";
import type { TableOptions } from "../../reading/knowledge/options";
import { findColumns } from "../../reading/table/columnNames";
import { defaultColumns } from "../../reading/table/keyed";
import { filledRows, headerRowOf, tableUnder } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";

type SplitOptions = KeyOptions & TableOptions & SplitterOptions & { readonly regex?: boolean };

export function* splitRows(
  range: Range,
  by: Range | null,
  separators: readonly string[],
  options: SplitOptions,
): Task<Result> {
  const found = by
    ? findColumns(flatten(by.cells), by.name, range, options)
    : { indexes: defaultColumns(range, "last"), headerRow: -1 };
  const { indexes } = found;
  const headerRow = found.headerRow >= 0 ? found.headerRow : headerRowOf([range.cells], options);
  const hasError = (row: number) => indexes.some((index) => isError(range.cells[row][index]));
  const table = tableUnder(headerRow, range, options, filledRows([range.cells], options, hasError));
  const split = splitterFor(separators, options);

  // Counted first, so that a split past the limits is refused before any row is built.
  let size = 0;
  const countRow = (row: number) => {
    size += piecesInStep(table.rows[row], indexes, split).length;
    checkResultSize(size + table.rows.length - row - 1, table.width);
  };
  yield* forEachIndex(table.rows.length, countRow, HEAVY_STEPS);

  const rows: Row[] = [];
  const addRows = (row: number) => {
    for (const pieces of piecesInStep(table.rows[row], indexes, split)) {
      const cells = table.rows[row].slice();
      indexes.forEach((index, at) => {
        cells[index] = pieces[at];
      });
      rows.push(cells);
    }
  };
  yield* forEachIndex(table.rows.length, addRows, HEAVY_STEPS);
  return { header: table.header, rows };
}

function splitterFor(separators: readonly string[], options: SplitOptions): Splitter {
  if (separators.length === 0) return splitterAt(DEFAULT_SEPARATORS, { keepbrackets: true });
  return options.regex ? splitterByRegex(separators, "separator", options) : splitterAt(separators, options);
}

/** The pieces of some cells side by side, at least one line of them. A number or date is one piece, and stays what it is. */
function piecesInStep(row: Row, indexes: readonly number[], split: Splitter): Row[] {
  const columns = indexes.map((index): Row =>
    typeof valueOf(row[index]) === "string" ? split(textOf(row[index])) : [row[index]],
  );
  const lines: Row[] = [];
  for (let at = 0; columns.some((pieces) => at < pieces.length); at++) {
    const line = columns.map((pieces) => pieces[at] ?? "");
    if (hasContent(line)) lines.push(line);
  }
  return lines.length > 0 ? lines : [blanks(indexes.length)];
}
