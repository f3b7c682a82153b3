import { callsSift } from "../../sharing/siftFormulas";
import type { Area } from "../../workbook/area";
import type { Workbook } from "../../workbook/workbook";

/** Whether a SIFT formula fills a cell. */
export async function isResult(workbook: Workbook, cell: Area): Promise<boolean> {
  const spill = await workbook.spillAt(cell).catch(() => null);
  return callsSift(spill?.formula ?? "");
}
