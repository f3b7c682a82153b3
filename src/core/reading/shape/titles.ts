/** Tells a title, which is a single cell above a wider header, from the top of a list. */

import { textOf } from "../../cells/cell";
import { anyHolds, type Rule } from "../../cells/rule";
import { isHeadingWord, readsAsTitle } from "../knowledge/headings";
import type { PossibleHeader } from "./possibleHeader";
import { hasGapAbove, isMostlyHeadings, type TopRow } from "./topRows";

interface LoneCell {
  readonly row: TopRow;
  readonly column: number;
  readonly header: PossibleHeader;
  /** The range starts with a single heading word, as a list beside a seldom filled column does. */
  readonly startsAsList: boolean;
  /** How many rows fill just this column: between the first row and the header, and below the header. */
  readonly alikeAbove: number;
  readonly alikeBelow: number;
}

/** Where more than one row in this many fills just the one column, such rows are data. */
const ROWS_FOR_EACH_TITLE = 3;

const TITLES: readonly Rule<LoneCell>[] = [
  { rule: "title over headings", looksFor: standsOverCommonHeadings },
  {
    rule: "title over labels",
    looksFor: standsOverLabelsOfValues,
    vetoes: [recursBelow, isValueOfItsColumn, isBesideBlankCorner],
  },
  { rule: "lone title", looksFor: isUnlikeTheRows, vetoes: [recursBelow, isValueOfItsColumn, isBesideBlankCorner] },
];

export function isTitle(row: TopRow, header: PossibleHeader): boolean {
  const [column] = row.filled;
  const [top, ...between] = header.above;
  const countAlike = (rows: readonly TopRow[]) => rows.filter((other) => other.fillsAs(row)).length;
  return anyHolds(TITLES, {
    row,
    column,
    header,
    startsAsList: top.filled.length === 1 && isHeadingWord(textOf(top.cells[column])),
    alikeAbove: countAlike(between),
    alikeBelow: countAlike(header.below.rows),
  });
}

function standsOverCommonHeadings(cell: LoneCell): boolean {
  const { column, header, startsAsList } = cell;
  if (isHeadingWord(textOf(header.row.cells[column])) && !startsAsList) return true;
  // A date or a number, such as that of the export, needs a plainer header below it.
  return isValueOfItsColumn(cell) && isMostlyHeadings(header.row) && !recursBelow(cell);
}

function standsOverLabelsOfValues({ header, startsAsList, alikeBelow }: LoneCell): boolean {
  const widerRows = header.below.rows.length - alikeBelow;
  return header.labelsOverValues > 0 && (!startsAsList || header.row.commonHeadings > 0 || widerRows > 1);
}

/** Nothing marks the header as one, so the cell is a title only if few rows or none are as empty as its own. */
function isUnlikeTheRows({ row, header, startsAsList, alikeAbove, alikeBelow }: LoneCell): boolean {
  const rowsBelow = header.below.rows.length;
  const hasHeadings = header.row.commonHeadings > 0;
  const isSetApart = hasGapAbove(header.row, row);
  if (startsAsList) return alikeAbove + alikeBelow === 0 && (rowsBelow > 0 || hasHeadings);
  if (header.above.length === 1 && isSetApart) return true;
  if (alikeBelow === 0 && rowsBelow > 0) return alikeAbove <= 1 || isSetApart || hasHeadings;
  return ROWS_FOR_EACH_TITLE * (alikeAbove + alikeBelow) <= alikeAbove + rowsBelow;
}

/** Two columns whose first has no heading: the cell is then a whole header. */
function isBesideBlankCorner({ row, column, header }: LoneCell): boolean {
  const isOverSecondOfTwo = column === 1 && header.row.filled.every((other) => other <= 1);
  return isOverSecondOfTwo && header.row.commonHeadings === 0 && !readsAsTitle(textOf(row.cells[column]));
}

function recursBelow({ row, column, header }: LoneCell): boolean {
  return row.recursIn(header.below.rows, column);
}

function isValueOfItsColumn({ row, column, header: { below } }: LoneCell): boolean {
  return below.isTyped(column) && below.fits(row);
}
