/** Adds up runs of rows, column by column, for a possible total to be compared with. */

import { valueOf } from "../../cells/cell";
import type { Figures } from "./totalFigures";

/** What one column holds within a run. */
export interface ColumnSums {
  sum: number;
  /** The sum without signs, which bounds the error of floating point. */
  size: number;
  count: number;
  low: number;
  high: number;
  /** How many figures are not 0. */
  terms: number;
  /** The sum and the terms as Excel's SUM has them, without numbers typed as text. */
  realSum: number;
  realTerms: number;
}

/** Some data rows, added up. */
export interface Run {
  /** How many of them have a figure. */
  rows: number;
  readonly columns: readonly ColumnSums[];
}

export function emptyRun(width: number): Run {
  const emptySums = () => ({
    sum: 0,
    size: 0,
    count: 0,
    low: Infinity,
    high: -Infinity,
    terms: 0,
    realSum: 0,
    realTerms: 0,
  });
  return { rows: 0, columns: Array.from({ length: width }, emptySums) };
}

export function addRow(run: Run, columns: readonly Figures[], row: number): void {
  let hasFigure = false;
  for (let at = 0; at < columns.length; at++) {
    const number = columns[at].numbers[row];
    if (Number.isNaN(number)) continue;
    hasFigure = true;
    const sums = run.columns[at];
    sums.sum += number;
    sums.size += Math.abs(number);
    sums.count++;
    sums.low = Math.min(sums.low, number);
    sums.high = Math.max(sums.high, number);
    if (number === 0) continue;
    sums.terms++;
    if (typeof valueOf(columns[at].column.at(row)) !== "number") continue;
    sums.realSum += number;
    sums.realTerms++;
  }
  if (hasFigure) run.rows++;
}

export function addRun(run: Run, other: Run): void {
  run.rows += other.rows;
  run.columns.forEach((sums, at) => {
    const added = other.columns[at];
    sums.sum += added.sum;
    sums.size += added.size;
    sums.count += added.count;
    sums.low = Math.min(sums.low, added.low);
    sums.high = Math.max(sums.high, added.high);
    sums.terms += added.terms;
    sums.realSum += added.realSum;
    sums.realTerms += added.realTerms;
  });
}
