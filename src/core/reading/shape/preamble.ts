import { textOf } from "../../cells/cell";
import { opensPreamble } from "../knowledge/labels";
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
  const topHeadings = above[0].commonHeadings;
  if (header.commonHeadings > topHeadings) return true;
  if (row.recursIn(body.rows, column) || (body.isTyped(column) && body.fits(row))) return false;
  if (contrast > 0 && topHeadings === 0) return true;

  // Nothing marks the row below as a header, so this may be a list beside a column that is seldom filled.
  const alike = (rows: readonly TopRow[]) => rows.filter((other) => other.fillsAs(row)).length;
  const [alikeAbove, alikeBelow] = [alike(above.slice(1)), alike(body.rows)];
  if (topHeadings > 0) return alikeAbove + alikeBelow === 0 && body.rows.length > 0;
  if (above.length === 1 && hasGapAbove(header, row)) return true;
  if (alikeBelow === 0 && body.rows.length > 0) return contrast > 0 || alikeAbove < 2;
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
  if (2 * row.filled.length <= header.filled.length && (contrast > 0 || hasMoreHeadings || row.filled[0] === 0))
    return true;
  if (row.commonHeadings > header.commonHeadings) return false;
  const gain = contrast - body.contrastOf(row);
  if (gain >= (isNarrower ? 1 : 2) && !headsByYear(row)) return true;
  if (isSetApart && contrast > 0 && contrast === typedColumnsOf(header, body)) return true;
  return isPlainlyAHeader && (contrast > 0 || isSetApart || isNarrower || holdsValues(row));
}

function headsByYear(row: TopRow): boolean {
  return row.filled.filter((column) => isYear(row.cells[column]) || row.lookAt(column) === "date").length > 1;
}

function endsInColon({ cells, filled }: TopRow): boolean {
  return textOf(cells[filled[0]]).trimEnd().endsWith(":");
}
