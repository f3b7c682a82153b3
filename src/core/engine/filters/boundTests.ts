import { isFilled, quote, valueOf } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { SiftError } from "../../cells/errors";
import { normalizeText } from "../../cells/normalize";
import { forEachIndex, type Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import { readLimit } from "../../reading/column/comparing/limit";
import { kindOf } from "../../reading/column/kinds/columnKind";
import { DAY_MS } from "../../reading/dates/serials";
import { type OrderOptions, textComparer } from "../order/rankTexts";
import type { Comparison, RowTest } from "./condition";

/** The values that pass a comparison: from `low` to `high`, both included. */
export interface Interval {
  readonly values: Float64Array;
  readonly low: number;
  readonly high: number;
}

/** Values within this share of a bound equal it, as numbers do to 15 digits and times to the millisecond. */
const NUMBER_SLACK = 5e-15;
const DATE_SLACK = 0.5 / DAY_MS;

/** An interval for a number or date, or a test for a text. */
export function* boundTest(
  column: Column,
  operator: Comparison,
  operand: string,
  options: OrderOptions,
): Task<Interval | RowTest> {
  const bound = yield* readLimit(operand, column, "criteria");
  if (!bound) return yield* textBoundTest(column, operator, operand, options);
  const intervalAt = (end: number): Interval => {
    const limit = bound.limits.at(end) as number;
    const slack = bound.areDates ? DATE_SLACK : Math.abs(limit) * NUMBER_SLACK || Number.MIN_VALUE;
    const edge = operator === ">" || operator === "<=" ? limit + slack : limit - slack;
    const values = bound.readings.at(end) as Float64Array;
    return operator[0] === ">" ? { values, low: edge, high: Infinity } : { values, low: -Infinity, high: edge };
  };
  const [interval, otherwise] = [intervalAt(0), intervalAt(-1)];
  if (bound.limits.length > 1 || bound.readings.length > 1) {
    yield* forEachIndex(column.length, (row) => {
      if (isWithin(interval, row) !== isWithin(otherwise, row)) throw new SiftError(bound.diagnosis);
    });
  }
  return interval;
}

export function isWithin({ values, low, high }: Interval, row: number): boolean {
  return values[row] >= low && values[row] <= high;
}

function* textBoundTest(column: Column, operator: Comparison, operand: string, options: OrderOptions): Task<RowTest> {
  const kind = yield* kindOf(column);
  if (operand === "" || (kind !== "text" && kind !== "mixed")) {
    throw new SiftError({
      cause: phrase`In criteria, ${quote(operator + operand)} has no number or date to compare ${column.place} with`,
      remedy: "correct it",
    });
  }
  const compare = textComparer(options, true);
  const limit = normalizeText(operand, options);
  const passes = { "<": [-1], "<=": [-1, 0], ">=": [0, 1], ">": [1] }[operator];
  return (row) => {
    const value = valueOf(column.at(row));
    return (
      typeof value === "string" &&
      isFilled(value) &&
      passes.includes(Math.sign(compare(normalizeText(value, options), limit)))
    );
  };
}
