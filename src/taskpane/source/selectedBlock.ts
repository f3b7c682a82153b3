/** Finds the block of cells that the user means by selecting one cell. */

import { hasContent, isBlank } from "../../functions/forPane";
import { type Area, bottomOf, firstCellOf, overlap } from "../../workbook/area";
import type { Workbook } from "../../workbook/workbook";

/** A block of no more than this may be a title, if a wider one follows within `gap` rows. */
const TITLE = { rows: 3, columns: 2, gap: 5 };

export async function blockAt(workbook: Workbook, cell: Area): Promise<Area> {
  const table = await workbook.tableAt(cell);
  if (table) return table.area;
  const region = await workbook.regionAround(cell);
  // A blank row in a formula's result does not end it.
  const spill = (await workbook.spillAt(cell).catch(() => null))?.area;
  if (spill && spill.rows > 1 && spill.top === region.top && spill.columns === region.columns) return spill;
  const isFilled = region.rows * region.columns > 1 || hasContent((await workbook.read(cell))[0]);
  return (isFilled && (await blockUnderTitle(workbook, region))) || region;
}

async function blockUnderTitle(workbook: Workbook, title: Area): Promise<Area | null> {
  if (!mayBeTitle(title)) return null;
  const used = await workbook.usedArea(title.sheet);
  const near = { ...title, top: bottomOf(title), rows: TITLE.gap, columns: title.columns + TITLE.columns };
  const strip = overlap(near, used);
  const rows = strip ? await workbook.read(strip) : [];
  const down = rows.findIndex(hasContent);
  if (!strip || down < 0) return null;
  const across = rows[down].findIndex((cell) => !isBlank(cell));
  const block = await blockAt(workbook, { ...firstCellOf(strip), top: strip.top + down, left: strip.left + across });
  const isData = block.rows > 1 && (block.columns > title.columns || title.rows * title.columns === 1);
  return isData ? block : null;
}

function mayBeTitle({ rows, columns }: Area): boolean {
  return rows <= TITLE.rows && columns <= TITLE.columns;
}
