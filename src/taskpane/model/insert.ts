import { LIMITS } from "../../functions/forPane";
import { type Area, firstCellOf, overlap, rightOf } from "../workbook/area";
import { inBlocks, type Job, stopIfCancelled } from "../workbook/blocks";
import { Problem } from "../workbook/problems";
import type { Cells, Workbook } from "../workbook/workbook";

/** A result that is ready to go into the workbook. */
export interface Insertion {
  readonly cells: Cells;
  formatAt(row: number, column: number): string;
  /** Insert this formula, spelt for the sheet that it lands on, instead of the cells. */
  readonly formulaFor?: (sheet: string) => string;
}

export type Destination = { readonly newSheet: string } | { readonly cell: Area };

export type Answer = "replace" | "elsewhere" | "cancel";
/** Asks what to do about an area that has filled cells. */
export type Ask = (area: Area) => Promise<Answer>;

export interface InsertJob extends Job {
  readonly ask: Ask;
}

/** Inserts a result whole or not at all, and returns where it went. */
export async function insert(
  workbook: Workbook,
  insertion: Insertion,
  destination: Destination,
  job: InsertJob,
): Promise<Area> {
  const { cells, formulaFor } = insertion;
  const size = { rows: cells.length, columns: cells[0].length };
  const isNew = "newSheet" in destination;
  const area = isNew
    ? { sheet: unusedName(destination.newSheet, await workbook.sheetNames()), top: 0, left: 0, ...size }
    : await claim(workbook, { ...destination.cell, ...size }, job);

  await workbook.edit(async (editor) => {
    if (isNew) await editor.addSheet(area.sheet);
    await inBlocks(area, "Writing", job, (block, offset) => {
      const rows = cells.slice(offset, offset + block.rows);
      const formats = rows.map((row, down) => row.map((_, across) => insertion.formatAt(offset + down, across)));
      return editor.put(block, formulaFor ? rows.map((row) => row.map(() => null)) : rows, formats);
    });
    if (formulaFor) await editor.setFormula(firstCellOf(area), formulaFor(area.sheet));
    stopIfCancelled(job);
  });
  // The result is in, so failing to show it must not be reported as a failed insert.
  await workbook.select(firstCellOf(area)).catch(() => undefined);
  return area;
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

/** Checks that an area can be written, and moves it past the used cells if the user wants that. */
async function claim(workbook: Workbook, area: Area, job: InsertJob): Promise<Area> {
  if (await workbook.isProtected(area.sheet)) throw new Problem("protected");
  if (area.top + area.rows > LIMITS.rows || rightOf(area) > LIMITS.columns) throw new Problem("offSheet");
  const used = await workbook.usedArea(area.sheet);
  if (used && (await hasFilledCells(workbook, overlap(area, used), job))) {
    const answer = await job.ask(area);
    if (answer === "cancel") throw new Problem("cancelled");
    if (answer === "elsewhere") return claim(workbook, { ...area, left: rightOf(used) + 1 }, job);
  }
  if (await workbook.hasMergedCells(area)) throw new Problem("merged");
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

function unusedName(wanted: string, taken: readonly string[]): string {
  const isTaken = (name: string) => taken.some((other) => other.toLowerCase() === name.toLowerCase());
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = `${wanted} ${number}`;
  return name;
}
