import { isBlank, LIMITS } from "../../functions/forPane";
import { isDecisionSheet } from "../../steps/expression/decisions";
import { keyOf } from "../../steps/table/columns";
import type { Source } from "../../steps/table/source";
import { type Area, firstCellOf, overlap, rightOf } from "../../workbook/area";
import type { Workbook } from "../../workbook/workbook";
import { isResult } from "./isResult";

/** Having the selected column's heading counts for more than anything else. */
const SELECTED_MERIT = 2;
const LOOKED_AT = { sheets: 12, rows: 12, columns: 100 };

/** A first guess at the table to compare a source with: the next block to its right, or else a sheet that shares headings with it. */
export async function likelySecondTable(
  workbook: Workbook,
  source: Source,
  wantsSameColumns: boolean,
): Promise<Area | null> {
  return (await blockToTheRight(workbook, source)) ?? (await sheetWithLikeHeadings(workbook, source, wantsSameColumns));
}

async function blockToTheRight(workbook: Workbook, { area, headerRow }: Source): Promise<Area | null> {
  const row = {
    ...area,
    top: area.top + Math.max(0, headerRow),
    rows: 1,
    left: rightOf(area),
    columns: LIMITS.columns,
  };
  const strip = overlap(row, await workbook.usedArea(area.sheet));
  const across = strip ? (await workbook.read(strip))[0].findIndex((cell) => !isBlank(cell)) : -1;
  if (!strip || across <= 0) return null;
  const cell = { ...firstCellOf(strip), left: strip.left + across };
  return (await isResult(workbook, cell)) ? null : cell;
}

async function sheetWithLikeHeadings(
  workbook: Workbook,
  { area, cells, headerRow, choices }: Source,
  wantsSameColumns: boolean,
): Promise<Area | null> {
  const selected = keyOf(cells[headerRow]?.[choices.selected?.column ?? -1] ?? null);
  const headings = new Set(cells[headerRow]?.filter((cell) => !isBlank(cell)).map(keyOf));
  const others = (await workbook.sheetNames()).filter((name) => name !== area.sheet && !isDecisionSheet(name));
  let best: Area | null = null;
  let most = 0;
  for (const sheet of headings.size > 0 ? others.slice(-LOOKED_AT.sheets) : []) {
    const used = await workbook.usedArea(sheet);
    if (!used || (await isResult(workbook, firstCellOf(used)))) continue;
    const rows = await workbook.read({
      ...used,
      rows: Math.min(used.rows, LOOKED_AT.rows),
      columns: Math.min(used.columns, LOOKED_AT.columns),
    });
    // Of equals, the last sheet and its first row win.
    for (const [down, row] of [...rows.entries()].reverse()) {
      const shared = new Set(row.map(keyOf).filter((key) => headings.has(key)));
      // A table with the same columns has nothing to bring across.
      const likeness = shared.size / headings.size;
      const fitness = wantsSameColumns ? likeness : Number(likeness <= 0.5);
      const merit = fitness + (shared.has(selected) ? SELECTED_MERIT : 0);
      if (shared.size === 0 || merit < most) continue;
      most = merit;
      best = {
        ...firstCellOf(used),
        top: used.top + down,
        left: used.left + row.findIndex((cell) => shared.has(keyOf(cell))),
      };
    }
  }
  return best;
}
