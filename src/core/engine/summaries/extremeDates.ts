/** Finds each group's earliest or latest date. */

import type { Cell } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import type { Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import { dateFault } from "../../reading/column/dates/dateFault";
import { type Dates, spoilingDateRows } from "../../reading/column/dates/readDates";
import type { Groups } from "../keys/groups";
import { spoil } from "./spoil";

/** Each group's earliest or latest cell of a column of dates, as it is. */
export function* extremeDates(column: Column, dates: Dates, how: "min" | "max", groups: Groups): Task<Cell[]> {
  const { serials, doubt } = dates;
  const winners = extremeRows(serials, how, groups);
  if (doubt) {
    const otherwise = extremeRows(doubt.otherwise, how, groups);
    if (doubt.isContradiction || winners.some((row, group) => row !== otherwise[group]))
      throw new SiftError(doubt.diagnosis);
  }
  const figures = Array.from(winners, (row) => (row < 0 ? "" : column.at(row)));
  yield* spoil(figures, yield* spoilingDateRows(column, dates), groups, (row) => dateFault(column, row));
  return figures;
}

/** The first row with each group's lowest or highest number, or -1. */
export function extremeRows(numbers: Float64Array, how: "min" | "max", { codes, count }: Groups): Int32Array {
  const winners = new Int32Array(count).fill(-1);
  const direction = how === "max" ? 1 : -1;
  for (let row = 0; row < codes.length; row++) {
    const best = winners[codes[row]];
    const wins = best < 0 ? !Number.isNaN(numbers[row]) : direction * (numbers[row] - numbers[best]) > 0;
    if (wins) winners[codes[row]] = row;
  }
  return winners;
}
