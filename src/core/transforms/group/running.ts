/** RUNNING: gives a running summary down the rows. */

import { type Cell, isUsable, type Row } from "../../cells/cell";
import type { Fault } from "../../cells/errors";
import type { KeyOptions } from "../../cells/normalize";
import { addToSum, emptySums, totalOf, withoutResidue } from "../../cells/precision";
import type { Range } from "../../cells/range";
import { mapIndexes, type Task } from "../../cells/task";
import { type Groups, oneGroup } from "../../engine/keys/groups";
import { encodeKeys } from "../../engine/keys/keys";
import { productOfTwo } from "../../engine/summaries/numericSummaries";
import { valueUseOf } from "../../engine/summaries/summarizer";
import type { Column } from "../../reading/column/column";
import { areOneCurrency, currenciesOf, CurrencyWatch } from "../../reading/column/numbers/currencyClashes";
import { numberFault } from "../../reading/column/numbers/numberFault";
import { readNumbers, spoilingRows } from "../../reading/column/numbers/readNumbers";
import type { TableOptions } from "../../reading/knowledge/options";
import { readRowByRow, replaceColumns } from "../../reading/table/cellByCell";
import type { Result } from "../../reading/table/table";

export const RUNNING_SUMMARIES = ["sum", "product", "min", "max", "average", "count"] as const;
type RunningSummary = (typeof RUNNING_SUMMARIES)[number];

type RunningOptions = KeyOptions &
  TableOptions & {
    readonly start?: number;
  };

/** Takes a group's next number and gives its figure so far. */
type Accumulator = (group: number, number: number) => number;

export function* running(
  given: Range,
  how: RunningSummary,
  givenGroups: Range | null,
  options: RunningOptions,
): Task<Result> {
  const [table, groupTable] = readRowByRow(given, [givenGroups], valueUseOf([how]), options);
  const groups = groupTable ? yield* encodeKeys(groupTable.columns(), options) : oneGroup(table.rows.length);
  return yield* replaceColumns(table, (column) =>
    how === "count" ? runningCount(column.cells, groups, options) : runningFigure(column, how, groups, options),
  );
}

function runningCount(cells: Row, { codes, count }: Groups, options: RunningOptions): Task<Cell[]> {
  const counts = new Float64Array(count).fill(options.start ?? 0);
  return mapIndexes(cells.length, (row) => (isUsable(cells[row], options) ? ++counts[codes[row]] : ""));
}

function* runningFigure(
  column: Column,
  how: Exclude<RunningSummary, "count">,
  groups: Groups,
  options: RunningOptions,
): Task<Cell[]> {
  const read = yield* readNumbers(column);
  const { numbers } = read;
  const spoils = new Set(spoilingRows(read, options));
  const watch = how === "min" || how === "max" || areOneCurrency(read) ? null : new CurrencyWatch();
  const currencies = watch && currenciesOf(read);
  const accumulate = accumulator(how, groups.count);
  if (options.start !== undefined) for (let group = 0; group < groups.count; group++) accumulate(group, options.start);

  const spoiled = new Map<number, Fault>();
  return yield* mapIndexes(column.length, (row) => {
    const group = groups.codes[row];
    if (Number.isNaN(numbers[row]) && !spoils.has(row)) return "";
    if (!spoiled.has(group)) {
      const fault = spoils.has(row)
        ? numberFault(column, row)
        : watch?.add(group, currencies?.[row], () => column.placeOf(row));
      if (fault) spoiled.set(group, fault);
    }
    return spoiled.get(group) ?? accumulate(group, numbers[row]);
  });
}

function accumulator(how: Exclude<RunningSummary, "count">, groups: number): Accumulator {
  if (how === "sum" || how === "average") {
    const sums = emptySums(groups);
    const counts = new Int32Array(groups);
    return (group, number) => {
      addToSum(sums, group, number);
      return how === "sum" ? totalOf(sums, group) : withoutResidue(totalOf(sums, group) / ++counts[group]);
    };
  }
  const combine = { product: productOfTwo, min: Math.min, max: Math.max }[how];
  const figures = new Float64Array(groups).fill({ product: 1, min: Infinity, max: -Infinity }[how]);
  return (group, number) => (figures[group] = combine(figures[group], number));
}
