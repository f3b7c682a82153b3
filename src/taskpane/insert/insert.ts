import { formatAt } from "../../steps/plan/plan";
import { addressOf, type Area, firstCellOf } from "../../workbook/area";
import { inBlocks, type Job, stopIfCancelled } from "../../workbook/blocks";
import { BUSY, onceCalculated } from "../../workbook/calculation";
import { GENERAL } from "../../workbook/formats";
import { Problem, type ProblemKind } from "../../workbook/problems";
import { unusedName } from "../../workbook/sheetNames";
import type { CellValue, Editor, Workbook } from "../../workbook/workbook";
import { claim, type Destination, type InsertJob, noteInsertedValues } from "./claim";
import { type FormattedCells, freeRowsBelow, looksOf } from "./looks";

/** A result that is ready to go into the workbook. */
export interface Insertion extends FormattedCells {
  /** Insert this formula, spelled for the sheet that it lands on, instead of the cells. */
  readonly formulaFor?: (sheet: string) => string;
}

export interface Inserted {
  readonly area: Area;
  readonly isStillCalculating: boolean;
}

export const LONGEST_FORMULA = 8192;
const CALCULATION_WAIT_MS = 5000;
const FORMULA_PROBLEMS = new Map<string | null, ProblemKind>([
  ["#SPILL!", "blockedSpill"],
  ["#CALC!", "notCalculated"],
  ["#NAME?", "functionsMissing"],
]);

/** Inserts a result whole or not at all. */
export async function insert(
  workbook: Workbook,
  insertion: Insertion,
  destination: Destination,
  job: InsertJob,
): Promise<Inserted> {
  const { cells, formulaFor } = insertion;
  const size = { rows: cells.length, columns: cells[0].length };
  const claimed = destination.cell && (await claim(workbook, { ...destination.cell, ...size }, destination, job));
  const area = claimed?.area ?? {
    sheet: unusedName(destination.newSheet, await workbook.sheetNames()),
    top: 0,
    left: 0,
    ...size,
  };
  const formula = formulaFor?.(area.sheet);
  if (formula && formula.length > LONGEST_FORMULA) throw new Problem("formulaTooLong");
  const rowsBelow = formula ? await freeRowsBelow(workbook, area, claimed) : 0;

  let isStillCalculating = false;
  await workbook.edit(async (editor) => {
    if (!claimed) await editor.addSheet(area.sheet);
    else if (await editor.hasMergedCells(area)) throw new Problem("merged");
    if (claimed?.earlier)
      await write(
        editor,
        claimed.earlier,
        () => null,
        () => GENERAL,
        job,
      );
    await write(
      editor,
      area,
      (row, column) => (formula ? null : cells[row][column]),
      (row, column) => formatAt(insertion, cells, row, column),
      job,
    );
    if (formula) isStillCalculating = await enterFormula(editor, firstCellOf(area), formula, job);
    stopIfCancelled(job);
    // From here on the result is in, so what fails is not reported as a failed insert.
    await editor.style(looksOf(insertion, area, rowsBelow)).catch(() => {});
  });
  if (!formula) noteInsertedValues(area);
  await workbook
    .select(firstCellOf(area))
    .then(() => workbook.focusSheet())
    .catch(() => {});
  return { area, isStillCalculating };
}

type At<T> = (row: number, column: number) => T;

function write(editor: Editor, area: Area, cellAt: At<CellValue>, formatOf: At<string>, job: Job): Promise<void> {
  return inBlocks(area, "Writing", job, (block, offset) => {
    const gridOf = <T>(at: At<T>) =>
      Array.from({ length: block.rows }, (_, down) =>
        Array.from({ length: block.columns }, (_, across) => at(offset + down, across)),
      );
    return editor.put(block, gridOf(cellAt), gridOf(formatOf));
  });
}

export function reportOf({ area, isStillCalculating }: Inserted): string {
  const report = `Inserted at ${addressOf(area)} on ${area.sheet}.`;
  return isStillCalculating ? `${report} Excel is still calculating it.` : report;
}

/** Waits a while for the result, as only that tells whether the formula works there. True if none has come yet. */
async function enterFormula(editor: Editor, cell: Area, formula: string, job: Job): Promise<boolean> {
  await editor.setFormula(cell, formula);
  job.report("Calculating");
  // Once the formula is in, a user who starts to type must not undo it.
  const look = () => editor.errorIn(cell).catch(() => BUSY);
  const error = await onceCalculated(look, CALCULATION_WAIT_MS, job);
  const problem = FORMULA_PROBLEMS.get(error);
  if (problem) throw new Problem(problem);
  return error === BUSY;
}
