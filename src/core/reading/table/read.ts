/** Turns a range into a table: finds its header, and keeps the rows that a function needs. */

import { flatten, type Grid, hasContent, isError, isSkipped, type Row, widthOf } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { plural, SiftError } from "../../cells/errors";
import type { Range } from "../../cells/range";
import type { ReadingOptions, TableOptions } from "../knowledge/options";
import { type HeaderGuess, isGuessedHeader } from "../shape/headerGuess";
import { findHeaderRow } from "../shape/headerRow";
import { findRepeatedHeaders } from "../shape/repeatedHeaders";
import { asList, runAcross, turned } from "./across";
import { KeptRows, type RowFilter } from "./keptRows";
import { Table, tablesBeside } from "./table";

/** Where the header stands, or -1. `guess` may switch headers on when the options do not say. */
export function headerRowOf(grids: readonly Grid[], options: TableOptions, guess?: HeaderGuess): number {
  if (options.headers && options.noheaders)
    throw new SiftError({ cause: "options has both headers and noheaders", remedy: "remove one" });
  if (options.noheaders || (!options.headers && !guess)) return -1;
  const row = findHeaderRow(grids, options);
  if (options.headers || row < 0) return row;
  return guess && isGuessedHeader(grids, row, guess, options) ? row : -1;
}

/** The rows below a header that pass a filter, but for repeats of the header. */
export function rowsBelow(
  headerRow: number,
  grids: readonly Grid[],
  options: TableOptions,
  filter: RowFilter = {},
): KeptRows {
  const repeats = findRepeatedHeaders(grids, headerRow, options);
  const keep = repeats.size === 0 ? filter.keep : (row: number) => !repeats.has(row) && (filter.keep?.(row) ?? true);
  return KeptRows.below(headerRow, grids[0].length, { filledIn: filter.filledIn, keep });
}

/** The rows with content in `grids`; under `skip`, only those of which `hasError` is false. */
export function filledRows(
  grids: readonly Grid[],
  options: ReadingOptions = {},
  hasError?: (row: number) => boolean,
): RowFilter {
  return { filledIn: grids, keep: options.skip && hasError ? (row) => !hasError(row) : undefined };
}

export function tableUnder(headerRow: number, range: Range, options: TableOptions, filter?: RowFilter): Table {
  return new Table(range, headerRow, rowsBelow(headerRow, [range.cells], options, filter), options);
}

function readRows(range: Range, options: TableOptions, filter?: RowFilter): Table {
  return tableUnder(headerRowOf([range.cells], options), range, options, filter);
}

/** The rows with content; under `skip`, only those without an error. */
export function readTable(range: Range, options: TableOptions, keepBlanks = false): Table {
  const filter = filledRows([range.cells], options, (row) => range.cells[row].some(isError));
  return readRows(range, options, keepBlanks ? { keep: filter.keep } : filter);
}

/** The rows with content, errors and all, for functions that skip cell by cell. */
export function readWithErrors(range: Range, options: TableOptions): Table {
  return readRows(range, options, filledRows([range.cells]));
}

/** Every row below the header, for functions that give blank rows a meaning. */
export function readWithBlanks(range: Range, options: TableOptions): Table {
  return readRows(range, options);
}

/** The rows down to the last with content, blank ones too. */
export function readWithInnerBlanks(range: Range, options: TableOptions, keep?: (row: Row) => boolean): Table {
  let end = range.cells.length;
  while (end > 0 && !hasContent(range.cells[end - 1])) end--;
  return readRows(range, options, { keep: (row) => row < end && (keep?.(range.cells[row]) ?? true) });
}

/** Every cell below the header in reading order, blanks too. */
export function readCells(range: Range, options: TableOptions): Row {
  return flatten(readWithBlanks(range, options).rows);
}

/** A block is read row by row, and keeps the gaps in its rows so that they stay in step. */
export function readList(data: Range, options: TableOptions & { readonly blanks?: boolean }): Row {
  const range = asList(data, options);
  if (!options.blanks) return flatten(readTable(range, options).rows);
  return flatten(readWithInnerBlanks(range, options).rows).map((cell) => (isSkipped(cell, options) ? null : cell));
}

export function checkSameHeight(first: Range, other: Range): void {
  if (first.cells.length === other.cells.length) return;
  const lines = ({ cells, horizontal }: Range) => plural(cells.length, horizontal ? "column" : "row");
  throw new SiftError({
    cause: phrase`${first} has ${lines(first)} but ${other} has ${lines(other)}`,
    remedy: "select the same rows for both",
  });
}

/** How the values of a table are summarised, which tells whether a first row can be their header. */
export type ValueUse = "numbers" | "anything";

/** The guess for grids that stand side by side, of which the last holds the values. */
export function guessForLast(grids: readonly Grid[], use: ValueUse): HeaderGuess {
  const widths = grids.map(widthOf);
  const first = widths.slice(0, -1).reduce((sum, width) => sum + width, 0);
  return {
    valueColumns: Array.from({ length: widths[widths.length - 1] }, (_, at) => first + at),
    takesText: use === "anything",
  };
}

/**
 * Reads ranges that stand side by side as one table: key ranges, then a range of values. With a `use`, a row of the
 * values may be taken for a header when the options do not say.
 */
export function readSideBySide(
  keys: readonly Range[],
  values: Range | null,
  options: TableOptions,
  use?: ValueUse,
): readonly Table[] {
  const given = values ? [...keys, values] : keys;
  const ranges = keys.length > 0 && runAcross(given, keys) ? given.map(turned) : given;
  for (const range of ranges) checkSameHeight(ranges[0], range);
  const grids = ranges.map((range) => range.cells);
  const headerRow = headerRowOf(grids, options, use && values ? guessForLast(grids, use) : undefined);
  const hasErrorKey = (row: number) => grids.some((grid, at) => at < keys.length && grid[row].some(isError));
  const kept = rowsBelow(headerRow, grids, options, filledRows(grids, options, hasErrorKey));
  return tablesBeside(ranges, headerRow, kept, options);
}

/** For functions whose table has a header unless the options say otherwise. */
export function withHeaderByDefault<Options extends TableOptions>(options: Options): Options {
  return { ...options, headers: options.headers ?? !options.noheaders };
}

export function readHeaded(range: Range, options: TableOptions): Table {
  return readWithErrors(range, withHeaderByDefault(options));
}
