/** Decides how many empty rows under plain cells a formula takes in, for the rows that will be added. */

import { hasContent, LIMITS } from "../../functions/forPane";
import { type Area, bottomOf, overlap, SHEET_SIZE } from "../../workbook/area";
import { readInBlocks, unwatchedJob } from "../../workbook/blocks";
import type { Workbook } from "../../workbook/workbook";

/** Past this, Excel on the web may answer a custom function with #CALC!. */
export const WEB_FORMULA_CELLS = 10_000;
/** The least room, and what the range's last row is rounded up to. */
const ROUND_ROWS = 100;

/** About as many rows again, but none of another block, and no more than the host calculates. */
export async function spareRowsUnder(workbook: Workbook, area: Area): Promise<number> {
  const lastRow = Math.ceil((bottomOf(area) + Math.max(ROUND_ROWS, area.rows)) / ROUND_ROWS) * ROUND_ROWS;
  const fitsTheWeb = workbook.host.isWeb && area.rows * area.columns <= WEB_FORMULA_CELLS;
  const mostRows = Math.floor((fitsTheWeb ? WEB_FORMULA_CELLS : LIMITS.inputCells) / area.columns);
  const wanted = Math.min(lastRow, SHEET_SIZE.rows, area.top + mostRows) - bottomOf(area);
  return emptyRowsUnder(workbook, area, wanted);
}

/** Counts no further than `most`. */
export async function emptyRowsUnder(workbook: Workbook, area: Area, most: number): Promise<number> {
  const below = overlap({ ...area, top: bottomOf(area), rows: most }, await workbook.usedArea(area.sheet));
  if (!below) return Math.max(0, most);
  const filled = (await readInBlocks(workbook, below, unwatchedJob())).findIndex(hasContent);
  return filled < 0 ? most : below.top + filled - bottomOf(area);
}
