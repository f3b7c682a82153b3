/** TODATE: real dates, or the periods that they fall in. */

import { type Cell, isBlank, isError, type Row } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import type { Range } from "../../cells/range";
import { forEachIndex, mapIndexes, type Task } from "../../cells/task";
import { type Period, periodOf, type PeriodOptions } from "../../engine/periods";
import type { Column } from "../../reading/column/column";
import { dateFault } from "../../reading/column/dates/dateFault";
import { serialInRange, weighDates } from "../../reading/column/dates/readDates";
import { refuseIfInDoubt } from "../../reading/column/doubt";
import { epochShift, LIKELY_SERIALS, mayBeSerial, momentOf } from "../../reading/dates/serials";
import type { TableOptions } from "../../reading/knowledge/options";
import { labelTestFor } from "../../reading/shape/dateLabels";
import { type CodedCells, mapColumns } from "../../reading/table/cellByCell";
import type { Result } from "../../reading/table/table";

type DateOptions = TableOptions & PeriodOptions;

/** Never cleared: an entry counts only if the list of days bears it out. */
const CODE_OF_DAY = new Int32Array(LIKELY_SERIALS.to + 1);

export function toDate(values: Range, period: Period | null, options: DateOptions): Task<Result> {
  if (options.fiscal !== undefined && options.fiscal > 12) {
    throw new SiftError({
      cause: `In options, fiscal cannot be ${options.fiscal}`,
      remedy: "give the number of the month in which the year starts",
    });
  }
  if (!period && (options.firstday || options.fiscal !== undefined)) {
    throw new SiftError({
      cause: "The options firstday and fiscal need a period",
      remedy: 'give one, such as "quarter"',
    });
  }
  return mapColumns(values, options, (column) => datesOf(column, period, options));
}

function* datesOf(column: Column, period: Period | null, options: DateOptions): Task<Row | CodedCells> {
  const dates = yield* weighDates(column);
  const { serials, doubt } = dates;
  if (doubt?.isContradiction) refuseIfInDoubt(doubt);
  const show = displayFor(period, options);
  if (doubt?.rows.some((row) => show(serials[row]) !== show(doubt.otherwise[row]))) refuseIfInDoubt(doubt);

  const isLabel = labelTestFor(column, dates, options);
  const unsettled = new Set(options.locale ? [] : dates.foreignRows);
  function otherCell(row: number): Cell {
    const cell = column.at(row);
    const serial = serialInRange(serials[row], cell, options);
    if (serial >= (period ? 1 : 0)) return show(serial);
    if (isLabel(row)) return cell;
    if (isBlank(cell) || (options.skip && !unsettled.has(row))) return "";
    return isError(cell) ? cell : dateFault(column, row);
  }
  if (!period)
    return yield* mapIndexes(column.length, (row) => (mayBeSerial(serials[row]) ? serials[row] : otherCell(row)));

  const days = numberDays(serials);
  const cells = yield* mapIndexes(days.serials.length, (code) => show(days.serials[code]));
  yield* forEachIndex(days.otherRows.length, (at) => {
    days.codes[days.otherRows[at]] = cells.push(otherCell(days.otherRows[at])) - 1;
  });
  return { codes: days.codes, cells };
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
      shown = options.firstday ? (found as number) - shift : found;
      byDay.set(day, shown);
    }
    return shown;
  };
}
