import { type Cell, type Grid, isBlank, isFilled, type Row } from "../../cells/cell";
import { sameKeyAs } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { cellKindOf } from "../column/cellKind";
import type { TableOptions } from "../knowledge/options";
import { isYear } from "../shape/body";
import type { FoundColumns } from "./columnNames";
import { headerRowOf } from "./read";

/** The options as they hold for the first (0) or the second (1) of two ranges. */
export function optionsForSide<Options extends TableOptions>(options: Options, side: number): Options {
  if (typeof options.headers !== "string") return options;
  const hasHeader = options.headers === ["first", "second"][side];
  return { ...options, headers: hasHeader, noheaders: options.noheaders || !hasHeader };
}

/** Where the header of each of two ranges stands, or -1. With `guesses`, text above numbers is taken for one. */
export function findHeaderRowsOfPair(
  ranges: readonly Range[],
  keys: readonly FoundColumns[],
  options: TableOptions,
  guesses = false,
): number[] {
  const isDeclared = options.headers === true || (!options.headers && keys.some(({ headerRow }) => headerRow >= 0));
  const rowsWith = (isExpected: boolean) =>
    ranges.map((range, side) => {
      if (keys[side].headerRow >= 0) return keys[side].headerRow;
      if (range.horizontal && options.headers) return -1;
      const valueColumns = [...range.cells[0].keys()].filter((column) => !keys[side].indexes.includes(column));
      const own = isDeclared ? { ...options, headers: true } : optionsForSide(options, side);
      return headerRowOf([range.cells], own, guesses ? { valueColumns, isExpected } : undefined);
    });
  const rows = rowsWith(false);
  if (!isDeclared) return guesses && rows.some((row) => row >= 0) ? rowsWith(true) : rows;
  if (rows.some((row) => row < 0)) return rows;

  const sides = ranges.map(({ cells }, side) => ({ cells, row: rows[side], keys: keys[side].indexes }));
  const areData = sides.map((side, at) => keys[at].headerRow < 0 && startsWithData(side, sides[1 - at]));
  return areData[0] === areData[1] ? rows : rows.map((row, side) => (areData[side] ? -1 : row));
}

interface Side {
  readonly cells: Grid;
  readonly row: number;
  readonly keys: readonly number[];
}

/** Whether the row that would be a range's header is evidently data, going by the other range. */
function startsWithData({ cells, row, keys }: Side, other: Side): boolean {
  const key = keys.map((column) => cells[row][column]);
  const tests = key.map(sameKeyAs);
  const isKeyOf = (otherRow: Row) =>
    other.keys.length === key.length && other.keys.every((column, at) => tests[at](otherRow[column]));
  const otherHeader = other.cells[other.row];
  const sharesAHeading = cells[row].some((cell) => isFilled(cell) && otherHeader.some(sameKeyAs(cell)));
  if (sharesAHeading || key.every(isBlank)) return false;
  if (cells.length === 1 && cells[0].length === 1) return true;

  const isValue = (cell: Cell) => ["number", "date"].includes(cellKindOf(cell)) && !isYear(cell);
  const isOtherLabelled = other.keys.every((column) => cellKindOf(otherHeader[column]) === "text");
  if (key.every(isValue) && isOtherLabelled) return true;
  return other.cells.some((otherRow, at) => at > other.row && isKeyOf(otherRow));
}
