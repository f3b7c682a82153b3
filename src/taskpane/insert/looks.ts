import { LIMITS } from "../../functions/forPane";
import { formatAt, type ResultShape } from "../../steps/plan/plan";
import { type Area, bottomOf, overlap } from "../../workbook/area";
import { readInBlocks, unwatchedJob } from "../../workbook/blocks";
import { display, GENERAL } from "../../workbook/formats";
import type { Cells, Looks, Tints, Workbook } from "../../workbook/workbook";
import type { Claim } from "./claim";

/** The cells of a result, with their formats. */
export interface FormattedCells extends ResultShape {
  readonly cells: Cells;
}

/** A live result can grow, so this many rows under it get its formats too. */
const SPARE_ROWS = 1000;
const MEASURED_ROWS = 300;
const WIDEST = 50;
/** Room for a number to gain digits without turning into ####. */
const SLACK = 2;

/** How many of the spare rows under a result hold nothing of the user's. */
export async function freeRowsBelow(workbook: Workbook, area: Area, claimed: Claim | null): Promise<number> {
  const below = { ...area, top: bottomOf(area), rows: Math.min(SPARE_ROWS, LIMITS.rows - bottomOf(area)) };
  const used = claimed && overlap(below, await workbook.usedArea(area.sheet));
  if (!used) return below.rows;
  const earlierEnd = claimed.earlier ? bottomOf(claimed.earlier) : 0;
  const rows = await readInBlocks(workbook, used, unwatchedJob());
  const filled = rows.findIndex((row, down) => used.top + down >= earlierEnd && row.some((cell) => cell !== null));
  return filled < 0 ? below.rows : used.top + filled - below.top;
}

export function looksOf(insertion: FormattedCells, area: Area, rowsBelow: number): Looks {
  const { cells, hasHeader, formats } = insertion;
  const columns = cells[0].map((_, column) => ({
    area: { ...area, top: bottomOf(area), rows: rowsBelow, left: area.left + column, columns: 1 },
    format: formats[Math.min(column, formats.length - 1)],
  }));
  return {
    firstRow: { ...area, rows: 1 },
    isBold: hasHeader,
    widths: cells[0].map((_, column) => widthNeeded(insertion, column)),
    formats: rowsBelow > 0 ? columns.filter(({ format }) => format !== GENERAL) : [],
    tints: tintsOf(insertion, { ...area, rows: area.rows + rowsBelow }),
  };
}

function tintsOf({ tints, cells }: FormattedCells, area: Area): Tints | undefined {
  const place = tints ? cells[0].indexOf(tints.heading) : -1;
  return tints && place >= 0 ? { area, column: area.left + place, colours: tints.colours } : undefined;
}

/** Measures the first rows, and those with the highest and the lowest number. */
function widthNeeded(insertion: FormattedCells, column: number): number {
  const { cells } = insertion;
  const numberAt = (row: number) => (typeof cells[row][column] === "number" ? cells[row][column] : 0);
  let [highest, lowest] = [0, 0];
  for (let row = 1; row < cells.length; row++) {
    if (numberAt(row) > numberAt(highest)) highest = row;
    if (numberAt(row) < numberAt(lowest)) lowest = row;
  }
  const rows = [...cells.slice(0, MEASURED_ROWS).keys(), highest, lowest];
  const lengths = rows.map((row) => display(cells[row][column], formatAt(insertion, cells, row, column)).length);
  return Math.min(WIDEST, Math.max(...lengths) + SLACK);
}
