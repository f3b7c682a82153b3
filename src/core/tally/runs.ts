import { SiftError } from "../errors";
import { indexesWhere } from "../indexes";
import { encodeKeys } from "../keys/keys";
import type { KeyRules } from "../keys/normalize";
import { checkResultSize } from "../limits";
import { numbersIn } from "../table/numbers";
import { asList, readTable, readWithErrors, type TableRules } from "../table/read";
import type { Range, Result } from "../table/table";
import { mapIndexes, type Task } from "../task";
import type { ReadingRules } from "../values/locale";
import { sumOfTwo, toFifteenDigits } from "../values/precision";

interface RunOptions extends KeyRules, TableRules, ReadingRules {
  readonly step?: number;
  readonly anyorder?: boolean;
}

export function* runs(data: Range, options: RunOptions): Task<Result> {
  if (options.step !== undefined) return yield* numberRuns(data, options.step, options);
  const table = readTable(asList(data, options), options);
  const { codes } = yield* encodeKeys(table.columns(), options);
  const starts = indexesWhere(codes.length, (row) => row === 0 || codes[row] !== codes[row - 1]);
  checkResultSize(starts.length, table.width + 1);
  const rows = yield* mapIndexes(starts.length, (run) =>
    table.rows[starts[run]].concat((starts[run + 1] ?? codes.length) - starts[run]),
  );
  return { header: table.header && [...table.header, "Length"], rows };
}

export function* isConsecutive(data: Range, options: RunOptions): Task<Result> {
  const { starts } = yield* findNumberRuns(data, options.step ?? 1, options);
  return { rows: [[starts.length <= 1]] };
}

function* numberRuns(data: Range, step: number, options: RunOptions): Task<Result> {
  const { numbers, starts, hasHeader } = yield* findNumberRuns(data, step, options);
  checkResultSize(starts.length, 3);
  const rows = yield* mapIndexes(starts.length, (run) => {
    const end = starts[run + 1] ?? numbers.length;
    return [numbers[starts[run]], numbers[end - 1], end - starts[run]];
  });
  return { header: hasHeader ? ["First", "Last", "Length"] : null, rows };
}

function* findNumberRuns(data: Range, step: number, options: RunOptions) {
  const table = readWithErrors(asList(data, options), options);
  const numbers = yield* numbersIn(table, options);
  if (numbers.some((number) => Math.abs(number) >= 1e15)) {
    throw new SiftError(
      `${data.name} holds a number of more than 15 digits, too long to count on from; use its last digits.`,
    );
  }
  if (options.anyorder) numbers.sort();
  if (options.anyorder && step < 0) numbers.reverse();
  const startsRun = yield* mapIndexes(
    numbers.length,
    (at) => at === 0 || toFifteenDigits(sumOfTwo(numbers[at - 1], step)) !== toFifteenDigits(numbers[at]),
  );
  return { numbers, starts: indexesWhere(numbers.length, (at) => startsRun[at]), hasHeader: table.header !== null };
}
