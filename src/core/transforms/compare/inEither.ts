/** INEITHER: one row for each key of two tables. */

import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { mapIndexes, type Task } from "../../cells/task";
import { firstRows } from "../../engine/keys/groups";
import { encodeBoth, encodePair } from "../../engine/keys/keys";
import type { Column } from "../../reading/column/column";
import type { Pair } from "../../reading/table/pair";
import {
  columnOrBlanks,
  commonLayout,
  shareAName,
  type UnitedColumn,
  unitedColumns,
  unitedHeader,
  unitedRow,
} from "../../reading/table/pairedColumns";
import type { Result, Table } from "../../reading/table/table";
import { readSets, type SetOptions } from "./readSets";

export function* inEither(a: Range, b: Range, on: Range | null, options: SetOptions): Task<Result> {
  const loose = readSets(a, b, on, options, on === null);
  const isByName = shareAName(loose);
  const pair = isByName || on ? loose : readSets(a, b, on, options);
  const [{ table: first }, { table: second }] = pair;
  // Without `on`, the key is the whole of the united row.
  const keyless: Pair = [
    { table: first, keys: [] },
    { table: second, keys: [] },
  ];
  const columns = isByName
    ? unitedColumns(on ? pair : keyless)
    : commonLayout(pair).map((column, at) => ({ first: at, second: column }));
  const keys = on ? yield* encodePair(pair, options) : yield* encodeBoth(...sidesOf(columns, first, second), options);

  const firsts = firstRows(keys.all);
  checkResultSize(firsts.length, columns.length);
  const rows = yield* mapIndexes(firsts.length, (key) => {
    const row = firsts[key];
    return row < first.rows.length ? first.rows[row] : unitedRow(second.rows[row - first.rows.length], columns);
  });
  const horizontal = first.range.horizontal ?? (a.cells.length === 1 && second.range.horizontal);
  return { header: unitedHeader(columns, first, second), rows, horizontal };
}

function sidesOf(columns: readonly UnitedColumn[], first: Table, second: Table): [Column[], Column[]] {
  return [
    columns.map((column) => columnOrBlanks(first, column.first)),
    columns.map((column) => columnOrBlanks(second, column.second)),
  ];
}
