import { textOf } from "../../cells/cell";
import { isHeadingWord, opensPreamble } from "../knowledge/headings";
import { isYear } from "./body";
import { type Candidate, typedColumnsOf } from "./candidate";
import { hasGapAbove, holdsValues, type TopRow } from "./topRows";

/** Whether a row above a possible header is a title or a preamble, and so neither data nor the header itself. */
export function isAboveTheTable(row: TopRow, candidate: Candidate): boolean {
  const isAlone = row.filled.length === 1 && candidate.row.cells.length > 1;
  return isAlone ? isTitle(row, candidate) : isPreamble(row, candidate);
}

function isTitle(row: TopRow, { row: header, above, body, contrast }: Candidate): boolean {
  const [column] = row.filled;
  const alike = (rows: readonly TopRow[]) => rows.filter((other) => other.fillsAs(row)).length;
  const [alikeAbove, alikeBelow] = [alike(above.slice(1)), alike(body.rows)];
  const isTopAHeading = above[0].filled.length === 1 && isHeadingWord(textOf(above[0].cells[column]));
  if (isHeadingWord(textOf(header.cells[column])) && !isTopAHeading) return true;
  if (row.recursIn(body.rows, column)) return false;
  if (body.isTyped(column) && body.fits(row)) return 2 * header.commonHeadings > header.filled.length;
  if (contrast > 0 && (!isTopAHeading || header.commonHeadings > 0 || body.rows.length - alikeBelow > 1)) return true;

  // Nothing marks the row below as a header, so this may be a list beside a column that is seldom filled.
  if (isTopAHeading) return alikeAbove + alikeBelow === 0 && (body.rows.length > 0 || header.commonHeadings > 0);
  if (above.length === 1 && hasGapAbove(header, row)) return true;
  if (alikeBelow === 0 && body.rows.length > 0)
    return alikeAbove < 2 || hasGapAbove(header, row) || header.commonHeadings > 0;
  return 3 * (alikeAbove + alikeBelow) <= alikeAbove + body.rows.length;
}

function isPreamble(row: TopRow, { row: header, body, contrast }: Candidate): boolean {
  const isSetApart = hasGapAbove(header, row);
  const isNarrower = row.filled.length < header.filled.length;
  const hasMoreHeadings = header.commonHeadings > row.commonHeadings;
  const isPlainlyAHeader = hasMoreHeadings && 2 * header.commonHeadings > header.filled.length;
  const isLikeData = body.fits(row) && (!isNarrower || body.rows.some((other) => other.fillsAs(row)));
  const announces = opensPreamble(textOf(row.cells[row.filled[0]])) && row.commonHeadings < row.filled.length;

  if (endsInColon(row) && !endsInColon(header) && contrast > 0) return true;
  if (isLikeData)
    return (
      (isPlainlyAHeader && (contrast > 0 || isSetApart)) ||
      (announces && (hasMoreHeadings || (isSetApart && contrast > 0)))
    );
  if (announces && (hasMoreHeadings || isSetApart || contrast > body.contrastOf(row) || holdsValues(row))) return true;
  // A header may be narrower than its rows too, as that of GROUPLIST is, so being narrow proves nothing alone.
  if (2 * row.filled.length <= header.filled.length && (contrast > 1 || isPlainlyAHeader || isSetApart)) return true;
  if (row.commonHeadings > header.commonHeadings) return false;
  const gain = contrast - body.contrastOf(row);
  if (gain >= (isNarrower ? 1 : 2) && !headsByYear(row)) return true;
  if (isSetApart && contrast > 0 && contrast === typedColumnsOf(header, body)) return true;
  return (isPlainlyAHeader && (contrast > 0 || isSetApart || isNarrower)) || (hasMoreHeadings && holdsValues(row));
}

function headsByYear(row: TopRow): boolean {
  return row.filled.filter((column) => isYear(row.cells[column]) || row.kindAt(column) === "date").length > 1;
}

function endsInColon({ cells, filled }: TopRow): boolean {
  return textOf(cells[filled[0]]).trimEnd().endsWith(":");
}
