import { SiftError } from "../../cells/errors";
import { indexesWhere } from "../../cells/indexes";
import type { KeyRules } from "../../cells/normalize";
import { sumOfTwo, toFifteenDigits } from "../../cells/precision";
import { mapIndexes } from "../../cells/task";
import { numbersIn } from "../../reading/numbers/numbersIn";
import type { TableRules } from "../../reading/rules";
import { asList } from "../../reading/shape/across";
import { readWithErrors } from "../../reading/table/read";
import type { Range } from "../../reading/table/table";

export type RunOptions = KeyRules &
  TableRules & {
    readonly step?: number;
    readonly anyorder?: boolean;
  };

export function* findNumberRuns(data: Range, step: number, options: RunOptions) {
  const table = readWithErrors(asList(data, options), options);
  const numbers = yield* numbersIn(table);
  if (numbers.some((number) => Math.abs(number) >= 1e15)) {
    throw new SiftError(
      `${data.name} holds a number of more than 15 digits, too long to calculate with; use its last digits.`,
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
