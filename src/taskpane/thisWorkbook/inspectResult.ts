/** Says what a result does, and whether it still shows what its data gives. */

import { hasContent, isError } from "../../functions/forPane";
import { asTypedSift } from "../../sharing/siftFormulas";
import { keyOf } from "../../steps/table/columns";
import { firstCellOf } from "../../workbook/area";
import { type Job, readInBlocks, stopIfCancelled } from "../../workbook/blocks";
import type { Cells, CellValue, Workbook } from "../../workbook/workbook";
import { reopenAt } from "../source/reopen";
import type { Result } from "./findResults";
import { recalculate } from "./recalculate";

export interface Inspection {
  /** Each step in words. Empty for a formula that no wizard writes. */
  readonly steps: readonly string[];
  /** False also where only the spreadsheet could tell. */
  readonly isStale: boolean;
}

/** Excel may leave an old value in a cell that it has yet to calculate, and has no way to ask. So it is worked out again. */
export async function inspectResult(workbook: Workbook, result: Result, job: Job): Promise<Inspection> {
  const [{ area, formula }] = result.spills;
  const reopened = result.spills.length === 1 && (await reopenAt(workbook, firstCellOf(area), job).catch(() => null));
  const { states = [], isFaithful = false } = reopened || {};
  // Steps cannot be shown to give the same as a formula that has failed, but they still say what it is for.
  const steps = isFaithful || result.errors ? states.flatMap(({ plan }) => plan?.words ?? []) : [];
  let fresh = isFaithful ? states.at(-1)?.outcome?.result : undefined;
  // A limited Excel hands a typed formula other values than the cells have.
  if (!fresh && !workbook.host.isLimited)
    fresh = await recalculate(workbook, asTypedSift(formula), area.sheet, job).catch(() => undefined);
  stopIfCancelled(job);
  if (!fresh || result.errors?.isUnready) return { steps, isStale: false };
  const shown = await readInBlocks(workbook, area, job, "Checking");
  const hasFailedWhole = area.rows * area.columns === 1 && isError(shown[0][0]);
  return { steps, isStale: !hasFailedWhole && !showTheSame(shown, fresh) };
}

/** A formula also fills the empty rows that it keeps for data to come. */
function showTheSame(shown: Cells, fresh: Cells): boolean {
  const [a, b] = [shown.filter(hasContent), fresh.filter(hasContent)];
  const isSameCell = (one: CellValue, other: CellValue) =>
    one === other || (isError(one) && isError(other)) || keyOf(one) === keyOf(other);
  const isSameRow = (row: readonly CellValue[], at: number) =>
    row.length === b[at].length && row.every((cell, across) => isSameCell(cell, b[at][across]));
  return a.length === b.length && a.every(isSameRow);
}
