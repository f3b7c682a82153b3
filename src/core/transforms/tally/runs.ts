import { indexesWhere } from "../../cells/indexes";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { mapIndexes, type Task } from "../../cells/task";
import { encodeKeys } from "../../engine/keys/keys";
import { asList } from "../../reading/table/across";
import { readTable } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";
import { findNumberRuns, type RunOptions } from "./numberRuns";

export function* runs(data: Range, options: RunOptions): Task<Result> {
  if (options.step !== undefined) return yield* runsOfNumbers(data, options.step, options);
  const table = readTable(asList(data, options), options);
  const { codes } = yield* encodeKeys(table.columns(), options);
  const starts = indexesWhere(codes.length, (row) => row === 0 || codes[row] !== codes[row - 1]);
  checkResultSize(starts.length, table.width + 1);
  const rows = yield* mapIndexes(starts.length, (run) =>
    table.rows[starts[run]].concat((starts[run + 1] ?? codes.length) - starts[run]),
  );
  return { header: table.header && [...table.header, "Length"], rows };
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
