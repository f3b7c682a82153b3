/** RUNS: each run of equal rows, or of consecutive numbers, with its length. */

import type { Cell, Row } from "../../cells/cell";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { mapIndexes, type Task } from "../../cells/task";
import { rowsWhereKeyChanges } from "../../engine/keys/keyChanges";
import { asList } from "../../reading/table/across";
import { readTable } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";
import { findNumberRuns, type RunOptions } from "./numberRuns";

export function* runs(data: Range, options: RunOptions): Task<Result> {
  if (options.step !== undefined) return yield* runsOfNumbers(data, options.step, options);
  const table = readTable(asList(data, options), options);
  const starts = yield* rowsWhereKeyChanges(table.columns(), options);
  checkResultSize(starts.length, table.width + 1);
  const rows = yield* mapIndexes(starts.length, (run) =>
    rowWith(table.rows[starts[run]], (starts[run + 1] ?? table.rows.length) - starts[run]),
  );
  return { header: table.header && [...table.header, "Length"], rows };
}

/**
 * V8 learns that the arrays of a literal last, and stops copying them in each collection. It never learns that of
 * `concat`, so narrow rows are spelt out.
 */
function rowWith(row: Row, last: Cell): Row {
  if (row.length === 1) return [row[0], last];
  if (row.length === 2) return [row[0], row[1], last];
  if (row.length === 3) return [row[0], row[1], row[2], last];
  if (row.length === 4) return [row[0], row[1], row[2], row[3], last];
  return row.concat([last]);
}

function* runsOfNumbers(data: Range, step: number, options: RunOptions): Task<Result> {
  const { numbers, starts, hasHeader } = yield* findNumberRuns(data, step, options);
  checkResultSize(starts.length, 3);
  const rows = yield* mapIndexes(starts.length, (run) => {
    const end = starts[run + 1] ?? numbers.length;
    return [numbers[starts[run]], numbers[end - 1], end - starts[run]];
  });
  return { header: hasHeader ? ["First", "Last", "Length"] : null, rows };
}
