/** Finds the total rows of a table. */

import { cellIn, type CellList, isBlank, isFilled, valueOf } from "../../cells/cell";
import { addRecentText, isRecentText, noRecentTexts, type RecentTexts } from "../../cells/recentTexts";
import { inBlocks, type Task } from "../../cells/task";
import { cellKindOf } from "../column/cellKind";
import type { Column } from "../column/column";
import type { HeaderOptions } from "../knowledge/options";
import { isTotalLabel } from "../knowledge/totalLabels";
import { readFigures, totalsAmong } from "./totalSums";

/** Where to look for total rows, in tables that stand side by side. */
export interface TotalColumns {
  /** The columns that may hold a label such as Total. */
  readonly labels: readonly Column[];
  /** The columns in which a last total without a label is blank. */
  readonly keys: readonly Column[];
  readonly figures: readonly Column[];
  /** Columns that may show a sum, but may as well be computed from the others. */
  readonly extras?: readonly Column[];
}

/** A final total may have this many notes under it. */
const MOST_FOOTNOTES = 5;
const LONG_COLUMN = 10_000;

/** The rows that are labelled as totals and do sum the rows above them, and an unlabelled last one. */
export function* findTotalRows(columns: TotalColumns, options: HeaderOptions): Task<number[]> {
  if (options.allrows) return [];
  const labelled = yield* labelledRows(columns.labels);
  const last = lastFilledRow(columns);
  const unlabelled = !labelled.includes(last) && hasOnlyBlankKey(columns, last) ? last : -1;
  if (labelled.length === 0 && unlabelled < 0) return [];

  const numbers = yield* readFigures(columns.figures, columns.extras ?? []);
  const withSingles = yield* totalsAmong(labelled, unlabelled, numbers, 1);
  // One row and its "total" may be two products, unless the table has other totals.
  return withSingles.length === 1 ? yield* totalsAmong(labelled, unlabelled, numbers, 2) : withSingles;
}

/** The total row that ends a table, or -1. It costs little where there is none. */
export function* findFinalTotal(columns: TotalColumns, options: HeaderOptions): Task<number> {
  const last = lastFilledRow(columns);
  const isNote = (row: number) => columns.labels.filter((column) => isFilled(column.at(row))).length <= 1;
  let row = last;
  while (row > Math.max(0, last - MOST_FOOTNOTES) && isNote(row) && !isLabelled(columns.labels, row)) row--;
  if (row < 0 || !(isLabelled(columns.labels, row) || hasOnlyBlankKey(columns, last))) return -1;
  const final = (yield* findTotalRows(columns, options)).at(-1) ?? -1;
  return final >= row ? final : -1;
}

export function isLabelled(labels: readonly Column[], row: number): boolean {
  return labels.some((column) => {
    const value = valueOf(column.at(row));
    return typeof value === "string" && isTotalLabel(value);
  });
}

function* labelledRows(labels: readonly Column[]): Task<number[]> {
  const rows = new Set<number>();
  for (const { lines, index } of labels) {
    const nonLabels = lines.length > LONG_COLUMN ? noRecentTexts() : null;
    yield* inBlocks(lines.length, (from, to) => addLabelledRows(lines, index, from, to, rows, nonLabels));
  }
  return [...rows].sort((a, b) => a - b);
}

function addLabelledRows(
  lines: CellList["lines"],
  index: number,
  from: number,
  to: number,
  rows: Set<number>,
  nonLabels: RecentTexts | null,
): void {
  for (let row = from; row < to; row++) {
    const cell = cellIn(lines, index, row);
    const value = typeof cell === "object" ? valueOf(cell) : cell;
    if (typeof value !== "string" || (nonLabels && isRecentText(nonLabels, value))) continue;
    if (isTotalLabel(value)) rows.add(row);
    else if (nonLabels) addRecentText(nonLabels, value, 0);
  }
}

function lastFilledRow({ labels, figures }: TotalColumns): number {
  let row = figures[0].length - 1;
  while (row >= 0 && [...labels, ...figures].every((column) => isBlank(column.at(row)))) row--;
  return row;
}

/** Whether a row holds nothing but figures, and no row above it lacks its key. */
function hasOnlyBlankKey({ labels, keys, figures }: TotalColumns, last: number): boolean {
  const lacksKey = (row: number) => keys.every((column) => isBlank(column.at(row)));
  if (keys.length === 0 || last < 0 || !lacksKey(last)) return false;
  if (labels.some((column) => cellKindOf(column.at(last)) === "text")) return false;
  for (let row = 0; row < last; row++) {
    if (lacksKey(row) && figures.some((column) => isFilled(column.at(row)))) return false;
  }
  return true;
}
