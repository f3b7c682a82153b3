import { LIMITS } from "../../functions/forPane";
import { addressOf, type Area, firstCellOf, overlap, rightOf } from "../workbook/area";
import { inBlocks, type Job, stopIfCancelled } from "../workbook/blocks";
import { BUSY, onceCalculated } from "../workbook/calculation";
import { Problem, type ProblemKind } from "../workbook/problems";
import type { Cells, Editor, Workbook } from "../workbook/workbook";

/** A result that is ready to go into the workbook. */
export interface Insertion {
  readonly cells: Cells;
  formatAt(row: number, column: number): string;
  /** Insert this formula, spelt for the sheet that it lands on, instead of the cells. */
  readonly formulaFor?: (sheet: string) => string;
}

export interface Destination {
  /** Null for a new sheet. */
  readonly cell: Area | null;
  /** What to call a new sheet. */
  readonly newSheet: string;
}

export interface Inserted {
  readonly area: Area;
  readonly isStillCalculating: boolean;
}

/** Why an area may not be the place for a result. */
export interface Obstacle {
  readonly kind: "filledCells" | "hiddenRows";
  readonly area: Area;
}

export type Answer = "replace" | "elsewhere" | "newSheet" | "cancel";
export type Ask = (obstacle: Obstacle) => Promise<Answer>;

export const LONGEST_FORMULA = 8192;
const CALCULATION_WAIT_MS = 5000;
const FORMULA_PROBLEMS = new Map<string | null, ProblemKind>([
  ["#SPILL!", "blockedSpill"],
  ["#CALC!", "notCalculated"],
  ["#NAME?", "functionsMissing"],
]);

export interface InsertJob extends Job {
  readonly ask: Ask;
}

/** Inserts a result whole or not at all, and returns where it went. */
export async function insert(
  workbook: Workbook,
  insertion: Insertion,
  destination: Destination,
  job: InsertJob,
): Promise<Inserted> {
  const { cells, formulaFor } = insertion;
  const size = { rows: cells.length, columns: cells[0].length };
  const claimed = destination.cell && (await claim(workbook, { ...destination.cell, ...size }, job));
  const area = claimed ?? {
    sheet: unusedName(destination.newSheet, await workbook.sheetNames()),
    top: 0,
    left: 0,
    ...size,
  };
  const formula = formulaFor?.(area.sheet);
  if (formula && formula.length > LONGEST_FORMULA) throw new Problem("formulaTooLong");

  let isStillCalculating = false;
  await workbook.edit(async (editor) => {
    if (!claimed) await editor.addSheet(area.sheet);
    else if (await editor.hasMergedCells(area)) throw new Problem("merged");
    await inBlocks(area, "Writing", job, (block, offset) => {
      const rows = cells.slice(offset, offset + block.rows);
      const formats = rows.map((row, down) => row.map((_, across) => insertion.formatAt(offset + down, across)));
      return editor.put(block, formula ? rows.map((row) => row.map(() => null)) : rows, formats);
    });
    if (formula) isStillCalculating = await enterFormula(editor, firstCellOf(area), formula, job);
    stopIfCancelled(job);
  });
  // The result is in, so failing to show it must not be reported as a failed insert.
  await workbook.select(firstCellOf(area)).catch(() => undefined);
  return { area, isStillCalculating };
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

/** The cell to the right of some areas and of any data that touches them, a column apart. */
export async function cellBeside(workbook: Workbook, areas: readonly Area[], top: number): Promise<Area> {
  const [first] = areas;
  let left = 0;
  for (const area of areas.filter(({ sheet }) => sheet === first.sheet)) {
    const region = await workbook.regionAround({
      ...firstCellOf(area),
      top: area === first ? top : area.top,
      left: rightOf(area) - 1,
    });
    left = Math.max(left, rightOf(area) + 1, rightOf(region) + 1);
  }
  return { ...firstCellOf(first), top, left };
}

/** Checks that an area can be written, and moves it if the user wants that. Null stands for a new sheet. */
async function claim(workbook: Workbook, area: Area, job: InsertJob): Promise<Area | null> {
  if (await workbook.isProtected(area.sheet)) throw new Problem("protected");
  if (area.top + area.rows > LIMITS.rows || rightOf(area) > LIMITS.columns) throw new Problem("offSheet");
  // Values written across filtered rows can land in the wrong cells, and part of any result would be hidden.
  if (await workbook.hasHiddenRows(area)) {
    if ((await job.ask({ kind: "hiddenRows", area })) === "newSheet") return null;
    throw new Problem("cancelled");
  }
  const used = await workbook.usedArea(area.sheet);
  if (used && (await hasFilledCells(workbook, overlap(area, used), job))) {
    const answer = await job.ask({ kind: "filledCells", area });
    if (answer === "cancel") throw new Problem("cancelled");
    if (answer === "elsewhere") return claim(workbook, { ...area, left: rightOf(used) + 1 }, job);
  }
  if (await workbook.tableAt(area)) throw new Problem("inTable");
  return area;
}

async function hasFilledCells(workbook: Workbook, area: Area | null, job: Job): Promise<boolean> {
  let found = false;
  const check = async (block: Area) => {
    found ||= (await workbook.read(block)).some((row) => row.some((cell) => cell !== null));
  };
  if (area) await inBlocks(area, "Checking", job, check);
  return found;
}

export function unusedName(wanted: string, taken: readonly string[]): string {
  const isTaken = (name: string) => taken.some((other) => other.toLowerCase() === name.toLowerCase());
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = `${wanted} ${number}`;
  return name;
}
