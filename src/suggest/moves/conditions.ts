/** The conditions of the Filter step, on the model. */

import type { Answers } from "../../steps/evaluation/notice";
import { FILTER_FIELD } from "../../steps/kinds/filter";
import { fieldsOfCondition } from "../../steps/kinds/filterConditions";
import { display, isoFormatFor } from "../../workbook/formats";
import { serialOf, yearAndMonthOf } from "../model/calendar";
import type { Field } from "../model/field";
import { BLANK } from "../model/lexicon";
import type { Rows, Table } from "../model/table";
import { labelAt, type Move } from "./move";

export interface Condition {
  readonly column: number;
  readonly test: string;
  readonly values: readonly string[];
  /** What it adds to the cost of the step. */
  readonly cost: number;
  meets(id: number): boolean;
}

export const FILTER_COST = 10;
const FURTHER_CONDITION_COST = 7;
/** Rows are seldom chosen by a column with more values than this. */
export const MOST_CATEGORIES = 16;

export function filterMove(conditions: readonly Condition[], isAny = false): Move {
  const cost = conditions.reduce((sum, { cost: own }) => sum + own + FURTHER_CONDITION_COST, -FURTHER_CONDITION_COST);
  return {
    kind: "filter",
    name: "filter",
    cost: FILTER_COST + cost + (isAny ? 2 : 0),
    answers(own) {
      const answers: Record<string, Answers[string]> = { [FILTER_FIELD.any]: isAny ? "any" : "all" };
      for (const [at, { column, test, values }] of conditions.entries()) {
        const fields = fieldsOfCondition(at);
        const label = labelAt(own, column);
        answers[fields.column] = label;
        answers[fields.test] = test;
        if (test === "oneOf") answers[`${fields.ticks} of ${label}`] = values;
        else answers[fields.value] = values[0];
      }
      return answers;
    },
  };
}

export function rowsMeeting(table: Table, condition: Condition, rows: Rows): number[] {
  table.lexicon.effort.spend(2 * rows.length);
  const { ids } = table.fields[condition.column];
  return rows.filter((row) => condition.meets(ids[row]));
}

function spelled({ isDate, lexicon }: Field, number: number): string {
  return isDate ? display(number, isoFormatFor([number]), lexicon.is1904) : String(number);
}

function valueText(field: Field, id: number): string {
  const { lexicon } = field;
  return lexicon.isNumber(id) ? spelled(field, lexicon.numbers[id]) : lexicon.textOf(id);
}

export function isOneOf(field: Field, column: number, ids: readonly number[], cost: number): Condition {
  const [only] = ids;
  const meets = ids.length === 1 ? (id: number) => id === only : (id: number) => ids.includes(id);
  if (ids.length === 1 && ids[0] === BLANK) return { column, test: "blank", values: [], cost, meets };
  const values = ids.map((id) => valueText(field, id));
  return { column, test: ids.length === 1 ? "is" : "oneOf", values, cost, meets };
}

export function isNot(field: Field, column: number, value: number, cost: number): Condition {
  const meets = (id: number) => id !== value;
  if (value === BLANK) return { column, test: "filled", values: [], cost: 0, meets };
  return { column, test: "not", values: [valueText(field, value)], cost, meets };
}

export function hasText(field: Field, column: number, test: "contains" | "lacks" | "starts", text: string): Condition {
  const part = text.toLowerCase();
  const meets = (id: number) => {
    const whole = field.lexicon.textOf(id).toLowerCase();
    return test === "starts" ? whole.startsWith(part) : whole.includes(part) === (test === "contains");
  };
  return { column, test, values: [text], cost: test === "lacks" ? 6 : 4, meets };
}

/** `sign` is 1 to keep what lies above the limit, and -1 for what lies below. */
export function beyond(
  field: Field,
  column: number,
  sign: number,
  limit: number,
  isStrict: boolean,
  cost: number,
): Condition {
  const { numbers } = field.lexicon;
  const tests = sign > 0 ? ["atLeast", "above"] : ["atMost", "below"];
  const meets = (id: number) => sign * numbers[id] > sign * limit || (!isStrict && numbers[id] === limit);
  return { column, test: tests[Number(isStrict)], values: [spelled(field, limit)], cost, meets };
}

/** The limit that a person would choose from `low` to `high`: a round number, or the start of a year or month. */
export function roundestBetween({ isDate, lexicon }: Field, low: number, high: number): number | undefined {
  if (isDate) {
    const [year, month] = yearAndMonthOf(high, lexicon.is1904);
    return [1, month].map((first) => serialOf(year, first, lexicon.is1904)).find((start) => start >= low);
  }
  if (low <= 0 && high >= 0) return 0;
  const largest = Math.floor(Math.log10(Math.max(Math.abs(low), Math.abs(high))));
  for (let power = largest; power > largest - 3; power--) {
    for (const step of [10 ** (power + 1) / 2, 10 ** power]) {
      const limit = Number((Math.floor(high / step) * step).toPrecision(6));
      if (limit >= low && limit <= high) return limit;
    }
  }
  return undefined;
}

/** What to try where the wanted cells do not show which rows were kept, as when they are sums. The likeliest come first. */
export function blindConditions(table: Table): Condition[] {
  const conditions = table.fields.flatMap((field, column) => {
    const { values, blanks, isNumeric } = field.facts;
    const own = blanks > 0 ? [isNot(field, column, BLANK, 0), isOneOf(field, column, [BLANK], 1)] : [];
    if (values.length < 2) return own;
    if (values.length <= MOST_CATEGORIES && !field.isUnique)
      own.push(...values.map((id) => isOneOf(field, column, [id], isNumeric ? 1 : 0)));
    if (values.length <= MOST_CATEGORIES && values.length > 2 && !field.isDate)
      own.push(...values.map((id) => isNot(field, column, id, field.isUnique ? 6 : 2)));
    return isNumeric ? [...own, ...blindLimits(field, column)] : own;
  });
  return conditions.sort((a, b) => a.cost - b.cost);
}

function blindLimits(field: Field, column: number): Condition[] {
  field.lexicon.effort.spend(10 * field.facts.values.length);
  const numbers = Float64Array.from(field.facts.values, (id) => field.lexicon.numbers[id])
    .filter((number) => !Number.isNaN(number))
    .sort();
  const stride = Math.ceil(numbers.length / MOST_CATEGORIES);
  const conditions: Condition[] = [];
  for (let at = 0; at < numbers.length - 1; at += stride) {
    const [low, high] = [numbers[at], numbers[Math.min(at + stride, numbers.length - 1)]];
    const limit = roundestBetween(field, low, high) ?? high;
    const cost = limit === 0 ? 1 : 3;
    conditions.push(beyond(field, column, 1, limit, limit === low, cost));
    conditions.push(beyond(field, column, -1, limit, limit !== low, cost));
  }
  return conditions;
}
