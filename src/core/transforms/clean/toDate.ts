/** TODATE: real dates, or the periods that they fall in. */

import { type Cell, isBlank, isError, type Row, valueOf } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import { plainNumber } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { forEachIndex, mapIndexes, type Task } from "../../cells/task";
import { isGivenAsFirstDay, type Period, periodOf, type PeriodOptions } from "../../engine/periods";
import type { Column } from "../../reading/column/column";
import { dateFault, yearFault } from "../../reading/column/dates/dateFault";
import { type Dates, grainsOf } from "../../reading/column/dates/dates";
import { weighDates } from "../../reading/column/dates/readDates";
import { weighWrittenDates } from "../../reading/column/dates/writtenDates";
import { refuseIfInDoubt } from "../../reading/column/doubt";
import { dateLayoutsFor } from "../../reading/dates/dateText";
import { epochShift, firstSerial, LIKELY_SERIALS, mayBeSerial, momentOf } from "../../reading/dates/serials";
import type { TableOptions } from "../../reading/knowledge/options";
import { labelTestFor } from "../../reading/shape/dateLabels";
import { type CodedCells, mapColumns } from "../../reading/table/cellByCell";
import type { Result } from "../../reading/table/table";

type DateOptions = TableOptions & PeriodOptions;

/** Never cleared: an entry counts only if the list of days bears it out. */
const CODE_OF_DAY = new Int32Array(LIKELY_SERIALS.to + 1);

export function toDate(values: Range, period: Period | null, options: DateOptions): Task<Result> {
  checkPeriodOptions(period ? [period] : [], options);
  return mapColumns(values, options, (column) => datesOf(column, period, options));
}

export function checkPeriodOptions(periods: readonly Period[], options: PeriodOptions): void {
  if (options.fiscal !== undefined && options.fiscal > 12) {
    throw new SiftError({
      cause: `In options, fiscal cannot be ${options.fiscal}`,
      remedy: "give the number of the month in which the year starts",
    });
  }
  if (periods.length === 0 && (options.firstday || options.fiscal !== undefined)) {
    throw new SiftError({
      cause: "The options firstday and fiscal need a period",
      remedy: 'give one, such as "quarter"',
    });
  }
  if (options.weekstart && !periods.includes("week")) {
    throw new SiftError({ cause: "The option weekstart needs the period week", remedy: "give that, or remove it" });
  }
}

export function* datesOf(column: Column, period: Period | null, options: DateOptions): Task<Row | CodedCells> {
  const dates = yield* period ? weighWrittenDates(column) : weighDates(column);
  const { serials, doubt } = dates;
  if (doubt?.isContradiction) refuseIfInDoubt(doubt);
  const show = displayFor(period, options);
  if (doubt?.rows.some((row) => show(serials[row]) !== show(doubt.otherwise[row]))) refuseIfInDoubt(doubt);

  const isLabel = labelTestFor(column, dates, options);
  const unsettled = new Set(options.locale ? [] : dates.foreignRows);
  const grainAt = grainsOf(dates);
  const hasYears = dates.yearRows.length > 0;
  const refusesYears = hasYears && !canShowYears(dates, period, options);
  const first = firstSerial(options);
  const isNamed = period !== null && !isGivenAsFirstDay(period, options);

  function otherCell(row: number): Cell {
    const cell = column.at(row);
    const serial = serials[row];
    if (grainAt(row) === "blank") return "";
    if (grainAt(row) === "year") {
      if (!refusesYears && (isNamed || serial >= first)) return show(serial);
      return options.skip ? "" : yearFault(column, row, refusesYears);
    }
    const canShow = isTypedDay(cell, options) ? isNamed || serial >= first : serial >= (period ? 1 : 0);
    if (canShow && !Number.isNaN(serial) && !isSmallTypedNumber(cell, serial)) return show(serial);
    if (isLabel(row)) return cell;
    if (isBlank(cell) || (options.skip && !unsettled.has(row))) return "";
    return isError(cell) ? cell : dateFault(column, row);
  }
  // Years are rare, and have checks of their own.
  const likely = hasYears ? serials.map((serial, row) => (grainAt(row) === "year" ? NaN : serial)) : serials;
  if (!period)
    return yield* mapIndexes(column.length, (row) => (mayBeSerial(likely[row]) ? likely[row] : otherCell(row)));

  const days = numberDays(likely);
  const cells = yield* mapIndexes(days.serials.length, (code) => show(days.serials[code]));
  yield* forEachIndex(days.otherRows.length, (at) => {
    days.codes[days.otherRows[at]] = cells.push(otherCell(days.otherRows[at])) - 1;
  });
  return { codes: days.codes, cells };
}

/** A year has no month. But where there are only years, each becomes its first day, as a month does. */
function canShowYears({ serials, yearRows }: Dates, period: Period | null, { fiscal = 1 }: DateOptions): boolean {
  if (period) return period === "year" && fiscal === 1;
  return serials.filter((serial) => !Number.isNaN(serial)).length === yearRows.length;
}

function isTypedDay(cell: Cell, { locale }: DateOptions): boolean {
  const value = valueOf(cell);
  const form = typeof value === "string" ? dateLayoutsFor(locale).of(value)?.meaning?.form : undefined;
  return form !== undefined && form !== "time";
}

/** "12" is too small to be meant as a serial number. */
function isSmallTypedNumber(cell: Cell, serial: number): boolean {
  return typeof cell === "string" && plainNumber(cell.trim()) === serial && !mayBeSerial(serial);
}

/** A code for each distinct day, with a serial number of each, and the rows that hold no likely date. */
function numberDays(serials: Float64Array): { codes: Int32Array; serials: number[]; otherRows: number[] } {
  const codes = new Int32Array(serials.length);
  const days: number[] = [];
  const otherRows: number[] = [];
  for (let row = 0; row < serials.length; row++) {
    if (!mayBeSerial(serials[row])) {
      otherRows.push(row);
      continue;
    }
    const day = Math.floor(momentOf(serials[row]));
    if (days[CODE_OF_DAY[day]] !== day) CODE_OF_DAY[day] = days.push(day) - 1;
    codes[row] = CODE_OF_DAY[day];
  }
  return { codes, serials: days, otherRows };
}

function displayFor(period: Period | null, options: DateOptions): (serial: number) => Cell {
  if (!period) return (serial) => serial;
  if (period === "day") return (serial) => Math.floor(momentOf(serial));
  const shift = epochShift(options);
  const byDay = new Map<number, Cell>();
  return (serial) => {
    const day = Math.floor(momentOf(serial));
    let shown = byDay.get(day);
    if (shown === undefined) {
      const found = periodOf(day + shift, period, options);
      shown = isGivenAsFirstDay(period, options) ? (found as number) - shift : found;
      byDay.set(day, shown);
    }
    return shown;
  };
}
