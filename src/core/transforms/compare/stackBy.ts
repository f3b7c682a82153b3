/** STACKBY: one table under another, with columns paired by name. */

import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { mapIndexes, type Task } from "../../cells/task";
import { type PairOptions, readPair } from "../../reading/table/pair";
import { unitedColumns, unitedHeader, unitedRow } from "../../reading/table/pairedColumns";
import { withHeaderByDefault } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";

export function* stackBy(a: Range, b: Range, given: PairOptions): Task<Result> {
  const options = withHeaderByDefault(given);
  const [{ table: first }, { table: second }] = readPair(
    [a, b],
    null,
    { defaultKey: "all", isKeyLoose: true },
    options,
  );
  const columns = unitedColumns([
    { table: first, keys: [] },
    { table: second, keys: [] },
  ]);
  checkResultSize(first.rows.length + second.rows.length, columns.length);
  const added = yield* mapIndexes(second.rows.length, (row) => unitedRow(second.rows[row], columns));
  return { header: unitedHeader(columns, first, second), rows: first.rows.concat(added) };
}
