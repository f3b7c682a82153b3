/** Writes results into the workbook, whole or not at all. */

import { formatAt } from "../../steps/plan/plan";
import { addressOf, type Area, contains, firstCellOf, rightOf } from "../../workbook/area";
import { inBlocks, type Job, stopIfCancelled } from "../../workbook/blocks";
import { errorNameOf, onceCalculated } from "../../workbook/calculation";
import { GENERAL } from "../../workbook/formats";
import { Problem, type ProblemKind } from "../../workbook/problems";
import { unusedName } from "../../workbook/sheetNames";
import type { CellValue, Editor, Looks, Workbook } from "../../workbook/workbook";
import { claim, type Destination, type InsertJob, noteInsertedValues } from "./claim";
import { type FormattedCells, freeRowsBelow, looksOf } from "./looks";

/** A result that is ready to go into the workbook. */
export interface Insertion extends FormattedCells {
  /** Insert this formula instead of the cells. It is spelled for where it and the results beside it land. */
  readonly formulaFor?: (sheet: string, blocks: readonly Area[]) => string;
  /** The formula fills this many rows more, with blanks for now. */
  readonly spareRows?: number;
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

/** Between results side by side, so that each can gain a column or two. */
const GAP_COLUMNS = 3;

export function insert(
  workbook: Workbook,
  insertion: Insertion,
  destination: Destination,
  job: InsertJob,
): Promise<Inserted> {
  return insertSideBySide(workbook, [insertion], destination, job);
}

/** What is reported and selected afterwards is the last of them. */
export async function insertSideBySide(
  workbook: Workbook,
  insertions: readonly Insertion[],
  destination: Destination,
  job: InsertJob,
): Promise<Inserted> {
  const size = {
    rows: Math.max(...insertions.map(({ cells, spareRows = 0 }) => cells.length + spareRows)),
    columns: insertions.reduce((columns, { cells }) => columns + GAP_COLUMNS + cells[0].length, -GAP_COLUMNS),
  };
  const claimed = destination.cell && (await claim(workbook, { ...destination.cell, ...size }, destination, job));
  const whole = claimed?.area ?? {
    sheet: unusedName(destination.newSheet, await workbook.sheetNames()),
    top: 0,
    left: 0,
    ...size,
  };
  const areas = areasOf(insertions, whole);
  const formulas = insertions.map(({ formulaFor }) => formulaFor?.(whole.sheet, areas));
  if (formulas.some((formula) => formula && formula.length > LONGEST_FORMULA)) throw new Problem("formulaTooLong");
  const looks: Looks[] = [];
  for (const [at, area] of areas.entries())
    looks.push(looksOf(insertions[at], area, formulas[at] ? await freeRowsBelow(workbook, area, claimed) : 0));

  let isStillCalculating = false;
  await workbook.edit(async (editor) => {
    if (!claimed) await editor.addSheet(whole.sheet);
    else if (await editor.hasMergedCells(whole)) throw new Problem("merged");
    if (claimed?.earlier) await clear(editor, claimed.earlier, job);
    // Cells that the user agreed to replace may lie where a result has yet to grow.
    if (claimed?.hasFilledCells && !contains(areas[0], whole)) await clear(editor, whole, job);
    for (const [at, insertion] of insertions.entries()) {
      const [area, formula, { cells }] = [areas[at], formulas[at], insertion];
      const cellAt: At<CellValue> = (row, column) => (formula ? null : cells[row][column]);
      await write(editor, area, cellAt, (row, column) => formatAt(insertion, cells, row, column), job);
      if (formula) isStillCalculating = await enterFormula(editor, firstCellOf(area), formula, job);
    }
    stopIfCancelled(job);
    // From here on the result is in, so what fails is not reported as a failed insert.
    for (const look of looks) await editor.style(look).catch(() => {});
  });
  const area = areas[areas.length - 1];
  if (!formulas[0]) noteInsertedValues(area);
  await workbook
    .select(firstCellOf(area))
    .then(() => workbook.focusSheet())
    .catch(() => {});
  return { area, isStillCalculating };
}

function areasOf(insertions: readonly Insertion[], whole: Area): Area[] {
  let left = whole.left;
  return insertions.map(({ cells }) => {
    const area = { ...whole, left, rows: cells.length, columns: cells[0].length };
    left = rightOf(area) + GAP_COLUMNS;
    return area;
  });
}

function clear(editor: Editor, area: Area, job: Job): Promise<void> {
  return write(
    editor,
    area,
    () => null,
    () => GENERAL,
    job,
  );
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
  const look = () => editor.valueIn(cell).catch(() => null);
  const value = await onceCalculated(look, CALCULATION_WAIT_MS, job);
  const problem = FORMULA_PROBLEMS.get(errorNameOf(value));
  if (problem) throw new Problem(problem);
  return value === null;
}
