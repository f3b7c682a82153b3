/** Finds which of the possible totals add up. */

import { anyHolds } from "../../cells/rule";
import { forEachIndex, type Task } from "../../cells/task";
import type { Column } from "../column/column";
import { weighNumbers } from "../column/numbers/readNumbers";
import { TOTAL_RULES } from "./totalRules";
import { addRow, addRun, emptyRun, type Run } from "./totalRuns";

/** A table's numbers, column by column, with NaN where there is none. */
export interface TableFigures {
  readonly figures: readonly Float64Array[];
  readonly extras: readonly Float64Array[];
}

/** A total is compared with at most this many sections above it, besides the whole table. */
const MOST_SECTIONS = 500;

export function* readFigures(figures: readonly Column[], extras: readonly Column[]): Task<TableFigures> {
  const numbers: Float64Array[] = [];
  for (const column of [...figures, ...extras]) numbers.push((yield* weighNumbers(column)).numbers);
  return { figures: numbers.slice(0, figures.length), extras: numbers.slice(figures.length) };
}

/** Which of the labelled rows, and the unlabelled one, sum at least `least` data rows back to the top or to a total. */
export function* totalsAmong(
  labelled: readonly number[],
  unlabelled: number,
  numbers: TableFigures,
  least: number,
): Task<number[]> {
  const columns = [...numbers.figures, ...numbers.extras];
  const candidates = new Set(labelled);
  const totals: number[] = [];
  const whole = emptyRun(columns.length);
  let current = emptyRun(columns.length);
  const earlier: Run[] = [];

  function isTotal(row: number): boolean {
    const isTotalOf = (run: Run) =>
      anyHolds(TOTAL_RULES, {
        isLabelled: row !== unlabelled,
        rows: run.rows,
        leastRows: least,
        addsUp: addsUp(row, run, numbers),
      });
    if (isTotalOf(current) || isTotalOf(whole)) return true;
    // A total may cover several sections that have subtotals of their own.
    const sections = emptyRun(columns.length);
    addRun(sections, current);
    for (const section of earlier.slice(-MOST_SECTIONS).reverse()) {
      addRun(sections, section);
      if (isTotalOf(sections)) return true;
    }
    return false;
  }

  const end = 1 + Math.max(unlabelled, labelled.at(-1) ?? -1);
  const visit = (row: number) => {
    if ((candidates.has(row) || row === unlabelled) && isTotal(row)) {
      totals.push(row);
      earlier.push(current);
      current = emptyRun(columns.length);
    } else {
      addRow(whole, columns, row);
      addRow(current, columns, row);
    }
  };
  yield* forEachIndex(end, visit, 1024);
  return totals;
}

/** Some figure must be a sum other than 0, and each of the rest a sum, a count or an average. */
function addsUp(row: number, { rows, columns }: Run, { figures, extras }: TableFigures): boolean {
  let hasSum = false;
  for (const [at, numbers] of [...figures, ...extras].entries()) {
    const figure = numbers[row];
    if (Number.isNaN(figure)) continue;
    const { sum, size, count, low, high } = columns[at];
    if (isSameSum(figure, sum, size, count)) {
      hasSum ||= figure !== 0;
    } else if (at < figures.length) {
      // Over a few rows, any number between the lowest and the highest may be a weighted average.
      const isAverage = rows > 2 ? figure >= low && figure <= high : isSameSum(figure, sum / count, size, count);
      if (!isAverage && (figure !== rows || rows <= 2)) return false;
    }
  }
  return hasSum;
}

/** Exports round each row to cents, so their total may be off by a few. */
function isSameSum(figure: number, sum: number, size: number, count: number): boolean {
  const hasCents = !Number.isInteger(figure) || !Number.isInteger(sum);
  const rounding = hasCents ? Math.min(0.0051 * (1 + Math.sqrt(count)), Math.abs(sum) / 10_000) : 0;
  return Math.abs(figure - sum) <= rounding + 1e-10 * size;
}
