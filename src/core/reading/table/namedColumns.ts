/** Reads a table that has a header unless the options say otherwise, with the columns that some arguments name. */

import { flatten, type Row } from "../../cells/cell";
import type { KeyOptions } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import type { TableOptions } from "../knowledge/options";
import { findColumns } from "./columnNames";
import { filledRows, headerRowOf, tableUnder, withHeaderByDefault } from "./read";
import type { Table } from "./table";

/** The header as it is found before any column is named. Empty if there is none. */
export function likelyHeader({ cells }: Range, options: TableOptions): Row {
  return cells[headerRowOf([cells], withHeaderByDefault(options))] ?? [];
}

/** `indexes` has the columns of each argument; none for one that is null. */
export function readNamedColumns(
  range: Range,
  namings: readonly (Range | null)[],
  given: KeyOptions & TableOptions,
): { table: Table; indexes: (readonly number[])[] } {
  const options = withHeaderByDefault(given);
  let namedRow = -1;
  const indexes = namings.map((naming) => {
    if (!naming) return [];
    const found = findColumns(flatten(naming.cells), naming.name, range, options, namedRow);
    namedRow = Math.max(namedRow, found.headerRow);
    return found.indexes;
  });
  const headerRow = namedRow >= 0 ? namedRow : headerRowOf([range.cells], options);
  return { table: tableUnder(headerRow, range, options, filledRows([range.cells])), indexes };
}
