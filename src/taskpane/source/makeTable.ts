/** Turns plain cells into an Excel table, which a formula follows however long it gets. */

import { allExtraRows } from "../../functions/forPane";
import { NO_COLUMN, type Source } from "../../steps/table/source";
import type { Area } from "../../workbook/area";
import type { Job } from "../../workbook/blocks";
import { Problem } from "../../workbook/problems";
import type { Workbook } from "../../workbook/workbook";
import { loadArea } from "./loadSource";

/** The header and the data, without titles and closing totals. Null if the source would not make a good table. */
export function tableAreaOf(source: Source): Area | null {
  const { area, headerRow, extraRows, table, spill, withMoreData } = source;
  const end = extraRows.firstClosing < 0 ? area.rows : extraRows.firstClosing;
  const hasInnerExtras = allExtraRows(extraRows).some((row) => row < end);
  if (table || spill || withMoreData || hasInnerExtras || headerRow < 0 || end - headerRow < 2) return null;
  return { ...area, top: area.top + headerRow, rows: end - headerRow };
}

export async function makeTable(workbook: Workbook, area: Area, job: Job): Promise<Source> {
  if (await workbook.isProtected(area.sheet)) throw new Problem("protected");
  await workbook.edit((editor) => editor.addTable(area));
  return loadArea(workbook, area, { selected: NO_COLUMN }, job);
}
