/** Reads a table together with the one column that an argument names. */

import { flatten, widthOf } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { SiftError } from "../../cells/errors";
import type { KeyOptions } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import type { TableOptions } from "../knowledge/options";
import { findColumns } from "./columnNames";
import { filledRows, headerRowOf, tableUnder } from "./read";
import type { Table } from "./table";

/** The rows with content. With no `naming`, the column is the last. A name means that the table has a header. */
export function readWithColumn(
  range: Range,
  naming: Range | null,
  options: KeyOptions & TableOptions,
): { table: Table; index: number } {
  const found = naming && findColumns(flatten(naming.cells), naming.name, range, options);
  if (naming && found && found.indexes.length > 1) {
    throw new SiftError({ cause: phrase`${naming} names ${found.indexes.length} columns`, remedy: "give one" });
  }
  const headerRow = found && found.headerRow >= 0 ? found.headerRow : headerRowOf([range.cells], options);
  return {
    table: tableUnder(headerRow, range, options, filledRows([range.cells])),
    index: found?.indexes[0] ?? widthOf(range.cells) - 1,
  };
}
