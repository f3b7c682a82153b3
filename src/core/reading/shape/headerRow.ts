import { type Grid, type Row, textOf } from "../../cells/cell";
import type { ReadingOptions } from "../knowledge/options";
import { Body } from "./body";
import { type Candidate, holdsHeadings, looksLikeHeader, mayBeHeader } from "./candidate";
import { isAboveTheTable } from "./preamble";
import { holdsValues, isLabel, type TopRow, topRowsOf } from "./topRows";

/** A header is looked for in this many filled rows, and judged by this many below it. */
export const MOST_ABOVE = 30;
const BODY_ROWS = 30;

/** Where the header stands in grids that stand side by side and are known to have one; -1 if all are blank. */
export function findHeaderRow(grids: readonly Grid[], options: ReadingOptions): number {
  const rows = topRowsOf(grids, MOST_ABOVE + BODY_ROWS, options);
  let header = 0;
  for (let at = 1; at < Math.min(rows.length, MOST_ABOVE); at++) {
    if (!mayFollow(rows, at) || rows[at].repeats(rows[header])) continue;
    const candidate = candidateAt(rows, at);
    if (looksLikeHeader(candidate) && candidate.above.every((row) => isAboveTheTable(row, candidate))) header = at;
  }
  return rows[header]?.index ?? -1;
}

/** The row that holds some names, which may be one that `findHeaderRow` would not choose; else -1. */
export function findRowNaming(grid: Grid, holdsNames: (row: Row) => boolean, options: ReadingOptions): number {
  const likely = findHeaderRow([grid], options);
  if (likely < 0 || holdsNames(grid[likely])) return likely;
  const rows = topRowsOf([grid], MOST_ABOVE + BODY_ROWS, options);
  const at = rows.findIndex((row) => holdsNames(row.cells));
  if (at < 0) return -1;
  return rows[at].index < likely || mayBeHeader(candidateAt(rows, at)) ? rows[at].index : -1;
}

/** The header of a table about which nothing is known, or -1: short labels that do not come again in their columns. */
export function findLikelyHeaderRow(grid: Grid, options: ReadingOptions): number {
  const rows = topRowsOf([grid], 1 + 7 * BODY_ROWS, options, Math.max(0, findHeaderRow([grid], options)));
  if (rows.length < 2) return -1;
  const candidate = candidateAt(rows, 0, rows.length);
  const isShort = candidate.row.cells.every((cell) => textOf(cell).length < 60);
  return (isShort || candidate.contrast > 0) && holdsHeadings(candidate) ? rows[0].index : -1;
}

function candidateAt(rows: readonly TopRow[], at: number, bodyRows = BODY_ROWS): Candidate {
  const row = rows[at];
  const body = new Body(rows.slice(at + 1, at + 1 + bodyRows).filter((below) => !below.repeats(row)));
  return { row, above: rows.slice(0, at), body, contrast: body.contrastOf(row) };
}

/** Rules out nearly every row of data cheaply: a header starts with a label, and differs from a row next to it. */
function mayFollow(rows: readonly TopRow[], at: number): boolean {
  const [previous, row] = [rows[at - 1], rows[at]];
  if (!row.fillsAs(previous) || row.index > previous.index + 1) return row.filled[0] > 0 || isLabel(row, 0);
  if (!row.filled.every((column) => isLabel(row, column))) return false;
  return holdsValues(previous) || (at + 1 < rows.length && holdsValues(rows[at + 1])) || row.commonHeadings > 0;
}
