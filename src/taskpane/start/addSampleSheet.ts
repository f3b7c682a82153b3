/** Puts the sample orders on a new sheet, and selects a region so that a wizard starts from that column. */
import { formatAt } from "../../steps/plan/plan";
import { firstCellOf } from "../../workbook/area";
import { type Job, stopIfCancelled } from "../../workbook/blocks";
import { unusedName } from "../../workbook/sheetNames";
import type { Workbook } from "../../workbook/workbook";
import { looksOf } from "../insert/looks";
import { REGION_COLUMN, SAMPLE_ORDERS } from "./sampleOrders";

/** Not by `insert`, which hands the keyboard to the sheet when the next click is in the pane. */
export async function addSampleSheet(workbook: Workbook, job: Job): Promise<void> {
  job.report("Adding the sample orders");
  const { cells } = SAMPLE_ORDERS;
  const formats = cells.map((line, row) => line.map((_, column) => formatAt(SAMPLE_ORDERS, cells, row, column)));
  const sheet = unusedName("Sample orders", await workbook.sheetNames());
  const area = { sheet, top: 0, left: 0, rows: cells.length, columns: cells[0].length };
  await workbook.edit(async (editor) => {
    await editor.addSheet(sheet);
    await editor.put(area, cells, formats);
    stopIfCancelled(job);
    await editor.style(looksOf(SAMPLE_ORDERS, area, 0));
  });
  await workbook.select({ ...firstCellOf(area), top: 1, left: REGION_COLUMN });
}
