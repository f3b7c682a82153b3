/** Compares the figures of a possible total with a run of rows. */

import { textOf } from "../../cells/cell";
import type { Column } from "../column/column";
import type { Figures } from "./totalFigures";
import type { ColumnSums, Run } from "./totalRuns";

/** How many of a row's figures relate to a run in each way. */
export interface Comparison {
  readonly rows: number;
  /** Sums other than 0. */
  sums: number;
  /** Sums of several terms, those of Excel's SUM included. */
  proofs: number;
  /** One of the proofs has too many digits to be chance. */
  hasLongProof: boolean;
  nearSums: number;
  /** Neither a sum, an average nor a count. */
  misfits: number;
  isLargest: boolean;
  isSmallest: boolean;
}

/** A figure of a total row that is not the sum of its rows. */
export interface Difference {
  readonly column: Column;
  readonly sum: number;
  readonly omitsTypedNumbers: boolean;
}

/** A total is proved by at least this many figures other than 0, as one may simply be repeated. */
const LEAST_TERMS = 2;
/** Small whole numbers often add up by chance. */
const LEAST_LONG_PROOF = 100;
/** A slip or a late row moves a total by up to this share of it. */
const MOST_SHARE_OFF = 0.1;
/** From this many rows, any figure between the lowest and the highest may be a weighted average. */
const LEAST_ROWS_WEIGHTED = 3;
/** Rounded shares miss 100% by up to this share. */
const MOST_SHARES_OFF = 0.02;
const SHARE_SIGN = /%|per ?cent|pct|share/i;
/** Rounding to cents moves a row by half a cent, but is believed only up to a small share of the sum. */
const HALF_A_CENT = 0.0051;
const MOST_SHARE_ROUNDED = 1e-4;
const FLOATING_ERROR = 1e-10;

export function compareWithRun(row: number, { rows, columns }: Run, figures: readonly Figures[]): Comparison {
  const found = {
    rows,
    sums: 0,
    proofs: 0,
    hasLongProof: false,
    nearSums: 0,
    misfits: 0,
    isLargest: true,
    isSmallest: true,
  };
  let hasOnlyZeros = true;
  for (let at = 0; at < figures.length; at++) {
    const figure = figures[at].numbers[row];
    if (Number.isNaN(figure)) continue;
    const sums = columns[at];
    const isSum = isSameSum(figure, sums.sum, sums);
    if (isSum && figure !== 0) found.sums++;
    if (figure !== 0 && (isSum ? sums.terms >= LEAST_TERMS : isRealSum(figure, sums))) {
      found.proofs++;
      found.hasLongProof ||= Math.abs(figure) >= LEAST_LONG_PROOF || !Number.isInteger(2 * figure);
    }
    if (!isSum && isNearSum(figure, sums)) found.nearSums++;
    if (!figures[at].isExtra && !isSum && !isAverageOrCount(figure, sums, rows)) found.misfits++;
    hasOnlyZeros &&= figure === 0;
    found.isLargest &&= figure === sums.high;
    found.isSmallest &&= figure === sums.low;
  }
  return hasOnlyZeros ? { ...found, isLargest: false, isSmallest: false } : found;
}

export function differencesFrom(
  row: number,
  { rows, columns }: Run,
  figures: readonly Figures[],
  isStale = false,
): Difference[] {
  return figures.flatMap(({ column, numbers, isExtra }, at) => {
    const [figure, sums] = [numbers[row], columns[at]];
    if (isExtra || Number.isNaN(figure) || sums.count === 0 || isSameSum(figure, sums.sum, sums)) return [];
    const omitsTypedNumbers = isRealSum(figure, sums);
    const isMeantAsSum =
      isStale || omitsTypedNumbers || isNearSum(figure, sums) || !isAverageOrCount(figure, sums, rows);
    if (!isMeantAsSum || isWholeOfShares(figure, sums, column, row)) return [];
    return [{ column, sum: sums.sum, omitsTypedNumbers }];
  });
}

/** Exports round each row to cents, so their total may be off by a few. */
function isSameSum(figure: number, sum: number, { size, count }: ColumnSums): boolean {
  const hasCents = !Number.isInteger(figure) || !Number.isInteger(sum);
  const rounding = hasCents ? Math.min(HALF_A_CENT * (1 + Math.sqrt(count)), Math.abs(sum) * MOST_SHARE_ROUNDED) : 0;
  return Math.abs(figure - sum) <= rounding + FLOATING_ERROR * size;
}

function isRealSum(figure: number, sums: ColumnSums): boolean {
  return sums.realTerms >= LEAST_TERMS && isSameSum(figure, sums.realSum, sums);
}

function isNearSum(figure: number, { sum, size, terms, low, high }: ColumnSums): boolean {
  // Where all rows have one sign, a sum is beyond each of them. A figure that is not is just another large row.
  const isBeyondRows = (low < 0 && high > 0) || figure > high || figure < low;
  const isClose = Math.abs(figure - sum) <= MOST_SHARE_OFF * Math.abs(sum) + FLOATING_ERROR * size;
  return terms >= LEAST_TERMS && figure !== 0 && isBeyondRows && isClose;
}

function isAverageOrCount(figure: number, sums: ColumnSums, rows: number): boolean {
  if (rows < LEAST_ROWS_WEIGHTED) return isSameSum(figure, sums.sum / sums.count, sums);
  return figure === rows || (figure >= sums.low && figure <= sums.high);
}

/** Whether a figure is the 100% under shares that were each rounded. */
function isWholeOfShares(figure: number, { sum }: ColumnSums, column: Column, row: number): boolean {
  const isShare = SHARE_SIGN.test(`${textOf(column.heading)} ${textOf(column.at(row))}`);
  return (figure === 1 || (figure === 100 && isShare)) && Math.abs(figure - sum) <= MOST_SHARES_OFF * figure;
}
