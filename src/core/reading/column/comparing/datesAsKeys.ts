/** Turns dates into keys that are equal however they are spelled. */

import { type Cell, type CellList, listOf, quote, type Value, valueOf } from "../../../cells/cell";
import { phrase } from "../../../cells/diagnosis";
import { SiftError } from "../../../cells/errors";
import { forEachIndex, type Task } from "../../../cells/task";
import type { DayOrder } from "../../dates/dateText";
import { LAST_SERIAL, momentOf } from "../../dates/serials";
import type { Column } from "../column";
import { grainsOf } from "../dates/dates";
import { scanDates } from "../dates/dateScan";
import { type Dates, weighComparedDates } from "../dates/readDates";
import type { KeyCells } from "./keyCells";

/** Gives each moment one spelling. A column that does not tell day from month follows the other, so that texts spelled alike match. */
export function* datesAsKeys(columns: readonly Column[], found: readonly (Dates | null)[]): Task<KeyCells[]> {
  const readings: Dates[] = [];
  for (const [at, column] of columns.entries()) readings.push(found[at] ?? (yield* weighComparedDates(column)));
  const orders = new Set(readings.flatMap(({ order }) => order ?? []));
  if (orders.size > 1) yield* refuseTextsOfTwoMeanings(columns, readings);

  const keys: KeyCells[] = [];
  for (const [at, column] of columns.entries()) {
    const { serials, order, doubt } = readings[at];
    const cellsFrom = momentsOf(column, readings[at]);
    if (order === null && orders.size === 1 && !doubt?.isContradiction) {
      const [shared] = orders;
      keys.push({ cells: cellsFrom(yield* serialsInOrder(column, readings[at], shared)) });
    } else {
      keys.push({
        cells: cellsFrom(serials),
        doubt: doubt ? { cells: cellsFrom(doubt.otherwise), diagnosis: doubt.diagnosis } : undefined,
      });
    }
  }
  return keys;
}

function* serialsInOrder(column: Column, { serials, uses }: Dates, order: DayOrder): Task<Float64Array> {
  const inOrder = (yield* scanDates(column))[order];
  const result = serials.slice();
  for (const { rows } of uses) for (const row of rows) if (!Number.isNaN(serials[row])) result[row] = inOrder[row];
  return result;
}

function momentsOf(column: Column, dates: Dates): (serials: Float64Array) => CellList {
  const grainAt = grainsOf(dates);
  return (serials) => {
    const cells = new Array<Cell>(column.length);
    for (let row = 0; row < cells.length; row++) {
      const serial = serials[row];
      const grain = grainAt(row);
      if (grain === "blank") cells[row] = "";
      else if (grain === "year" || !(Math.abs(serial) < LAST_SERIAL)) cells[row] = column.at(row);
      // No cell holds this control character, so a month equals only a month.
      else cells[row] = grain === "month" ? `\u0001month ${serial}` : momentOf(serial);
    }
    return listOf(cells);
  };
}

/** One table has the day first and the other the month: 3/4/2024 in both would match as text, but is two days. */
function* refuseTextsOfTwoMeanings(columns: readonly Column[], readings: readonly Dates[]): Task<void> {
  const [first, second] = columns;
  const meanings = new Map<Value, number>();
  yield* forEachIndex(first.length, (row) => meanings.set(valueOf(first.at(row)), readings[0].serials[row]));
  yield* forEachIndex(second.length, (row) => {
    const difference = (meanings.get(valueOf(second.at(row))) ?? NaN) - readings[1].serials[row];
    if (Math.abs(difference) > 0) {
      throw new SiftError({
        cause: phrase`${quote(second.at(row))} is one day in ${first.place} and another in ${second.place}, as only one has the day first`,
        remedy: "turn each column into real dates, with SIFT.TIDY",
      });
    }
  });
}
