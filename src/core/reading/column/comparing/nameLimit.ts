/** Reads a criterion that names a month, a weekday or a quarter, for a column of such names. */

import { textOf, valueOf } from "../../../cells/cell";
import { unreadable } from "../../../cells/errors";
import { mapIndexes, type Task } from "../../../cells/task";
import { daysNamed, daysOfYearNamed } from "../../dates/criterionDates";
import type { Column } from "../column";
import { findCalendarPlaces } from "../dates/calendarNames";
import { holdsPeriodNames, placeOfPeriod } from "../dates/periodNames";
import type { Limit } from "./limit";
import { rowsWithUnreadDigits } from "./unreadableDigits";

/** Far less than the distance between two places. */
const SLACK = 1e-6;

/** Rule "names in order": such names compare as they sort. Null for any other column or text. */
export function* readNameLimit(text: string, column: Column): Task<Limit | null> {
  return column.recall(holdsPeriodNames) ? yield* periodLimit(text, column) : yield* calendarLimit(text, column);
}

function* calendarLimit(text: string, column: Column): Task<Limit | null> {
  if (/\d/.test(text)) return null;
  // The criterion is read as the first cell, so that it counts as evidence and is taken in the column's language.
  const places = yield* findCalendarPlaces(column.withCells([text, ...column.cells]));
  if (!places || Number.isNaN(places[0])) return null;
  const equal = { low: places[0] - SLACK, high: places[0] + SLACK };
  const faultAt = (row: number) => unreadable(column.at(row), column.placeOf(row), "a month or weekday");
  return { equal: [equal], readings: [places.subarray(1)], unreadableRows: [], faultAt };
}

function* periodLimit(text: string, column: Column): Task<Limit | null> {
  const { options } = column;
  const place = placeOfPeriod(text, options);
  const [span] = [daysOfYearNamed(text, options), ...daysNamed(text, options, null)].filter((days) => days !== null);
  if (!span && Number.isNaN(place)) return null;
  const equal = span
    ? { low: span.first - SLACK, high: span.end - SLACK }
    : { low: place - SLACK, high: place + SLACK };
  const { places, unreadableRows } = yield* column.remember(readPeriods);
  const faultAt = (row: number) => unreadable(column.at(row), column.placeOf(row), "a quarter, half or week");
  return { equal: [equal], readings: [places], unreadableRows, faultAt };
}

function* readPeriods(column: Column): Task<{ places: Float64Array; unreadableRows: number[] }> {
  const known = new Map<string, number>();
  const placeAt = (row: number) => {
    const text = textOf(column.at(row));
    const place = known.get(text) ?? placeOfPeriod(valueOf(column.at(row)), column.options);
    known.set(text, place);
    return place;
  };
  const places = Float64Array.from(yield* mapIndexes(column.length, placeAt));
  return { places, unreadableRows: yield* rowsWithUnreadDigits(column, places) };
}
