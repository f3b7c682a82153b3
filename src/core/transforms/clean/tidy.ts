/** TIDY: a table's header and data rows, with real values in place of typed ones. */

import { isSkipped, type Row, rowOf, textOf, valueOf } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import { allIndexes, indexesWhere } from "../../cells/indexes";
import { checkResultSize } from "../../cells/limits";
import { type KeyOptions, withTidySpaces } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { mapIndexes, type Task } from "../../cells/task";
import { inUsualSpellings } from "../../engine/keys/usualSpellings";
import type { Column } from "../../reading/column/column";
import { refuseIfInDoubt } from "../../reading/column/doubt";
import { readRealValues } from "../../reading/column/kinds/realValues";
import type { TableOptions } from "../../reading/knowledge/options";
import { isPlaceholder } from "../../reading/knowledge/placeholders";
import { readHeaded } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";
import { withoutTotals } from "../../reading/table/totals";

type TidyOptions = KeyOptions & TableOptions & { readonly unify?: boolean; readonly astyped?: boolean };

export function* tidy(range: Range, options: TidyOptions): Task<Result> {
  if (options.astyped && options.unify)
    throw new SiftError({ cause: "options has both astyped and unify", remedy: "remove one" });
  const table = yield* withoutTotals(readHeaded(range, options));
  checkResultSize(table.rows.length, table.width);
  if (options.astyped) return table.select(allIndexes(table.rows.length));
  const columns: Row[] = [];
  for (const column of table.columns()) columns.push(yield* tidyColumn(column, options));
  // A row of nothing but placeholders is now blank.
  const filled = indexesWhere(table.rows.length, (row) =>
    columns.some((cells) => cells[row] !== "" && cells[row] !== null),
  );
  const rows = yield* mapIndexes(filled.length, (at) => rowOf(columns, filled[at]));
  return { header: table.header?.map(withTidySpaces), rows };
}

function* tidyColumn(column: Column, options: TidyOptions): Task<Row> {
  const read = yield* readRealValues(column);
  const values = read.otherCurrencyRows.length === 0 ? read.values : null;
  if (values) refuseIfInDoubt(read.doubt);
  const [unsettled] = read.unsettledRows;
  if (values && unsettled !== undefined) throw read.faultAt(unsettled).toError();

  const cells = yield* mapIndexes(column.length, (row) => {
    const cell = column.at(row);
    const value = valueOf(cell);
    if (isSkipped(cell, options)) return "";
    const valueless = read.valueless?.get(row);
    if (valueless === "blank") return "";
    // Formatted as a date, the number 1991 would show as a day of 1905.
    if (valueless === "year") return withTidySpaces(textOf(cell));
    if (!values || typeof value !== "string") return withTidySpaces(cell);
    if (!Number.isNaN(values[row])) return values[row];
    return isPlaceholder(value) ? "" : withTidySpaces(cell);
  });
  return options.unify && !values ? yield* inUsualSpellings(cells, options) : cells;
}
