/** Tests a column against a criterion that compares: with a number, a date or period, a month's name, or a text. */

import { isFilled, quote, valueOf } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { SiftError } from "../../cells/errors";
import { normalizeText } from "../../cells/normalize";
import { forEachIndex, type Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import { readAmountLimit } from "../../reading/column/comparing/amountLimit";
import { readDateLimit } from "../../reading/column/comparing/dateLimit";
import type { EqualValues, Limit } from "../../reading/column/comparing/limit";
import { readNameLimit } from "../../reading/column/comparing/nameLimit";
import { kindOf } from "../../reading/column/kinds/columnKind";
import { findTotalRows } from "../../reading/shape/totalRows";
import type { TableColumn } from "../../reading/table/table";
import { totalColumnsOf } from "../../reading/table/totals";
import type { Operator } from "../criteria/criterion";
import { type OrderOptions, textComparer } from "../order/rankTexts";
import type { RowTest } from "./condition";

/** The values that pass a comparison: from `low` to `high`, both included. */
export interface Interval {
  readonly values: Float64Array;
  readonly low: number;
  readonly high: number;
}

/** The signs of a comparison of texts that pass each operator. */
const PASSING_SIGNS = { "<": [-1], "<=": [-1, 0], "=": [0], "<>": [-1, 1], ">=": [0, 1], ">": [1] };

export function* comparisonTest(
  column: TableColumn,
  operator: Operator,
  operand: string,
  options: OrderOptions,
): Task<Interval | RowTest> {
  const isEquality = operator === "=" || operator === "<>";
  const limit =
    (yield* readNameLimit(operand, column)) ??
    (yield* readDateLimit(operand, column, "criteria", isEquality)) ??
    (yield* readAmountLimit(operand, column, "criteria"));
  if (!limit) return yield* textTest(column, operator, operand, options);
  if (!options.skip) yield* refuseUnreadable(limit, column);

  const [interval, otherwise] = [0, -1].map((end) =>
    intervalFor(operator, limit.equal.at(end) as EqualValues, limit.readings.at(end) as Float64Array),
  );
  const { objection } = limit;
  if (objection) {
    yield* forEachIndex(column.length, (row) => {
      if (isWithin(interval, row) !== isWithin(otherwise, row)) throw new SiftError(objection);
    });
  }
  return operator === "<>" ? (row) => !isWithin(interval, row) : interval;
}

/** For `<>`, the interval that does not pass. */
export function intervalFor(operator: Operator, { low, high }: EqualValues, values: Float64Array): Interval {
  switch (operator) {
    case "<":
      return { values, low: -Infinity, high: low };
    case "<=":
      return { values, low: -Infinity, high };
    case ">=":
      return { values, low, high: Infinity };
    case ">":
      return { values, low: high, high: Infinity };
    default:
      return { values, low, high };
  }
}

export function isWithin({ values, low, high }: Interval, row: number): boolean {
  return values[row] >= low && values[row] <= high;
}

/** The labels of totals and footers, such as (3 rows), have digits too, but are no slips. */
function* refuseUnreadable(limit: Limit, column: TableColumn): Task<void> {
  if (limit.unreadableRows.length === 0) return;
  const totals = yield* column.remember(totalRowsBeside);
  const row = limit.unreadableRows.find((unreadable) => !totals.has(unreadable));
  if (row !== undefined) throw limit.faultAt(row).toError();
}

function* totalRowsBeside(column: Column): Task<Set<number>> {
  const { table } = column as TableColumn;
  return new Set(yield* findTotalRows(totalColumnsOf(table), table.options));
}

function* textTest(column: Column, operator: Operator, operand: string, options: OrderOptions): Task<RowTest> {
  const kind = yield* kindOf(column);
  if (operand === "" || (kind !== "text" && kind !== "mixed")) {
    throw new SiftError({
      cause: phrase`In criteria, ${quote(operator + operand)} has no number or date to compare ${column.place} with`,
      remedy: "correct it",
    });
  }
  const compare = textComparer(options, true);
  const limit = normalizeText(operand, options);
  return (row) => {
    const value = valueOf(column.at(row));
    if (typeof value !== "string" || !isFilled(value)) return false;
    return PASSING_SIGNS[operator].includes(Math.sign(compare(normalizeText(value, options), limit)));
  };
}
