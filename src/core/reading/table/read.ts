import { flatten, type Grid, hasContent, isError, type Row, transpose } from "../../cells/cell";
import { plural, SiftError } from "../../cells/errors";
import { type HeaderGuess, headerRowOf, type HeaderRules } from "./headers";
import { KeptRows } from "./keptRows";
import { type Range, Table } from "./table";

export interface TableRules extends HeaderRules {
  readonly skip?: boolean;
}

export function turned({ name, cells }: Range): Range {
  return { name, cells: transpose(cells), horizontal: true };
}

/** A single row without a header is a list, and is read as if it ran down. */
export function asList(range: Range, rules: HeaderRules): Range {
  return range.cells.length === 1 && range.cells[0].length > 1 && !rules.headers ? turned(range) : range;
}

export function rowsBelow(headerRow: number, { cells }: Range, keep?: (row: number) => boolean): KeptRows {
  return new KeptRows(headerRow, cells.length, keep);
}

/** The rows with content; under `skip`, only those without an error. */
export function readTable(range: Range, rules: TableRules, keepBlanks = false): Table {
  const headerRow = headerRowOf([range.cells], rules);
  const keep = (row: number) =>
    (keepBlanks || hasContent(range.cells[row])) && !(rules.skip && range.cells[row].some(isError));
  return new Table(range, headerRow, rowsBelow(headerRow, range, keep));
}

/** The rows with content, errors and all, for functions that skip cell by cell. */
export function readWithErrors(range: Range, { headers, noheaders }: HeaderRules): Table {
  return readTable(range, { headers, noheaders });
}

/** Every row below the header, for functions that give blank rows a meaning. */
export function readWithBlanks(range: Range, { headers, noheaders }: HeaderRules): Table {
  return readTable(range, { headers, noheaders }, true);
}

/** Every cell below the header in reading order, blanks too. */
export function readCells(range: Range, rules: HeaderRules): Row {
  return flatten(readWithBlanks(range, rules).rows);
}

export function checkSameHeight(first: Range, other: Range): void {
  if (first.cells.length === other.cells.length) return;
  const lines = ({ cells, horizontal }: Range) => plural(cells.length, horizontal ? "column" : "row");
  throw new SiftError(
    `${first.name} has ${lines(first)} but ${other.name} has ${lines(other)}; select the same rows for both.`,
  );
}

/**
 * Reads ranges that stand side by side as one table: key ranges, then a range of values. `guess` may take a row of
 * the values for a header when the options do not say.
 */
export function readSideBySide(
  keys: readonly Range[],
  values: Range | null,
  rules: TableRules,
  guess?: HeaderGuess,
): Table[] {
  const ranges = values ? [...keys, values] : keys;
  for (const range of ranges) checkSameHeight(ranges[0], range);
  const grids = ranges.map((range) => range.cells);
  const headerRow = headerRowOf(grids, rules, guess && values ? (row) => guess(values.cells, row) : undefined);
  const hasErrorKey = (row: number) => keys.some(({ cells }) => cells[row].some(isError));
  const kept = rowsBelow(headerRow, ranges[0], (row) => anyContent(grids, row) && !(rules.skip && hasErrorKey(row)));
  return ranges.map((range) => new Table(range, headerRow, kept));
}

function anyContent(grids: readonly Grid[], row: number): boolean {
  // Values come last, and a number is the quickest cell to tell from a blank.
  for (let at = grids.length - 1; at >= 0; at--) if (hasContent(grids[at][row])) return true;
  return false;
}

/** A block is read row by row, and keeps the gaps in its rows so that they stay in step. */
export function readList(data: Range, rules: TableRules): Row {
  return flatten(readTable(asList(data, rules), rules).rows);
}
