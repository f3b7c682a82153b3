/** Reads a criterion's number, duration or quantity as its column is read. */

import { quote, textOf } from "../../../cells/cell";
import { forEachIndex, type Task } from "../../../cells/task";
import type { DecimalMark } from "../../knowledge/locale";
import { scaleOf } from "../../knowledge/units";
import { durationIn } from "../../numbers/durationLayout";
import { isDuration, numberLayoutOf, scanNumber } from "../../numbers/numberText";
import { splitQuantity } from "../../numbers/quantityText";
import type { Column } from "../column";
import { refuseIfInDoubt } from "../doubt";
import { CHOOSE_MARK } from "../numbers/decimalMark";
import { areTwoPartsMinutes } from "../numbers/durations";
import { numberFault } from "../numbers/numberFault";
import { scanNumbers } from "../numbers/numberScan";
import { weighQuantities } from "../numbers/quantities";
import { type Numbers, weighNumbers } from "../numbers/readNumbers";
import type { EqualValues, Limit } from "./limit";
import { rowsWithUnreadDigits } from "./unreadableDigits";

/** Numbers within this share of each other are equal to 15 digits. */
const SLACK = 5e-15;

interface Amounts {
  readonly read: Numbers;
  readonly unreadableRows: readonly number[];
}

/** Null if the text is no amount, or is one with a unit and the column holds none to compare it with. */
export function* readAmountLimit(text: string, column: Column, argument: string): Task<Limit | null> {
  const limits = yield* plainLimits(text, column);
  if (limits.length > 0) {
    const twoWays = { place: { name: argument }, cause: `${quote(text)} can be read two ways`, ...CHOOSE_MARK };
    const limit = limitOver(yield* column.remember(readAmounts), limits, column);
    return limits.length > 1 ? { ...limit, objection: twoWays } : limit;
  }
  if (!/\p{N}/u.test(text) || hasMadeUpUnit(text, column)) return null;

  // Rule "units compared": read as the column's last cell, the limit gets the scale that mode number gives its unit.
  const together = yield* readAmounts(column.withCells([...column.cells, text]));
  const { numbers, doubt } = together.read;
  if (Number.isNaN(numbers[column.length]) || numbers.findIndex((number) => !Number.isNaN(number)) === column.length) {
    return null;
  }
  const readings = doubt ? [numbers, doubt.otherwise] : [numbers];
  return limitOver(
    together,
    readings.map((values) => values[column.length]),
    column,
  );
}

/** 1O is a slip for 10, unless the column counts in O too. */
function hasMadeUpUnit(text: string, column: Column): boolean {
  const unit = unknownUnitIn(text);
  return unit !== null && !column.cells.some((cell) => unknownUnitIn(textOf(cell)) === unit);
}

function unknownUnitIn(text: string): string | null {
  const unit = splitQuantity(text)?.unit;
  return unit !== undefined && scaleOf(unit) === undefined ? unit.toLowerCase() : null;
}

function limitOver({ read, unreadableRows }: Amounts, limits: readonly number[], column: Column): Limit {
  const { numbers, doubt, unsignedRows } = read;
  const faultAt = (row: number) => numberFault(column, row);
  if (unsignedRows.length > 0) throw faultAt(unsignedRows[0]).toError();
  if (doubt?.isContradiction) refuseIfInDoubt(doubt);
  const readings = (doubt ? [numbers, doubt.otherwise] : [numbers]).map((values) =>
    values.length > column.length ? values.subarray(0, column.length) : values,
  );
  return { equal: limits.map(equalTo), readings, objection: doubt?.diagnosis, unreadableRows, faultAt };
}

export function equalTo(limit: number): EqualValues {
  const slack = Math.abs(limit) * SLACK || Number.MIN_VALUE;
  return { low: limit - slack, high: limit + slack };
}

/** A column's numbers, with those before a unit. Among plain numbers, an unknown unit is a slip: 2OO is not 2. */
function* readAmounts(column: Column): Task<Amounts> {
  const plain = yield* weighNumbers(column);
  if (plain.unreadableRows.length === 0) return { read: plain, unreadableRows: [] };
  const withDigits = yield* rowsWithUnreadDigits(column, plain.numbers);
  if (withDigits.length === 0) return { read: plain, unreadableRows: [] };

  const read = yield* weighQuantities(column);
  const numbers = read.numbers.slice();
  const isMostlyPlain = plain.numbers.filter((number) => !Number.isNaN(number)).length >= withDigits.length;
  yield* forEachIndex(isMostlyPlain ? withDigits.length : 0, (at) => {
    if (unknownUnitIn(textOf(column.at(withDigits[at]))) !== null) numbers[withDigits[at]] = NaN;
  });
  return { read: { ...read, numbers }, unreadableRows: withDigits.filter((row) => Number.isNaN(numbers[row])) };
}

/** What a number or duration without a unit may stand for. */
function* plainLimits(text: string, column: Column): Task<number[]> {
  const number = scanNumber(text);
  if (number) return yield* numberLimits(number, column);
  const layout = numberLayoutOf(text);
  if (!layout?.meaning || !isDuration(layout.meaning)) return [];
  // The column's own durations tell hours from minutes.
  const duration = durationIn(text, layout, layout.meaning, areTwoPartsMinutes(column, yield* scanNumbers(column)));
  return Number.isNaN(duration) ? [] : [duration];
}

/** Beside amounts with a decimal comma, 1.200 could be written either way. */
function* numberLimits({ point, comma }: Readonly<Record<DecimalMark, number>>, column: Column): Task<number[]> {
  if (Number.isNaN(point) || point === comma) return [comma];
  if (Number.isNaN(comma)) return [point];
  const { locale } = column.options;
  if (locale) return [locale.decimalMark === "point" ? point : comma];
  const { amounts } = yield* weighNumbers(column);
  return amounts.some(({ meaning }) => Number.isNaN(meaning.decimals.point)) ? [point, comma] : [point];
}
