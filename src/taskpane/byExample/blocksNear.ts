/** Finds the other blocks of filled cells around a block, without reading the whole sheet. */

import { isBlank, nextTurn } from "../../functions/forPane";
import { type Area, bottomOf, contains, firstCellOf, overlap, rightOf } from "../../workbook/area";
import type { Workbook } from "../../workbook/workbook";
import { isResult } from "../source/isResult";

/** About a screen in each direction. */
const REACH = { rows: 40, columns: 30 };
/** Each costs a request or two. */
const MOST_BLOCKS = 12;

/** Sheetsift's own results are left out. */
export async function blocksNear(workbook: Workbook, block: Area): Promise<Area[]> {
  const used = await workbook.usedArea(block.sheet);
  const seen = [block];
  const found: Area[] = [];
  for (const window of used ? windowsAround(block, used) : []) {
    for (const cell of await filledCellsIn(workbook, window)) {
      if (seen.length > MOST_BLOCKS) return found;
      if (seen.some((area) => contains(area, cell))) continue;
      const region = await workbook.regionAround(cell);
      seen.push(region);
      await nextTurn();
      // A result may stand under a caption.
      const lastRow = { ...cell, top: bottomOf(region) - 1 };
      if (!overlap(region, block) && !(await isResult(workbook, lastRow))) found.push(region);
    }
  }
  return found;
}

/** To the right, below, to the left and above, and then the sheet's first cells. */
function windowsAround(block: Area, used: Area): Area[] {
  const beside = { ...block, top: block.top - REACH.rows, rows: 2 * REACH.rows, columns: REACH.columns };
  const inLine = { ...block, ...REACH };
  return [
    { ...beside, left: rightOf(block) },
    { ...inLine, top: bottomOf(block) },
    { ...beside, left: block.left - REACH.columns },
    { ...inLine, top: block.top - REACH.rows },
    { ...used, ...REACH },
  ].flatMap((window) => overlap(window, used) ?? []);
}

async function filledCellsIn(workbook: Workbook, area: Area): Promise<Area[]> {
  const cellAt = (down: number, across: number) => ({
    ...firstCellOf(area),
    top: area.top + down,
    left: area.left + across,
  });
  const rows = await workbook.read(area);
  return rows.flatMap((row, down) => row.flatMap((cell, across) => (isBlank(cell) ? [] : cellAt(down, across))));
}
