import { isBlank } from "../../functions/forPane";
import { type Area, around, bottomOf, firstCellOf, overlap } from "../../workbook/area";
import type { Workbook } from "../../workbook/workbook";
import { isResult } from "./isResult";

/** How far past an area's end data is looked for, and through how many such gaps. */
const REACH = { rows: 10, gaps: 30 };

/** An area with the blocks of like rows that lie above and below it in the same columns; null if there are none. */
export async function withLikeRows(workbook: Workbook, area: Area, used: Area): Promise<Area | null> {
  let grown = area;
  for (const isBelow of [true, false]) {
    for (let gaps = 0; gaps < REACH.gaps; gaps++) {
      const block = await nextBlock(workbook, grown, used, isBelow);
      if (!block) break;
      grown = around(grown, block);
    }
  }
  return grown === area ? null : grown;
}

async function nextBlock(workbook: Workbook, area: Area, used: Area, isBelow: boolean): Promise<Area | null> {
  const strip = overlap({ ...area, top: isBelow ? bottomOf(area) : area.top - REACH.rows, rows: REACH.rows }, used);
  if (!strip) return null;
  const rows = await workbook.read(strip);
  // A title or a footnote fills few of the columns.
  const likeRows = rows.flatMap((row, at) =>
    row.filter((cell) => !isBlank(cell)).length > area.columns / 2 ? [at] : [],
  );
  if (likeRows.length < (isBelow ? 1 : 2)) return null;
  const nearest = likeRows[isBelow ? 0 : likeRows.length - 1];
  const left = strip.left + rows[nearest].findIndex((cell) => !isBlank(cell));
  const cell = { ...firstCellOf(strip), top: strip.top + nearest, left };
  // A result may stand there, under a caption or not.
  for (const top of [cell.top, cell.top + 1]) if (await isResult(workbook, { ...cell, top })) return null;
  const region = await workbook.regionAround(cell);
  return { ...region, left: area.left, columns: area.columns };
}
