/** Reads a criterion's date, time or period, and the column that it is compared with. */

import { quote, textOf } from "../../../cells/cell";
import type { Task } from "../../../cells/task";
import { datesNamed, daysNamed, daysOfYearNamed, namesZone } from "../../dates/criterionDates";
import { CHOOSE_ORDER, dateLayoutsFor, scanDate } from "../../dates/dateText";
import type { DaySpan } from "../../dates/periodText";
import { DAY_MS, momentOf } from "../../dates/serials";
import { scanNumber } from "../../numbers/numberText";
import type { Column } from "../column";
import { dateFault } from "../dates/dateFault";
import { type Dates, grainsOf } from "../dates/dates";
import { findDates, findDatesToOrder, weighComparedDates, weighDates } from "../dates/readDates";
import { weighWrittenDates } from "../dates/writtenDates";
import { refuseIfInDoubt } from "../doubt";
import { weighNumbers } from "../numbers/readNumbers";
import { sampleOf } from "../sample";
import type { EqualValues, Limit } from "./limit";
import { rowsWithUnreadDigits } from "./unreadableDigits";

/** Times are equal to the millisecond. */
const SLACK = 0.5 / DAY_MS;
/** 1927. A duration in days stays far below it. */
const LEAST_DATE_SERIAL = 10_000;
const FEWEST_DAYS = { day: 1, blank: 1, month: 28, year: 365 };

/** Whether a criterion that asks for equal cells means all of a period, or a time of any day, in this column. */
export function* namesPeriodOf(text: string, column: Column): Task<boolean> {
  const { options } = column;
  if (isTimeAlone(text, column)) return yield* column.remember(holdsWholeDates);
  if (daysOfYearNamed(text, options)) return (yield* findDatesToOrder(column)) !== null;
  if (daysNamed(text, options, null).length === 0) return false;
  return (yield* findDates(column)) !== null || column.recall(holdsDatesAsNumbers);
}

/** Null unless the text is a date or period, or the column is of dates. */
export function* readDateLimit(
  text: string,
  column: Column,
  argument: string,
  isEquality: boolean,
): Task<Limit | null> {
  const { options } = column;
  if (isTimeAlone(text, column)) return yield* timeLimit(text, column);
  const isColumnOfDates = (yield* findDatesToOrder(column)) !== null;
  if (!isColumnOfDates && daysNamed(text, options, null).length === 0 && !scanDate(text, options)) return null;

  const limit = yield* column.remember(namesZone(text, options) ? readMoments : readWrittenDates);
  const { dates } = limit;
  const year = daysOfYearNamed(text, options);
  const periods = year ? [year] : daysNamed(text, options, dates.order);
  const equal = periods.length > 0 ? periods.map(wholeOf) : (yield* momentsNamed(text, column, dates)).map(equalTo);
  if (equal.length === 0) return null;
  const twoWays = { place: { name: argument }, cause: `${quote(text)} can be read two ways`, ...CHOOSE_ORDER };
  const compared = { ...limit, equal, objection: equal.length > 1 ? twoWays : limit.objection };
  if (!isEquality) return compared;

  const days = periods[0].end - periods[0].first;
  // Asking for one day is a match of keys, to which any other text is just another key.
  const unreadableRows = days === 1 ? [] : limit.unreadableRows;
  return { ...compared, unreadableRows, readings: limit.readings.map((values) => withoutLonger(values, days, dates)) };
}

/** A month is not its first day, so a cell equals only a period that is at least as long as its own. */
function withoutLonger(serials: Float64Array, days: number, dates: Dates): Float64Array {
  const hasMonths = dates.compactMonthRows.length > 0 || dates.uses.some(({ meaning }) => meaning.form === "month");
  if (!hasMonths && dates.yearRows.length === 0) return serials;
  const grainAt = grainsOf(dates);
  return serials.map((serial, row) => (FEWEST_DAYS[grainAt(row)] > days ? NaN : serial));
}

/** A date with its time, or a number such as 45365 or 20240314. */
function* momentsNamed(text: string, column: Column, { order }: Dates): Task<number[]> {
  const number = scanNumber(text)?.point;
  if (number === undefined) return datesNamed(text, column.options, order);
  const [serial] = (yield* weighDates(column.withCells([number]))).serials;
  return Number.isNaN(serial) ? [] : [serial];
}

function wholeOf({ first, end }: DaySpan): EqualValues {
  return { low: first - SLACK, high: end - SLACK };
}

function equalTo(moment: number): EqualValues {
  return { low: moment - SLACK, high: moment + SLACK };
}

function isTimeAlone(text: string, { options }: Column): boolean {
  return (
    dateLayoutsFor(options.locale).of(text)?.meaning?.form === "time" && datesNamed(text, options, null).length > 0
  );
}

/** Rule "time of day": a time alone is compared with the clock of dates, and with the whole of durations. */
function* timeLimit(text: string, column: Column): Task<Limit | null> {
  const equal = datesNamed(text, column.options, null).map(equalTo);
  if (yield* column.remember(holdsWholeDates)) {
    const limit = yield* column.remember(namesZone(text, column.options) ? readMoments : readWrittenDates);
    // The clock is the same whether the day or the month comes first.
    const clocks = limit.readings[0].map((serial) => momentOf(serial) - Math.floor(momentOf(serial)));
    return { ...limit, equal, readings: [clocks], objection: undefined };
  }
  // Without am or pm it is a duration, which the column may show to be minutes and seconds.
  if (!scanDate(text, column.options)) return null;
  const { numbers } = yield* weighNumbers(column);
  const unreadableRows = yield* rowsWithUnreadDigits(column, numbers);
  return { equal, readings: [numbers], unreadableRows, faultAt: (row) => dateFault(column, row) };
}

function* holdsWholeDates(column: Column): Task<boolean> {
  if (yield* findDates(column)) return true;
  const numbers = (yield* weighNumbers(column)).numbers.filter((number) => !Number.isNaN(number));
  return numbers.length > 0 && numbers.every((number) => number > LEAST_DATE_SERIAL);
}

/** Real dates, or numbers such as 20240314. Among texts, a criterion that looks like a date is a text too. */
function holdsDatesAsNumbers(column: Column): boolean {
  const sample = sampleOf(column);
  const numbers = sample.filter((value) => typeof value === "number" || /^\d{6,}$/.test(textOf(value)));
  return 2 * numbers.length > sample.length;
}

type ComparedDates = Omit<Limit, "equal"> & { readonly dates: Dates };

function* readWrittenDates(column: Column): Task<ComparedDates> {
  return yield* comparedDates(column, yield* weighWrittenDates(column));
}

function* readMoments(column: Column): Task<ComparedDates> {
  return yield* comparedDates(column, yield* weighComparedDates(column));
}

function* comparedDates(column: Column, dates: Dates): Task<ComparedDates> {
  const { serials, doubt, foreignRows, blankRows } = dates;
  const faultAt = (row: number) => dateFault(column, row);
  if (foreignRows.length > 0) throw faultAt(foreignRows[0]).toError();
  if (doubt?.isContradiction) refuseIfInDoubt(doubt);
  const blanks = new Set(blankRows);
  const unreadableRows = (yield* rowsWithUnreadDigits(column, serials)).filter((row) => !blanks.has(row));
  const readings = doubt ? [serials, doubt.otherwise] : [serials];
  return { dates, readings, objection: doubt?.diagnosis, unreadableRows, faultAt };
}
