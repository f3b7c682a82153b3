/** Finds where the results of several suggestions part. */

import { textOf } from "../../functions/forPane";
import type { FinishedStep } from "../../steps/chain/chainRunner";
import type { Cells, CellValue } from "../../workbook/workbook";

/** Counted from 0, under any header. */
export interface Difference {
  readonly row: number;
  /** Null if one of the results ends before that row. */
  readonly column: number | null;
}

/** Sums of the same numbers in another order differ by about this share. */
const ROUNDING = 1e-12;

/** A first row that is another result's header counts as one, so that the rows under it are compared in step. */
export function withLikeHeaders(results: readonly FinishedStep[]): FinishedStep[] {
  const headers = results.filter(({ plan }) => plan.hasHeader).map(({ cells }) => cells[0]);
  return results.map(({ plan, cells }) => {
    const hasHeader = plan.hasHeader || headers.some((header) => !firstDifference([[header], [cells[0]]]));
    return { plan: { ...plan, hasHeader }, cells };
  });
}

export function bodyOf({ plan, cells }: FinishedStep): Cells {
  return plan.hasHeader ? cells.slice(1) : cells;
}

/** Null if all have the same rows. */
export function firstDifference(results: readonly Cells[]): Difference | null {
  if (results.length < 2) return null;
  const [first, ...others] = results;
  const lengths = results.map(({ length }) => length);
  const shortest = Math.min(...lengths);
  const width = Math.max(...results.map((rows) => rows[0]?.length ?? 0));
  for (let row = 0; row < shortest; row++) {
    for (let column = 0; column < width; column++) {
      const cell = first[row][column] ?? null;
      if (others.some((other) => !isSameValue(cell, other[row][column] ?? null))) return { row, column };
    }
  }
  return Math.max(...lengths) > shortest ? { row: shortest, column: null } : null;
}

function isSameValue(a: CellValue, b: CellValue): boolean {
  if (a === b) return true;
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= ROUNDING * Math.abs(a);
  // A difference that the previews cannot show is none to point at.
  return textOf(a).trim() === textOf(b).trim();
}
