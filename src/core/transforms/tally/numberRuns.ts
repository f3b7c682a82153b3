/** Finds the runs in which each number is the one before it plus a step. */

import { phrase } from "../../cells/diagnosis";
import { SiftError } from "../../cells/errors";
import { indexesWhere } from "../../cells/indexes";
import type { KeyOptions } from "../../cells/normalize";
import { keyNumber, sumOfTwo, toFifteenDigits } from "../../cells/precision";
import type { Range } from "../../cells/range";
import { mapIndexes } from "../../cells/task";
import type { TableOptions } from "../../reading/knowledge/options";
import { asList } from "../../reading/table/across";
import { numbersIn } from "../../reading/table/numbersIn";
import { readWithErrors } from "../../reading/table/read";

export type RunOptions = KeyOptions &
  TableOptions & {
    readonly step?: number;
    readonly anyorder?: boolean;
  };

export function* findNumberRuns(data: Range, step: number, options: RunOptions) {
  const table = readWithErrors(asList(data, options), options);
  const numbers = yield* numbersIn(table);
  if (numbers.some((number) => Math.abs(number) >= 1e15)) {
    throw new SiftError({
      cause: phrase`${data} holds a number of more than 15 digits, too long to calculate with`,
      remedy: "use its last digits",
    });
  }
  if (options.anyorder) numbers.sort();
  if (options.anyorder && step < 0) numbers.reverse();
  const rounded = options.exact ? toFifteenDigits : keyNumber;
  const follows = (before: number, number: number) =>
    rounded(sumOfTwo(before, step)) === rounded(number) || rounded(sumOfTwo(rounded(before), step)) === rounded(number);
  const startsRun = yield* mapIndexes(numbers.length, (at) => at === 0 || !follows(numbers[at - 1], numbers[at]));
  return { numbers, starts: indexesWhere(numbers.length, (at) => startsRun[at]), hasHeader: table.header !== null };
}
