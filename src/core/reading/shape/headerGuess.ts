/** Guesses whether a table has a header when the options do not say. */

import { type Grid, hasContent, isBlank, textOf, valueOf, widthOf } from "../../cells/cell";
import { sameKeyAs, tidySpaces } from "../../cells/normalize";
import { anyHolds, type Rule } from "../../cells/rule";
import { cellKindOf } from "../column/cellKind";
import type { ReadingOptions } from "../knowledge/options";
import { splitQuantity } from "../numbers/quantityText";
import { areConsecutive, DataBelow, isYear, roughNumberIn, ROWS_JUDGED_BY } from "./dataBelow";
import { isLabel, type TopRow, topRowsOf } from "./topRows";

/** What the functions that add up know about a table that nobody said has a header. */
export interface HeaderGuess {
  /** The columns, across all the grids, that are summarised. The others are keys. */
  readonly valueColumns: readonly number[];
  /** The summary takes text too, so a number somewhere below proves little: it must come next. */
  readonly takesText?: boolean;
  /** The other table has a header, so labels need no number below them. */
  readonly isExpected?: boolean;
}

/** The row that would be the header, with the table around it. */
interface FirstRow extends HeaderGuess {
  readonly grids: readonly Grid[];
  readonly row: TopRow;
  readonly below: DataBelow;
  /** The value columns in which the row has no text. */
  readonly unlabelled: readonly number[];
  /** The value columns with a number or date below the row; none if any is unlabelled. */
  readonly overValues: readonly number[];
}

const UNDECLARED_HEADERS: readonly Rule<FirstRow>[] = [
  {
    rule: "labels over numbers",
    looksFor: ({ unlabelled, overValues, isExpected = false }) =>
      unlabelled.length === 0 && (overValues.length > 0 || isExpected),
    vetoes: [mayAllBeValues, keyRecurs],
  },
  { rule: "years over numbers", looksFor: hasConsecutiveYears, vetoes: [hasValueForKey, hasNumbersLikeTheYears] },
];

/** Amounts that no column reads, such as ~100, '1200 and 2½. */
const QUALIFIED_AMOUNT =
  /^(?:[<>≤≥~≈]=?|(?:about|approx|around|ca|c|est|under|over|up to)\b\.?) ?\p{Sc}?\d|^\p{Sc} ?\d|^(?:'(?!\d\d$))?[-+(]?\d[\d.,' ]*(?: \d+\/\d+|[¼-¾⅐-⅞])?[)+?*]?$/iu;

export function isGuessedHeader(
  grids: readonly Grid[],
  index: number,
  guess: HeaderGuess,
  options: ReadingOptions,
): boolean {
  const { valueColumns, takesText, isExpected } = guess;
  if (valueColumns.length === 0) return false;
  const [row, ...rest] = topRowsOf(grids, 1 + ROWS_JUDGED_BY, options, index);
  const below = new DataBelow(rest.filter((other) => !other.repeats(row)));
  const isText = (column: number) => typeof valueOf(row.cells[column]) === "string" && row.kindAt(column) !== "number";
  const unlabelled = valueColumns.filter((column) => row.kindAt(column) === "blank" || !isText(column));
  const overValues =
    unlabelled.length > 0 ? [] : valueColumns.filter((column) => hasValueBelow(grids, index, column, guess, options));
  return anyHolds(UNDECLARED_HEADERS, {
    valueColumns,
    takesText,
    isExpected,
    grids,
    row,
    below,
    unlabelled,
    overValues,
  });
}

function hasConsecutiveYears({ row, below, unlabelled }: FirstRow): boolean {
  const cells = unlabelled.map((column) => row.cells[column]);
  return below.rows.length > 0 && cells.every(isYear) && areConsecutive(cells.map(roughNumberIn));
}

function hasValueForKey({ row, valueColumns }: FirstRow): boolean {
  return row.filled.some((column) => !valueColumns.includes(column) && !isLabel(row, column));
}

function hasNumbersLikeTheYears({ row, below, unlabelled }: FirstRow): boolean {
  return row.commonHeadings === 0 && below.hasNumbersLike(roughNumberIn(row.cells[unlabelled[0]]), unlabelled);
}

function hasValueBelow(
  grids: readonly Grid[],
  index: number,
  column: number,
  guess: HeaderGuess,
  options: ReadingOptions,
): boolean {
  const [grid, own] = locateColumn(grids, column);
  for (let row = index + 1; row < grid.length; row++) {
    const kind = cellKindOf(grid[row][own], options);
    if (kind === "number" || kind === "date") return true;
    const isNext = kind !== "placeholder" && hasContent(grid[row]);
    if (guess.takesText && isNext) return false;
  }
  return false;
}

function locateColumn(grids: readonly Grid[], column: number): [Grid, number] {
  let own = column;
  let at = 0;
  while (own >= widthOf(grids[at])) own -= widthOf(grids[at++]);
  return [grids[at], own];
}

function mayAllBeValues({ row, below, overValues, valueColumns }: FirstRow): boolean {
  const judged = overValues.length > 0 ? overValues : valueColumns;
  return judged.every((column) => mayBeValue(row, column, below, judged.length));
}

/** Whether a text over numbers is more likely a value that cannot be read than their heading. */
function mayBeValue(row: TopRow, column: number, below: DataBelow, columns: number): boolean {
  const kind = row.kindAt(column);
  if (kind === "placeholder") return true;
  if (kind === "date")
    return (
      below.usualKind(column) === "date" ||
      (columns === 1 && below.hasNumbersLike(roughNumberIn(row.cells[column]), [column]))
    );
  const text = tidySpaces(textOf(row.cells[column]));
  const quantity = splitQuantity(text);
  const isAmount = quantity ? !isYear(quantity.number) : QUALIFIED_AMOUNT.test(text);
  // An ageing report heads its columns 30 days, 60 days and >90.
  return isAmount && row.commonHeadings === 0;
}

/** Whether the row's key comes again below with another value, where a text may be a value too. */
function keyRecurs({ grids, row: { cells, index }, valueColumns, takesText }: FirstRow): boolean {
  if (!takesText) return false;
  const keyColumns = [...cells.keys()].filter((column) => !valueColumns.includes(column));
  if (keyColumns.every((column) => isBlank(cells[column]))) return false;
  const testsFor = (columns: readonly number[]) =>
    columns.map((column) => {
      const [grid, own] = locateColumn(grids, column);
      const isSame = sameKeyAs(cells[column]);
      return (row: number) => isSame(grid[row][own]);
    });
  const [keyTests, valueTests] = [testsFor(keyColumns), testsFor(valueColumns)];
  for (let row = index + 1; row < grids[0].length; row++) {
    if (keyTests.every((test) => test(row)) && !valueTests.every((test) => test(row))) return true;
  }
  return false;
}
