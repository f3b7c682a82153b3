import { quote } from "../../../cells/cell";
import type { Diagnosis } from "../../../cells/diagnosis";
import type { Task } from "../../../cells/task";
import { datesNamed } from "../../dates/criterionDates";
import { CHOOSE_ORDER, scanDate } from "../../dates/dateText";
import type { DecimalMark } from "../../knowledge/locale";
import { durationIn } from "../../numbers/durationLayout";
import { isDuration, numberLayoutOf, scanNumber } from "../../numbers/numberText";
import type { Column } from "../column";
import { refuseIfInDoubt } from "../doubt";
import { CHOOSE_MARK } from "../numbers/decimalMark";
import { areTwoPartsMinutes } from "../numbers/durations";
import { scanNumbers } from "../numbers/numberScan";
import { weighNumbers } from "../numbers/readNumbers";
import { weighComparableValues } from "./comparableValues";

/** A number or date to compare a column with, and the column's values; the last of each is its other plausible reading. */
export interface Limit {
  readonly limits: readonly number[];
  readonly readings: readonly Float64Array[];
  readonly areDates: boolean;
  /** What to say if the two readings give different answers. */
  readonly diagnosis: Diagnosis;
}

/** Reads the text after `<` or `>` as its column is read. Null if it is neither a number nor a date. */
export function* readLimit(text: string, column: Column, argument: string): Task<Limit | null> {
  const { options } = column;
  const number = scanNumber(text);
  const date = number ? null : scanDate(text, options);
  const measures = yield* weighComparableValues(column, date !== null);
  const [unsettled] = measures.unsettledRows;
  if (unsettled !== undefined) throw measures.faultAt(unsettled).toError();
  if (measures.doubt?.isContradiction) refuseIfInDoubt(measures.doubt);

  let limits: number[];
  if (number) limits = yield* numberLimits(number, column);
  else if (date || measures.areDates) limits = datesNamed(text, options, measures.order);
  else limits = [yield* durationLimit(text, column)].filter((limit) => !Number.isNaN(limit));
  if (limits.length === 0) return null;

  const { values, doubt, areDates } = measures;
  const choice = number ? CHOOSE_MARK : CHOOSE_ORDER;
  const twoWays = { place: { name: argument }, cause: `${quote(text)} can be read two ways`, ...choice };
  const diagnosis = limits.length > 1 || !doubt ? twoWays : doubt.diagnosis;
  return { limits, readings: doubt ? [values, doubt.otherwise] : [values], areDates, diagnosis };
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

/** Read among the column's own durations, which tell hours from minutes. */
function* durationLimit(text: string, column: Column): Task<number> {
  const layout = numberLayoutOf(text);
  if (!layout?.meaning || !isDuration(layout.meaning)) return NaN;
  return durationIn(text, layout, layout.meaning, areTwoPartsMinutes(column, yield* scanNumbers(column)));
}
