/** Finds the header of each of two ranges, of which only one may have it. */

import { type Cell, type Grid, isBlank, isFilled, type Row } from "../../cells/cell";
import { sameKeyAs } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { holds, type Rule } from "../../cells/rule";
import { cellKindOf } from "../column/cellKind";
import type { TableOptions } from "../knowledge/options";
import { isYear } from "../shape/dataBelow";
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
  const areData = sides.map(
    (side, at) => keys[at].headerRow < 0 && startsWithData({ own: side, other: sides[1 - at] }),
  );
  return areData[0] === areData[1] ? rows : rows.map((row, side) => (areData[side] ? -1 : row));
}

interface Side {
  readonly cells: Grid;
  /** Where its header would stand. */
  readonly row: number;
  readonly keys: readonly number[];
}

interface Sides {
  readonly own: Side;
  readonly other: Side;
}

const STARTS_WITH_DATA: Rule<Sides> = {
  rule: "starts with data",
  looksFor: (sides) => isSingleCell(sides) || hasValueForLabel(sides) || hasKeyInOtherData(sides),
  vetoes: [hasBlankKey],
};

/** Whether the row that would be a range's header is evidently data, going by the other range. */
function startsWithData(sides: Sides): boolean {
  // A shared heading is the usual case, and saves a search through all the other range's keys.
  return !sharesAHeading(sides) && holds(STARTS_WITH_DATA, sides);
}

function firstKeyOf({ cells, row, keys }: Side): Row {
  return keys.map((column) => cells[row][column]);
}

function isSingleCell({ own }: Sides): boolean {
  return own.cells.length === 1 && own.cells[0].length === 1;
}

function hasValueForLabel({ own, other }: Sides): boolean {
  const isValue = (cell: Cell) => ["number", "date"].includes(cellKindOf(cell)) && !isYear(cell);
  return firstKeyOf(own).every(isValue) && firstKeyOf(other).every((cell) => cellKindOf(cell) === "text");
}

function hasKeyInOtherData({ own, other }: Sides): boolean {
  if (own.keys.length !== other.keys.length) return false;
  const tests = firstKeyOf(own).map(sameKeyAs);
  const hasKey = (row: Row) => other.keys.every((column, at) => tests[at](row[column]));
  return other.cells.some((row, at) => at > other.row && hasKey(row));
}

function sharesAHeading({ own, other }: Sides): boolean {
  return own.cells[own.row].some((cell) => isFilled(cell) && other.cells[other.row].some(sameKeyAs(cell)));
}

function hasBlankKey({ own }: Sides): boolean {
  return firstKeyOf(own).every(isBlank);
}
