/** Finds the rows that may be totals, by their labels alone, and describes them. */

import { cellIn, type CellList, isBlank, isFilled, textOf, valueOf } from "../../cells/cell";
import { addTo } from "../../cells/indexes";
import { keyText } from "../../cells/normalize";
import { addRecentText, isRecentText, noRecentTexts, type RecentTexts } from "../../cells/recentTexts";
import { inBlocks, type Task } from "../../cells/task";
import { cellKindOf } from "../column/cellKind";
import type { Column } from "../column/column";
import { isTotalLabel, placeOfTotalWord, type WordPlace } from "../knowledge/totalLabels";
import type { TotalColumns } from "./totalColumns";

export interface TotalLabel {
  /** The same for one text in one column. */
  readonly key: string;
  readonly word: WordPlace;
}

/** From this many rows, it pays to remember the texts that are no label. */
const LONG_COLUMN = 10_000;
/** Any record may have one gap. */
const LEAST_LACKING_DETAILS = 2;
/** So many filled cells in a row show that a column is not optional. */
const ROWS_COMPARED = 10;

export function* labelledRows(labels: readonly Column[]): Task<number[]> {
  const rows = new Set<number>();
  // The columns of one table are searched together, as fetching a row costs more than looking at its cells.
  const indexesByLines = new Map<CellList["lines"], number[]>();
  for (const { lines, index } of labels) addTo(indexesByLines, lines, index);
  for (const [lines, indexes] of indexesByLines) {
    const nonLabels = lines.length > LONG_COLUMN ? noRecentTexts() : null;
    yield* inBlocks(lines.length, (from, to) => addLabelledRows(lines, indexes, from, to, rows, nonLabels));
  }
  return [...rows].sort((a, b) => a - b);
}

function addLabelledRows(
  lines: CellList["lines"],
  indexes: readonly number[],
  from: number,
  to: number,
  rows: Set<number>,
  nonLabels: RecentTexts | null,
): void {
  for (let row = from; row < to; row++) {
    for (let at = 0; at < indexes.length; at++) {
      const cell = cellIn(lines, indexes[at], row);
      const value = typeof cell === "object" ? valueOf(cell) : cell;
      if (typeof value !== "string" || (nonLabels && isRecentText(nonLabels, value))) continue;
      if (isTotalLabel(value)) rows.add(row);
      else if (nonLabels) addRecentText(nonLabels, value, 0);
    }
  }
}

/** A row's first label of a total, if it has one. */
export function labelOf(labels: readonly Column[], row: number): TotalLabel | null {
  const at = labels.findIndex((column) => holdsLabel(column, row));
  if (at < 0) return null;
  const text = textOf(labels[at].at(row));
  return { key: `${at} ${text}`, word: placeOfTotalWord(text) };
}

function holdsLabel(column: Column, row: number): boolean {
  const value = valueOf(column.at(row));
  return typeof value === "string" && isTotalLabel(value);
}

/** Whether a row has a text or date of its own beside its label, as a record has: the firm Total has a country. */
export function hasOwnDetails(labels: readonly Column[], row: number, neighbour: number): boolean {
  return labels.some((column) => {
    const [cell, other] = [column.at(row), column.at(neighbour)];
    const kind = cellKindOf(cell);
    if ((kind !== "text" && kind !== "date") || holdsLabel(column, row)) return false;
    return cellKindOf(other) === kind && keyText(cell) !== keyText(other);
  });
}

/** Whether a row leaves out texts or dates that the records above it all have, such as a customer and a day. */
export function lacksDetails(labels: readonly Column[], row: number): boolean {
  const isAlwaysGiven = (column: Column) => {
    for (let above = Math.max(0, row - ROWS_COMPARED); above < row; above++) {
      const kind = cellKindOf(column.at(above));
      if (kind !== "text" && kind !== "date") return false;
    }
    return true;
  };
  return labels.filter((column) => isBlank(column.at(row)) && isAlwaysGiven(column)).length >= LEAST_LACKING_DETAILS;
}

/** Whether a row holds nothing but figures, and no row above it lacks its key. */
export function hasOnlyBlankKey({ labels, keys, figures }: TotalColumns, last: number): boolean {
  const lacksKey = (row: number) => keys.every((column) => isBlank(column.at(row)));
  if (keys.length === 0 || last < 0 || !lacksKey(last)) return false;
  if (labels.some((column) => cellKindOf(column.at(last)) === "text")) return false;
  for (let row = 0; row < last; row++) {
    if (lacksKey(row) && figures.some((column) => isFilled(column.at(row)))) return false;
  }
  return true;
}
