/** Finds the rows of a table that are no records: its totals and its footers. */

import type { Task } from "../../cells/task";
import type { HeaderOptions } from "../knowledge/options";
import { readEnding } from "./footers";
import { hasOnlyBlankKey, labelledRows, labelOf } from "./totalCandidates";
import type { TotalColumns } from "./totalColumns";
import { hasFigure, readFigures } from "./totalFigures";
import { findTotals, type Total } from "./totalScan";

export type { TotalColumns };

export interface TotalsAndFooters {
  readonly totals: readonly Total[];
  readonly footers: readonly number[];
  /** The total that ends the table, if any, and then the footers. */
  readonly closing: readonly number[];
}

/** The rows that keep their places at the ends of a sorted table. */
export interface EndRows {
  readonly opening: readonly number[];
  readonly closing: readonly number[];
}

/** A first total may stand under this many rows without figures, such as a header that is read as data. */
const MOST_ROWS_ABOVE_FIRST = 2;

export function* findTotalsAndFooters(columns: TotalColumns, options: HeaderOptions): Task<TotalsAndFooters> {
  if (options.allrows) return { totals: [], footers: [], closing: [] };
  const { lastRecord, notes, footers } = readEnding(columns);
  const totals = yield* totalsDownTo(lastRecord, columns);
  // Rule "notes after total": under the last total, any row with just one text is a footer.
  if (totals.at(-1)?.row === lastRecord) return { totals, footers: notes, closing: [lastRecord, ...notes] };
  return { totals, footers, closing: footers };
}

/** The rows of the totals and of the footers, in order. */
export function* findTotalRows(columns: TotalColumns, options: HeaderOptions): Task<number[]> {
  return rowsOfTotalsAndFooters(yield* findTotalsAndFooters(columns, options));
}

export function rowsOfTotalsAndFooters({ totals, footers }: TotalsAndFooters): number[] {
  return [...totals.map(({ row }) => row), ...footers];
}

/** It looks at the whole table only if a row at one end may be a total. */
export function* findEndRows(columns: TotalColumns, options: HeaderOptions): Task<EndRows> {
  if (options.allrows) return { opening: [], closing: [] };
  const { lastRecord, footers } = readEnding(columns);
  const isLabelled = (row: number) => row >= 0 && row <= lastRecord && labelOf(columns.labels, row) !== null;
  const topRows = Array.from({ length: MOST_ROWS_ABOVE_FIRST + 1 }, (_, row) => row);
  if (![...topRows, lastRecord].some(isLabelled) && !hasOnlyBlankKey(columns, lastRecord)) {
    return { opening: [], closing: footers };
  }
  const { totals, closing } = yield* findTotalsAndFooters(columns, options);
  return { opening: totals.filter(({ reach }) => reach === "below").map(({ row }) => row), closing };
}

function* totalsDownTo(lastRecord: number, columns: TotalColumns): Task<Total[]> {
  const { labels } = columns;
  const rows = (yield* labelledRows(labels)).filter((row) => row <= lastRecord);
  const hasBlankKey = rows.at(-1) !== lastRecord && hasOnlyBlankKey(columns, lastRecord);
  if (rows.length === 0 && !hasBlankKey) return [];

  const figures = yield* readFigures(columns);
  let [first, last] = [0, lastRecord];
  while (first < last && !hasFigure(figures, first)) first++;
  while (last > first && !hasFigure(figures, last)) last--;
  const labelled = new Set(rows.filter((row) => hasFigure(figures, row)));
  return yield* findTotals({
    labels,
    figures,
    labelled,
    first,
    last,
    mayEndUnlabelled: hasBlankKey && last === lastRecord,
  });
}
