/** Finds the columns of a wide table that are totals of others. */

import { type Grid, textOf } from "../../cells/cell";
import { filterIndexes, type Task } from "../../cells/task";
import type { Column } from "../column/column";
import { isTotalLabel } from "../knowledge/totalLabels";
import { readFigures } from "./totalFigures";

/** Rounding each figure to cents moves a sum by up to this much for each. */
const HALF_A_CENT = 0.0051;

/**
 * Rule "total column": it is labelled as a total, and in most rows it sums two or more columns just to its left, other
 * totals aside. `headings` has those of each column, from the top level down.
 */
export function* findSummingColumns(columns: readonly Column[], headings: Grid): Task<number[]> {
  const figures = (yield* readFigures({ labels: [], keys: [], figures: columns })).map(({ numbers }) => numbers);
  const totals: number[] = [];
  const parts: number[] = [];
  for (const [column, labels] of headings.entries()) {
    const sums = (others: number[]) =>
      sumsNearest(
        figures[column],
        others.map((other) => figures[other]),
      );
    // Under two header rows, Total Qty sums only the other columns of Qty.
    const isAlike = (other: number) => headings[other].at(-1) === labels.at(-1);
    const isLabelled = labels.some((label) => isTotalLabel(textOf(label)));
    if (isLabelled && ((yield* sums(parts)) || (yield* sums(parts.filter(isAlike))))) totals.push(column);
    else parts.unshift(column);
  }
  return totals;
}

/** Whether the first two or more of `parts` add up to `total` in most of the rows where it is a number other than 0. */
function* sumsNearest(total: Float64Array, parts: readonly Float64Array[]): Task<boolean> {
  const rests = total.slice();
  const rows = yield* filterIndexes(total.length, (row) => Boolean(total[row]));
  let terms = 0;
  for (const part of parts) {
    if (part.every(Number.isNaN)) continue;
    terms++;
    let agreeing = 0;
    for (const row of rows) {
      rests[row] -= part[row] || 0;
      if (Math.abs(rests[row]) <= HALF_A_CENT * terms) agreeing++;
    }
    if (terms >= 2 && 2 * agreeing > rows.length) return true;
    yield;
  }
  return false;
}
