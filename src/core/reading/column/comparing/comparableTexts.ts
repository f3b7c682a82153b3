/** Spells dates and amounts alike for fuzzy matching. */

import { cellIn, isBlank, isError, textOf, type Value } from "../../../cells/cell";
import { mapIndexes, type Task } from "../../../cells/task";
import { LAST_SERIAL, spellDate } from "../../dates/serials";
import { scanNumber } from "../../numbers/numberText";
import type { Column } from "../column";
import { readAskedValues } from "../kinds/askedValues";
import { type Dates, findDates, weighComparedDates } from "../dates/readDates";
import { sampleOf } from "../sample";
import { datesAsKeys } from "./datesAsKeys";

/** The text of each cell of some rows, column by column. A blank or an error is "". */
export type TextColumns = readonly (readonly string[])[];

/**
 * Gives the dates and amounts of columns that are compared with each other one spelling: 19900304, and 1200.5. So a
 * typed date meets a real one, and no part of either can be matched alone.
 */
export function* comparableTexts(columns: readonly Column[]): Task<string[][]> {
  const found: (Dates | null)[] = [];
  for (const column of columns) found.push(yield* findDates(column));
  const dates = found.some((read) => read !== null) ? yield* datesAsKeys(columns, found) : null;

  const texts: string[][] = [];
  for (const [at, column] of columns.entries()) {
    const amounts = dates ? null : yield* amountsIfAny(column);
    const years = new Set(dates ? (found[at] ?? (yield* weighComparedDates(column))).yearRows : []);
    const textAt = (row: number) => {
      const cell = column.at(row);
      if (isError(cell) || isBlank(cell)) return "";
      const moment = dates && cellIn(dates[at].cells.lines, dates[at].cells.index, row);
      if (moment === "") return "";
      if (typeof moment === "number" && !years.has(row) && moment >= 1 && moment < LAST_SERIAL)
        return spellDate(moment, column.options).replace(/[-:]/g, "");
      return amounts && !Number.isNaN(amounts[row]) ? textOf(amounts[row]) : textOf(cell);
    };
    texts.push(yield* mapIndexes(column.length, textAt));
  }
  return texts;
}

function* amountsIfAny(column: Column): Task<Float64Array | null> {
  const sample = sampleOf(column);
  const isTyped = (value: Value) => typeof value === "string" && scanNumber(value) !== null;
  if (!sample.some(isTyped)) return null;
  const { kind, values } = yield* readAskedValues(column);
  return kind === "number" ? values : null;
}
