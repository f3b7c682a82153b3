/** A linked data type, formatted number or error. It is compared by its plain value and passed through whole. */
export interface RichCell {
  readonly type: string;
  readonly basicValue?: unknown;
  readonly text?: unknown;
}

export interface ErrorCell extends RichCell {
  readonly type: "Error";
  readonly basicValue: string;
}

export type Value = string | number | boolean | null | ErrorCell;
export type Cell = Value | RichCell;
export type Row = readonly Cell[];
export type Grid = readonly Row[];

/**
 * A list of cells, or one column of some rows without a copy of it. Hot loops take the two parts and not an object of
 * a class, as engines drop the code that they optimised for a class whenever no instance of it is left.
 */
export interface CellList {
  /** Rows or, with an `index` of -1, the cells themselves. */
  readonly lines: Grid | Row;
  readonly index: number;
}

export function listOf(cells: Row): CellList {
  return { lines: cells, index: -1 };
}

export function cellIn(lines: CellList["lines"], index: number, row: number): Cell {
  // Where `[]` meets both rows of numbers and rows of text, V8 rewrites every row of numbers. `at` does not.
  return index < 0 ? (lines[row] as Cell) : ((lines[row] as Row).at(index) ?? null);
}

const ONLY_SPACE = /^[\s\u0085\u00ad\u200b-\u200f\u202a-\u202e\u2060]*$/;
const QUOTED_LENGTH = 40;

export function isError(cell: Cell): cell is ErrorCell {
  return typeof cell === "object" && cell?.type === "Error";
}

export function valueOf(cell: Cell): Value {
  if (typeof cell !== "object") return cell ?? null;
  if (cell === null || isError(cell)) return cell;
  switch (cell.type) {
    case "Empty":
      return null;
    case "String":
    case "Boolean":
    case "Double":
    case "FormattedNumber":
      return (cell.basicValue ?? null) as Value;
    default:
      // An entity's basicValue is a placeholder error, and a picture has no text at all.
      return typeof cell.text === "string" ? cell.text : JSON.stringify(cell);
  }
}

export function isBlankText(text: string): boolean {
  if (text === "") return true;
  const first = text.charCodeAt(0);
  return (first <= 32 || first >= 127) && ONLY_SPACE.test(text);
}

export function isBlank(cell: Cell): boolean {
  if (typeof cell === "string") return isBlankText(cell);
  if (typeof cell === "number") return false;
  const value = valueOf(cell);
  return value === null || (typeof value === "string" && isBlankText(value));
}

export function isFilled(cell: Cell): boolean {
  return !isBlank(cell);
}

/** Under the option `skip`, an error cell is passed over. */
export function isSkipped(cell: Cell, { skip = false }: { readonly skip?: boolean }): boolean {
  return skip && isError(cell);
}

/** Neither blank nor skipped. */
export function isUsable(cell: Cell, options: { readonly skip?: boolean }): boolean {
  return isFilled(cell) && !isSkipped(cell, options);
}

export function hasContent(row: Row): boolean {
  // `at`, for the reason given in `cellIn`.
  for (let column = 0; column < row.length; column++) if (!isBlank(row.at(column) ?? null)) return true;
  return false;
}

/** The cell as Excel's `&` would spell it. */
export function textOf(cell: Cell): string {
  const value = valueOf(cell);
  if (typeof value === "string") return value;
  if (typeof value === "number") return String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(15)));
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return value === null ? "" : value.basicValue;
}

/** The cell as a message shows it. */
export function quote(cell: Cell): string {
  const text = textOf(cell);
  if (typeof (valueOf(cell) ?? "") !== "string") return text;
  const start = Array.from(text.slice(0, 2 * QUOTED_LENGTH + 1))
    .slice(0, QUOTED_LENGTH)
    .join("");
  return start === text ? `"${text}"` : `"${start}…"`;
}

export function widthOf(grid: Grid): number {
  return grid[0]?.length ?? 0;
}

export function transpose(grid: Grid): Cell[][] {
  return Array.from({ length: widthOf(grid) }, (_, column) => grid.map((row) => row[column]));
}

/** Every cell in reading order. `Array.prototype.flat` is many times slower. */
export function flatten(grid: Grid): Cell[] {
  const width = widthOf(grid);
  const cells = new Array<Cell>(grid.length * width);
  for (let row = 0; row < grid.length; row++) {
    for (let column = 0; column < width; column++) cells[row * width + column] = grid[row][column];
  }
  return cells;
}

export function blanks(count: number): Cell[] {
  return new Array<Cell>(count).fill("");
}

/** One row of cells that are held column by column. */
export function rowOf(columns: readonly Row[], row: number): Cell[] {
  const cells = new Array<Cell>(columns.length);
  for (let column = 0; column < columns.length; column++) cells[column] = columns[column][row];
  return cells;
}

/** Whether a row has content in any of some grids that stand side by side. */
export function anyContent(grids: readonly Grid[], row: number): boolean {
  for (let at = grids.length - 1; at >= 0; at--) if (hasContent(grids[at][row])) return true;
  return false;
}
