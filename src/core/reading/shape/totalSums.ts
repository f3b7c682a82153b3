import { forEachIndex, type Task } from "../../cells/task";
import type { Column } from "../column/column";
import { weighNumbers } from "../column/numbers/readNumbers";

/** A table's numbers, column by column, with NaN where there is none. */
export interface TableFigures {
  readonly figures: readonly Float64Array[];
  readonly extras: readonly Float64Array[];
}

/** The data rows between two totals: how many have a figure, and what each column holds there. */
interface Stretch {
  rows: number;
  readonly columns: { sum: number; size: number; count: number; low: number; high: number }[];
}

/** A total is compared with at most this many stretches above it, besides the whole table. */
const MOST_STRETCHES = 500;
const LEAST_UNLABELLED = 3;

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
  const whole = emptyStretch(columns.length);
  let current = emptyStretch(columns.length);
  const earlier: Stretch[] = [];

  function isTotal(row: number): boolean {
    const sums = (stretch: Stretch) =>
      stretch.rows >= (row === unlabelled ? LEAST_UNLABELLED : least) && sumsUp(row, stretch, numbers);
    if (sums(current) || sums(whole)) return true;
    // A region's total reaches back past those of its towns.
    const reach = joined(emptyStretch(columns.length), current);
    return earlier
      .slice(-MOST_STRETCHES)
      .reverse()
      .some((stretch) => sums(joined(reach, stretch)));
  }

  const end = 1 + Math.max(unlabelled, labelled.at(-1) ?? -1);
  const visit = (row: number) => {
    if ((candidates.has(row) || row === unlabelled) && isTotal(row)) {
      totals.push(row);
      earlier.push(current);
      current = emptyStretch(columns.length);
    } else {
      addRow(whole, columns, row);
      addRow(current, columns, row);
    }
  };
  yield* forEachIndex(end, visit, 1024);
  return totals;
}

function emptyStretch(width: number): Stretch {
  return {
    rows: 0,
    columns: Array.from({ length: width }, () => ({ sum: 0, size: 0, count: 0, low: Infinity, high: -Infinity })),
  };
}

function addRow(stretch: Stretch, columns: readonly Float64Array[], row: number): void {
  let hasFigure = false;
  for (let at = 0; at < columns.length; at++) {
    const number = columns[at][row];
    if (Number.isNaN(number)) continue;
    hasFigure = true;
    const column = stretch.columns[at];
    column.sum += number;
    column.size += Math.abs(number);
    column.count++;
    column.low = Math.min(column.low, number);
    column.high = Math.max(column.high, number);
  }
  if (hasFigure) stretch.rows++;
}

/** Adds `other` into `stretch`. */
function joined(stretch: Stretch, other: Stretch): Stretch {
  stretch.rows += other.rows;
  stretch.columns.forEach((column, at) => {
    const { sum, size, count, low, high } = other.columns[at];
    column.sum += sum;
    column.size += size;
    column.count += count;
    column.low = Math.min(column.low, low);
    column.high = Math.max(column.high, high);
  });
  return stretch;
}

/** Some figure must be a sum other than 0, and each of the rest a sum, a count or an average. */
function sumsUp(row: number, { rows, columns }: Stretch, { figures, extras }: TableFigures): boolean {
  let hasSum = false;
  for (const [at, numbers] of [...figures, ...extras].entries()) {
    const figure = numbers[row];
    if (Number.isNaN(figure)) continue;
    const { sum, size, count, low, high } = columns[at];
    if (isNear(figure, sum, size, count)) {
      hasSum ||= figure !== 0;
    } else if (at < figures.length) {
      // Over a few rows, any number between the lowest and the highest may be a weighted average.
      const isAverage = rows > 2 ? figure >= low && figure <= high : isNear(figure, sum / count, size, count);
      if (!isAverage && (figure !== rows || rows <= 2)) return false;
    }
  }
  return hasSum;
}

/** Exports round each row to cents, so their total may be off by a few. */
function isNear(figure: number, sum: number, size: number, count: number): boolean {
  const hasCents = !Number.isInteger(figure) || !Number.isInteger(sum);
  const rounding = hasCents ? Math.min(0.0051 * (1 + Math.sqrt(count)), Math.abs(sum) / 10_000) : 0;
  return Math.abs(figure - sum) <= rounding + 1e-10 * size;
}
