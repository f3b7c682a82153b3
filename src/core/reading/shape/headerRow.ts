/** Finds the row in which a table's header stands, below any titles and notes. */

import { type Grid, type Row, textOf } from "../../cells/cell";
import type { ReadingOptions } from "../knowledge/options";
import { DataBelow, ROWS_JUDGED_BY } from "./dataBelow";
import { holdsHeadings, labelsAllValues, looksLikeHeader, type PossibleHeader } from "./possibleHeader";
import { hasTableAbove, isNote } from "./preamble";
import { isInSingleColumn, isLaterLabel } from "./singleColumn";
import { isTitle } from "./titles";
import { hasGapAbove, holdsValues, isLabel, type TopRow, topRowsOf } from "./topRows";

/** A header is looked for in this many filled rows, which is more than exports put above theirs. */
export const MOST_ABOVE = 30;
/** With nothing known of a table, a label that comes again is the main sign of data, so more rows are searched. */
const ROWS_SEARCHED_FOR_LABELS = 210;
/** A longer text is a sentence, unless it stands over values. */
const LONGEST_LABEL = 59;

/** Where the header stands in grids that stand side by side and are known to have one; -1 if all are blank. */
export function findHeaderRow(grids: readonly Grid[], options: ReadingOptions): number {
  const rows = topRowsOf(grids, MOST_ABOVE + ROWS_JUDGED_BY, options);
  let found = 0;
  for (let at = 1; at < Math.min(rows.length, MOST_ABOVE); at++) {
    if (!isWorthJudging(rows, at) || rows[at].repeats(rows[found])) continue;
    const header = possibleHeaderAt(rows, at);
    if (looksLikeHeader(header) && hasNoDataAbove(header)) found = at;
  }
  return rows[found]?.index ?? -1;
}

/** The row that holds some names, which may be one that `findHeaderRow` would not choose; else -1. */
export function findRowNaming(grid: Grid, holdsNames: (row: Row) => boolean, options: ReadingOptions): number {
  const likely = findHeaderRow([grid], options);
  if (likely < 0 || holdsNames(grid[likely])) return likely;
  const rows = topRowsOf([grid], MOST_ABOVE + ROWS_JUDGED_BY, options);
  const at = rows.findIndex((row) => holdsNames(row.cells));
  if (at < 0) return -1;
  return rows[at].index < likely || mayBeNamedHeader(possibleHeaderAt(rows, at)) ? rows[at].index : -1;
}

/** The header of a table about which nothing is known, or -1: short labels that do not come again in their columns. */
export function findLikelyHeaderRow(grid: Grid, options: ReadingOptions): number {
  const rows = topRowsOf([grid], 1 + ROWS_SEARCHED_FOR_LABELS, options, Math.max(0, findHeaderRow([grid], options)));
  if (rows.length < 2) return -1;
  const header = possibleHeaderAt(rows, 0, rows.length);
  const isShort = header.row.cells.every((cell) => textOf(cell).length <= LONGEST_LABEL);
  return (isShort || header.labelsOverValues > 0) && holdsHeadings(header) ? rows[0].index : -1;
}

function possibleHeaderAt(rows: readonly TopRow[], at: number, rowsBelow = ROWS_JUDGED_BY): PossibleHeader {
  const row = rows[at];
  const below = new DataBelow(rows.slice(at + 1, at + 1 + rowsBelow).filter((other) => !other.repeats(row)));
  return { row, above: rows.slice(0, at), below, labelsOverValues: below.labelsOverValuesIn(row) };
}

/** Rules out nearly every row of data cheaply: a header starts with a label, and differs from a row next to it. */
function isWorthJudging(rows: readonly TopRow[], at: number): boolean {
  const [previous, row] = [rows[at - 1], rows[at]];
  if (!row.fillsAs(previous) || row.index > previous.index + 1) return row.filled[0] > 0 || isLabel(row, 0);
  if (!row.filled.every((column) => isLabel(row, column))) return false;
  return holdsValues(previous) || (at + 1 < rows.length && holdsValues(rows[at + 1])) || row.commonHeadings > 0;
}

/** Whether each row above a possible header is a title or a note, and so neither data nor the header itself. */
function hasNoDataAbove(header: PossibleHeader): boolean {
  if (isInSingleColumn(header)) return isLaterLabel(header);
  if (hasTableAbove(header)) return false;
  return header.above.every((row) => (row.filled.length === 1 ? isTitle(row, header) : isNote(row, header)));
}

/** Rule "named row": a row by which the user has named a column is the header, unless it is plainly data. */
function mayBeNamedHeader(header: PossibleHeader): boolean {
  const { row, above, below, labelsOverValues } = header;
  const [top] = above;
  const isSetOff = above.every((other) => other.filled.length < row.filled.length || hasGapAbove(row, other));
  const isTopAllHeadings = top.filled.length > 1 && top.commonHeadings === top.filled.length;
  if (isSetOff && !isTopAllHeadings) return !below.fits(row) || !holdsValues(row) || holdsHeadings(header);
  const outranksTop =
    labelsOverValues > below.labelsOverValuesIn(top) || row.commonHeadings > top.commonHeadings || holdsValues(top);
  return holdsHeadings(header) && (outranksTop || labelsAllValues(header));
}
