import { type Grid, hasContent, isBlank, textOf, valueOf, widthOf } from "../../cells/cell";
import { sameKeyAs, tidySpaces } from "../../cells/normalize";
import { cellKindOf } from "../column/cellKind";
import type { ReadingOptions } from "../knowledge/options";
import { splitQuantity } from "../numbers/quantityText";
import { areConsecutive, Body, isYear, roughNumberIn } from "./body";
import { isLabel, rowAcross, type TopRow, topRowsOf } from "./topRows";

/** What the functions that add up know about a table that nobody said has a header. */
export interface HeaderGuess {
  /** The columns, across all the grids, that are summarised. The others are keys. */
  readonly valueColumns: readonly number[];
  /** The summary takes text too, so a number somewhere below proves little: it must come next. */
  readonly takesText?: boolean;
  /** The other table has a header, so labels need no number below them. */
  readonly isExpected?: boolean;
}

const BODY_ROWS = 30;
const QUALIFIED_AMOUNT =
  /^(?:[<>≤≥~≈]=?|(?:about|approx|around|ca|c|est|under|over|up to)\b\.?) ?\p{Sc}?\d|^\p{Sc} ?\d|^(?:'(?!\d\d$))?[-+(]?\d[\d.,' ]*(?: \d+\/\d+|[¼-¾⅐-⅞])?[)+?*]?$/iu;

export function isGuessedHeader(
  grids: readonly Grid[],
  index: number,
  guess: HeaderGuess,
  options: ReadingOptions,
): boolean {
  const { valueColumns } = guess;
  const [row, ...below] = topRowsOf(grids, 1 + BODY_ROWS, options, index);
  const body = new Body(below.filter((other) => !other.repeats(row)));
  const isText = (column: number) => typeof valueOf(row.cells[column]) === "string" && row.kindAt(column) !== "number";
  const others = valueColumns.filter((column) => row.kindAt(column) === "blank" || !isText(column));
  if (valueColumns.length === 0) return false;
  if (others.length > 0) return areYearHeadings(row, others, body, guess);

  const overValues = valueColumns.filter((column) => hasValueBelow(grids, index, column, guess, options));
  if (overValues.length === 0 && !guess.isExpected) return false;
  const judged = overValues.length > 0 ? overValues : valueColumns;
  if (judged.every((column) => mayBeValue(row, column, body, judged.length))) return false;
  return !(guess.takesText && keyRecurs(grids, index, guess));
}

function areYearHeadings(row: TopRow, columns: readonly number[], body: Body, { valueColumns }: HeaderGuess): boolean {
  const years = columns.map((column) => roughNumberIn(row.cells[column]));
  if (!columns.every((column) => isYear(row.cells[column])) || !areConsecutive(years) || body.rows.length === 0)
    return false;
  const isKeyAValue = row.filled.some((column) => !valueColumns.includes(column) && !isLabel(row, column));
  return !isKeyAValue && (row.commonHeadings > 0 || !body.hasNumbersLike(years[0], columns));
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

/** Whether a text over numbers is more likely a value that cannot be read than their heading. */
function mayBeValue(row: TopRow, column: number, body: Body, columns: number): boolean {
  const kind = row.kindAt(column);
  if (kind === "placeholder") return true;
  if (kind === "date")
    return (
      body.usualKind(column) === "date" ||
      (columns === 1 && body.hasNumbersLike(roughNumberIn(row.cells[column]), [column]))
    );
  const text = tidySpaces(textOf(row.cells[column]));
  const quantity = splitQuantity(text);
  const isAmount = quantity ? !isYear(quantity.number) : QUALIFIED_AMOUNT.test(text);
  // An ageing report heads its columns 30 days, 60 days and >90.
  return isAmount && row.commonHeadings === 0;
}

/** Whether the row's key comes again below with another value. */
function keyRecurs(grids: readonly Grid[], index: number, { valueColumns }: HeaderGuess): boolean {
  const cells = rowAcross(grids, index);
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
