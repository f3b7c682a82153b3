/** Decides whether a later cell of a single column is its header. Blank rows prove little there: lists have gaps. */

import { textOf } from "../../cells/cell";
import { anyHolds, type Rule } from "../../cells/rule";
import { isHeadingWord, opensPreamble, readsAsAnswer, readsAsTitle } from "../knowledge/headings";
import type { PossibleHeader } from "./possibleHeader";
import { hasGapAbove, type TopRow } from "./topRows";

/** One word in four cells may be a stray among values. With more, the column is a mixture that shows nothing. */
const LEAST_SHARE_OF_VALUES = 0.75;
/** A title may come with a line or two, such as a subtitle and a date. More are the start of the list. */
const MOST_UNMARKED_LINES = 2;

const LATER_LABELS: readonly Rule<PossibleHeader>[] = [
  {
    rule: "label of values",
    looksFor: (header) => standsOverValues(header) && (isMarkedAsLabel(header) || followsTheOnlyGap(header)),
    vetoes: [isAnAnswer, startsWithFigure, hasDataAbove, hasHeadingAbove],
  },
  {
    rule: "titled list",
    looksFor: (header) => startsWithTitle(header) && isSetApart(header) && holdsCommonHeading(header.row),
    vetoes: [isAnAnswer, startsWithFigure, hasDataAbove, isOneOfSeveralHeadings],
  },
];

/** Whether a row and all those above it fill one column, and the same one. */
export function isInSingleColumn({ row, above }: PossibleHeader): boolean {
  return row.filled.length === 1 && above.every((other) => other.fillsAs(row));
}

/** Whether the cell labels those below it, so that the cells above it are titles. */
export function isLaterLabel(header: PossibleHeader): boolean {
  return anyHolds(LATER_LABELS, header);
}

function standsOverValues(header: PossibleHeader): boolean {
  return header.labelsOverValues > 0 && shareOfValues(header) >= LEAST_SHARE_OF_VALUES;
}

function shareOfValues({ below }: PossibleHeader): number {
  return below.rows.filter((row) => below.fits(row)).length / below.rows.length;
}

function isMarkedAsLabel(header: PossibleHeader): boolean {
  if (isHeadingWord(textIn(header.row))) return true;
  return hasTitle(header) && (isSetApart(header) || opensPreamble(textIn(header.above[0])));
}

/** A name after a gap, over an unbroken run of nothing but values. */
function followsTheOnlyGap(header: PossibleHeader): boolean {
  const { row, below } = header;
  const isUnbroken = below.rows.every((other) => !hasGapAbove(other, row));
  return isName(header) && isSetApart(header) && isUnbroken && shareOfValues(header) === 1;
}

/** A common heading, or capitalised words without digits. Over codes or logicals, those may be one more value. */
function isName({ row, below }: PossibleHeader): boolean {
  if (holdsCommonHeading(row)) return true;
  const kind = below.usualKind(row.filled[0]);
  return /^[^\p{Ll}\d]\D*$/u.test(textIn(row)) && kind !== "code" && kind !== "logical";
}

function isAnAnswer({ row, below }: PossibleHeader): boolean {
  return readsAsAnswer(textIn(row)) || row.recursIn(below.rows, row.filled[0]);
}

/** "96–107" and "$5 (est.)" are values that cannot be read. "2024 sales" is a label. */
function startsWithFigure({ row }: PossibleHeader): boolean {
  const text = textIn(row);
  return /^\P{L}*\d/u.test(text) && !/^(?:19|20)\d\d \p{L}/u.test(text);
}

function hasDataAbove(header: PossibleHeader): boolean {
  const { above, below } = header;
  const lines = above.slice(1).filter((row) => !readsAsTitle(textIn(row)));
  if (lines.length > MOST_UNMARKED_LINES) return true;
  const isValue = (row: TopRow) => header.labelsOverValues > 0 && below.fits(row);
  // One value under a title is the date of the export or the like.
  return above.filter(isValue).length > (hasTitle(header) ? 1 : 0);
}

/** A common heading gives way only to another, after a gap. */
function hasHeadingAbove(header: PossibleHeader): boolean {
  return header.above.some(holdsCommonHeading) && !(holdsCommonHeading(header.row) && isSetApart(header));
}

/** Headings can be the items themselves, as in a list of a form's fields: Name, Email, City. */
function isOneOfSeveralHeadings({ below }: PossibleHeader): boolean {
  return 2 * below.rows.filter(holdsCommonHeading).length >= below.rows.length;
}

function isSetApart({ row, above }: PossibleHeader): boolean {
  return hasGapAbove(row, above[above.length - 1]);
}

/** Among texts only the first cell counts, as any other may be an item such as "Write report". */
function startsWithTitle({ above }: PossibleHeader): boolean {
  return readsAsTitle(textIn(above[0]));
}

function hasTitle({ above }: PossibleHeader): boolean {
  return above.some((row) => readsAsTitle(textIn(row)));
}

function holdsCommonHeading(row: TopRow): boolean {
  return row.commonHeadings > 0;
}

function textIn({ cells, filled }: TopRow): string {
  return textOf(cells[filled[0]]).trim();
}
