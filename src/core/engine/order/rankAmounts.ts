/** Ranks real and typed numbers by value. */

import { SiftError } from "../../cells/errors";
import { indexesWhere } from "../../cells/indexes";
import { toFifteenDigits } from "../../cells/precision";
import { forEachIndex, type Task } from "../../cells/task";
import { kindOf } from "../../reading/column/kinds/columnKind";
import { numberFault } from "../../reading/column/numbers/numberFault";
import { weighQuantities } from "../../reading/column/numbers/quantities";
import { type Numbers, weighNumbers } from "../../reading/column/numbers/readNumbers";
import { isExponentCode, longInteger } from "../../reading/numbers/digitCodes";
import { areSameRanks, rankByComparing, rankNumbers, type Ranks } from "./denseRanks";
import type { Items } from "./tier";

/** Numbers and numeric text by value. A code such as 41E2 is left for the texts. */
export function* rankAmounts(items: Items): Task<Ranks> {
  return yield* rankReading(items, yield* weighNumbers(items.column), isExponentCode);
}

/** The same with ordinals, and numbers before a unit. */
export function* rankQuantities(items: Items): Task<Ranks> {
  return yield* rankReading(items, yield* weighQuantities(items.column), () => false);
}

function* rankReading(items: Items, read: Numbers, isCode: (text: string) => boolean): Task<Ranks> {
  const { column } = items;
  if (read.unsignedRows.length > 0 && (yield* kindOf(column)) === "number") {
    throw numberFault(column, read.unsignedRows[0]).toError();
  }
  const ranks = yield* rankUnder(items, read.numbers, isCode);
  const { doubt } = read;
  if (doubt && (doubt.isContradiction || !areSameRanks(ranks, yield* rankUnder(items, doubt.otherwise, isCode)))) {
    throw new SiftError(doubt.diagnosis);
  }
  return ranks;
}

function* rankUnder({ values, rows }: Items, numbers: Float64Array, isCode: (text: string) => boolean): Task<Ranks> {
  const amounts = new Float64Array(values.length);
  const exact = new Map<number, bigint>();
  yield* forEachIndex(values.length, (index) => {
    const value = values[index];
    const amount = typeof value === "number" ? value : numbers[rows[index]];
    amounts[index] = amount;
    if (typeof value !== "string" || Number.isNaN(amount)) return;
    amounts[index] = isCode(value) ? NaN : toFifteenDigits(amount);
    const integer = longInteger(value);
    if (integer !== null) exact.set(index, integer);
  });
  if (exact.size === 0) return yield* rankNumbers(amounts);

  const readable = indexesWhere(values.length, (index) => !Number.isNaN(amounts[index]));
  return yield* rankByComparing(readable, values.length, (a, b) => {
    if (amounts[a] !== amounts[b]) return amounts[a] - amounts[b];
    const [first, second] = [exact.get(a) ?? amounts[a], exact.get(b) ?? amounts[b]];
    return Number(first > second) - Number(first < second);
  });
}
