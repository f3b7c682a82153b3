/** Reads the keys of a lookup and the table in which they are sought. */

import { flatten, isFilled, type Row, widthOf } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { plural, SiftError } from "../../cells/errors";
import { pick } from "../../cells/indexes";
import { keyText } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import type { ReadingOptions } from "../knowledge/options";
import { findHeaderRow } from "../shape/headerRow";
import { asList } from "./across";
import { findColumns } from "./columnNames";
import { findHeaderRowsOfPair, optionsForSide } from "./headersOfPair";
import { defaultColumns } from "./keyed";
import type { PairOptions } from "./pair";
import { filledRows, tableUnder } from "./read";
import type { Table } from "./table";

/** Keys to look up, each in its place, and a table with its key columns and those to bring. */
export interface Lookup {
  readonly keys: Table;
  readonly table: Table;
  readonly on: readonly number[];
  readonly shown: readonly number[];
}

export function readLookupTables(
  given: Range,
  range: Range,
  on: Range | null,
  columns: Range | null,
  options: PairOptions,
  /** The last key is sought between two columns of the table. */
  isBetween = false,
): Lookup {
  const tableOptions = optionsForSide(options, 1);
  const find = (references: Range | null, headerRow?: number) =>
    references && findColumns(flatten(references.cells), references.name, range, tableOptions, headerRow);
  const named = find(on);
  const brought = find(columns, named?.headerRow);
  const namedRow = Math.max(named?.headerRow ?? -1, brought?.headerRow ?? -1);

  const width = widthOf(given.cells);
  const extra = isBetween ? 1 : 0;
  const isList =
    given.cells.length === 1 && (named ? named.indexes.length === 1 + extra : width + extra >= widthOf(range.cells));
  const keyRange = isList ? asList(given, {}) : given;
  const keyColumns = defaultColumns(keyRange, "all");
  const keyIndexes = named?.indexes ?? (isBetween ? [...keyColumns, keyColumns.length] : keyColumns);
  if (keyIndexes.length !== keyColumns.length + extra || keyColumns.length + extra > widthOf(range.cells)) {
    const count = named ? keyIndexes.length : widthOf(range.cells);
    throw new SiftError({
      cause: phrase`${given} has ${plural(keyColumns.length, "column")} but ${on?.name ?? range.name} has ${count}`,
      remedy: isBetween ? "give one for each, but From and To for the last" : "give one for each",
    });
  }

  // From and To are seldom headed as the key is, so the other key columns decide where there are any.
  const alike = isBetween ? keyIndexes.slice(0, Math.max(1, keyColumns.length - 1)) : keyIndexes;
  const found = [
    { indexes: keyColumns, headerRow: -1 },
    { indexes: keyIndexes.slice(0, keyColumns.length), headerRow: namedRow },
  ];
  const [keysRow, tableRow] = options.headers
    ? findHeaderRowsOfPair([keyRange, range], found, options)
    : [rowHeadedAlike(keyRange, namedRow < 0 ? null : pick(range.cells[namedRow], alike), options), namedRow];
  const keys = tableUnder(keysRow, keyRange, options);
  const table = tableUnder(tableRow, range, options, filledRows([range.cells]));
  keys.facing = [table];
  table.facing = [keys];
  const others = defaultColumns(range, "all").filter((column) => !keyIndexes.includes(column));
  return { keys, table, on: keyIndexes, shown: brought?.indexes ?? (others.length > 0 ? others : keyIndexes) };
}

/** Keys that start with the table's own headings have a header too. */
function rowHeadedAlike({ cells }: Range, headings: Row | null, options: ReadingOptions): number {
  const row = headings ? findHeaderRow([cells], options) : -1;
  return row >= 0 && headings?.every((heading, at) => isFilled(heading) && keyText(heading) === keyText(cells[row][at]))
    ? row
    : -1;
}
