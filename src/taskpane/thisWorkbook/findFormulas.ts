/** Finds every formula in a workbook without reading the cells that are far from one. */

import { type Area, firstCellOf } from "../../workbook/area";
import { inBlocks, type Job, stopIfCancelled } from "../../workbook/blocks";
import type { Workbook } from "../../workbook/workbook";

export interface FormulaCell {
  readonly cell: Area;
  readonly formula: string;
}

/** An area of this many cells is read rather than halved again. */
const FEW_CELLS = 20_000;

/** Sheet by sheet, and down each column. */
export async function findFormulas(workbook: Workbook, job: Job): Promise<FormulaCell[]> {
  const sheets = await workbook.sheetNames();
  const found: FormulaCell[][] = [];
  for (const [at, sheet] of sheets.entries()) {
    const sheetJob = { ...job, report: () => job.report("Looking for formulas", at / sheets.length) };
    const used = await workbook.usedArea(sheet);
    const formulas = used ? await formulasIn(workbook, used, sheetJob) : [];
    found.push(formulas.sort((a, b) => a.cell.left - b.cell.left || a.cell.top - b.cell.top));
  }
  return found.flat();
}

async function formulasIn(workbook: Workbook, area: Area, job: Job): Promise<FormulaCell[]> {
  stopIfCancelled(job);
  if (!(await workbook.mayHaveFormulas(area))) return [];
  if (area.rows * area.columns > FEW_CELLS) {
    const [first, second] = halvesOf(area);
    return [...(await formulasIn(workbook, first, job)), ...(await formulasIn(workbook, second, job))];
  }
  const found: FormulaCell[] = [];
  await inBlocks(area, "Reading", job, async (block) => {
    for (const [down, row] of (await workbook.readFormulas(block)).entries()) {
      for (const [across, formula] of row.entries()) {
        if (!formula) continue;
        found.push({ cell: { ...firstCellOf(block), top: block.top + down, left: block.left + across }, formula });
      }
    }
  });
  return found;
}

/** Columns first, as formulas tend to fill a few of them from top to bottom. */
function halvesOf(area: Area): [Area, Area] {
  if (area.columns > 1) {
    const columns = Math.ceil(area.columns / 2);
    return [
      { ...area, columns },
      { ...area, left: area.left + columns, columns: area.columns - columns },
    ];
  }
  const rows = Math.ceil(area.rows / 2);
  return [
    { ...area, rows },
    { ...area, top: area.top + rows, rows: area.rows - rows },
  ];
}
