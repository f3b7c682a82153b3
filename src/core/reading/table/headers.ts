import { type Cell, type Grid, isBlank, isFilled, type Row, valueOf } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import { scanNumber } from "../numbers/numberText";

export interface HeaderRules {
  readonly headers?: boolean;
  readonly noheaders?: boolean;
}

export type HeaderGuess = (values: Grid, row: number) => boolean;

function rowAcross(grids: readonly Grid[], row: number): Row {
  return grids.length === 1 ? grids[0][row] : grids.flatMap((grid) => grid[row]);
}

/** The first row that is neither blank nor a title, in grids that stand side by side; -1 if all are blank. */
export function findHeaderRow(grids: readonly Grid[]): number {
  const isOneColumn = grids.length === 1 && grids[0][0].length === 1;
  let firstFilled = -1;
  for (let row = 0; row < grids[0].length; row++) {
    const cells = rowAcross(grids, row);
    if (cells.some((cell, column) => (column > 0 || isOneColumn) && isFilled(cell))) return row;
    if (firstFilled < 0 && isFilled(cells[0])) firstFilled = row;
  }
  return firstFilled;
}

/** Where the header stands, or -1. `guess` may switch headers on when the options do not say. */
export function headerRowOf(grids: readonly Grid[], rules: HeaderRules, guess?: (row: number) => boolean): number {
  if (rules.headers && rules.noheaders) throw new SiftError("options has both headers and noheaders; remove one.");
  if (rules.noheaders || (!rules.headers && !guess)) return -1;
  const row = findHeaderRow(grids);
  return row >= 0 && (rules.headers || guess?.(row)) ? row : -1;
}

export function isNumeric(cell: Cell): boolean {
  const value = valueOf(cell);
  return typeof value === "number" || (typeof value === "string" && scanNumber(value) !== null);
}

export function holdsLabels(grid: Grid, row: number, columns: readonly number[]): boolean {
  const isLabel = (cell: Cell) => typeof valueOf(cell) === "string" && !isBlank(cell) && !isNumeric(cell);
  return columns.every((column) => isLabel(grid[row][column]));
}

/** Whether these value columns, by default all, hold only non-numeric text in `row`, with a number below. */
export function headsNumbers(grid: Grid, row: number, columns: readonly number[] = [...grid[row].keys()]): boolean {
  return (
    holdsLabels(grid, row, columns) &&
    grid.some((cells, below) => below > row && columns.some((column) => isNumeric(cells[column])))
  );
}

/** For values that may well be text, where a number somewhere below proves little: it must come next. */
export function headsNumbersDirectly(grid: Grid, row: number): boolean {
  const next = grid.find((cells, below) => below > row && cells.some(isFilled));
  return next !== undefined && headsNumbers([grid[row], next], 0);
}
