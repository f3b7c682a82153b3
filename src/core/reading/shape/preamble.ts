/** Tells a note above the header, such as "Account: 12-3456", from a row of data and from the header itself. */

import { textOf } from "../../cells/cell";
import { anyHolds, type Rule } from "../../cells/rule";
import { opensPreamble } from "../knowledge/headings";
import { isYear } from "./dataBelow";
import { labelsAllValues, type PossibleHeader } from "./possibleHeader";
import { hasGapAbove, holdsValues, isMostlyHeadings, type TopRow } from "./topRows";

interface UpperRow {
  readonly row: TopRow;
  readonly header: PossibleHeader;
  /** A blank row lies between it and the header. */
  readonly isSetApart: boolean;
  readonly isNarrower: boolean;
  /** How many more common headings, and how many more labels over values, the header has than this row. */
  readonly headingsGained: number;
  readonly labelsGained: number;
}

/** One label over values may be a word among numbers, such as "absent". Two in a row seldom are. */
const SURE_LABELS = 2;

/** Two lines, such as an opening and a closing balance, may happen to fit the columns. */
const LEAST_RECORDS = 3;

const NOTES: readonly Rule<UpperRow>[] = [
  {
    rule: "announced note",
    looksFor: (upper) => isLabelWithColon(upper) || isAnnounced(upper),
    vetoes: [mayBeHeadings],
  },
  { rule: "narrow note", looksFor: isHalfAsWide, vetoes: [isLikeTheData, isTheHeaderItself] },
  { rule: "plainer header", looksFor: standsOverPlainerHeader, vetoes: [isAsFullAsTheHeader] },
  {
    rule: "better labels",
    looksFor: standsOverBetterLabels,
    vetoes: [isAsFullAsTheHeader, isLikeTheData, hasMoreHeadings, isTheHeaderItself],
  },
];

export function isNote(row: TopRow, header: PossibleHeader): boolean {
  return anyHolds(NOTES, {
    row,
    header,
    isSetApart: hasGapAbove(header.row, row),
    isNarrower: row.filled.length < header.row.filled.length,
    headingsGained: header.row.commonHeadings - row.commonHeadings,
    labelsGained: header.labelsOverValues - header.below.labelsOverValuesIn(row),
  });
}

/** Rule "table above": several rows of data above a header are a table of their own, such as the first of two. */
export function hasTableAbove({ above, below }: PossibleHeader): boolean {
  const isRecord = (row: TopRow) => holdsValues(row) || row.filled.length > 2;
  const records = above.filter((row) => isRecord(row) && below.fits(row) && !opensPreamble(firstTextOf(row)));
  return records.length >= LEAST_RECORDS;
}

function isLabelWithColon({ row, header }: UpperRow): boolean {
  return endsInColon(row) && !endsInColon(header.row) && header.labelsOverValues > 0;
}

/** Whether it opens as notes do, with "Exported" or the like, and something else speaks for the header. */
function isAnnounced(upper: UpperRow): boolean {
  const { row, header, isSetApart, headingsGained, labelsGained } = upper;
  if (!opensPreamble(firstTextOf(row)) || row.commonHeadings === row.filled.length) return false;
  if (headingsGained > 0) return true;
  if (isLikeTheData(upper)) return isSetApart && header.labelsOverValues > 0;
  return isSetApart || labelsGained > 0 || holdsValues(row);
}

/** Headings may end in colons too, or be words such as "Source" and "Page". */
function mayBeHeadings({ row, isNarrower, headingsGained }: UpperRow): boolean {
  if (isNarrower || headingsGained > 0 || holdsValues(row)) return false;
  const allEndInColons = row.filled.every((column) => textOf(row.cells[column]).trimEnd().endsWith(":"));
  return allEndInColons || /^\p{L}+$/u.test(firstTextOf(row).trim());
}

/** A header may be narrower than its rows too, as that of GROUPLIST is, so being narrow proves nothing alone. */
function isHalfAsWide(upper: UpperRow): boolean {
  const { row, header, isSetApart } = upper;
  if (2 * row.filled.length > header.row.filled.length) return false;
  return header.labelsOverValues >= SURE_LABELS || isHeaderPlain(upper) || isSetApart;
}

function standsOverPlainerHeader(upper: UpperRow): boolean {
  const { row, header, isSetApart, isNarrower, headingsGained } = upper;
  if (isHeaderPlain(upper) && (header.labelsOverValues > 0 || isSetApart)) return true;
  if (isLikeTheData(upper)) return false;
  return (isHeaderPlain(upper) && isNarrower) || (headingsGained > 0 && holdsValues(row));
}

function standsOverBetterLabels({ row, header, isSetApart, isNarrower, labelsGained }: UpperRow): boolean {
  if (labelsGained >= (isNarrower ? 1 : SURE_LABELS) && !headsByYear(row)) return true;
  return isSetApart && labelsAllValues(header);
}

function isLikeTheData({ row, header: { below }, isNarrower }: UpperRow): boolean {
  return below.fits(row) && (!isNarrower || below.rows.some((other) => other.fillsAs(row)));
}

/** Such a row is data or the header, but for the lines of name and value between a title and a blank row. */
function isAsFullAsTheHeader(upper: UpperRow): boolean {
  const { header, isNarrower, isSetApart } = upper;
  if (isNarrower) return false;
  const [top] = header.above;
  const followsTitle = top.filled.length === 1 || opensPreamble(firstTextOf(top));
  const isNameAndValue = upper.row.filled.length === 2 && !isLikeTheData(upper);
  return !(followsTitle && isNameAndValue && isSetApart);
}

/** The first row of several cells labels the values as well as the later one does, which has no common heading. */
function isTheHeaderItself({ row, header, labelsGained }: UpperRow): boolean {
  if (row !== header.above.find(({ filled }) => filled.length > 1)) return false;
  const areLabels = !holdsValues(row) || headsByYear(row);
  return areLabels && labelsGained <= 0 && header.labelsOverValues > 0 && header.row.commonHeadings === 0;
}

function hasMoreHeadings({ headingsGained }: UpperRow): boolean {
  return headingsGained < 0;
}

function isHeaderPlain({ header, headingsGained }: UpperRow): boolean {
  return headingsGained > 0 && isMostlyHeadings(header.row);
}

function headsByYear(row: TopRow): boolean {
  return row.filled.filter((column) => isYear(row.cells[column]) || row.kindAt(column) === "date").length > 1;
}

function endsInColon(row: TopRow): boolean {
  return firstTextOf(row).trimEnd().endsWith(":");
}

function firstTextOf({ cells, filled }: TopRow): string {
  return textOf(cells[filled[0]]);
}
