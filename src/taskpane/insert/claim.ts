/** Finds a place for a result, and asks before anything is covered. */

import { LIMITS } from "../../functions/forPane";
import { callsSift } from "../../sharing/siftFormulas";
import {
  type Area,
  around,
  bottomOf,
  contains,
  firstCellOf,
  fullAddressOf,
  overlap,
  rightOf,
} from "../../workbook/area";
import { inBlocks, type Job } from "../../workbook/blocks";
import { Problem } from "../../workbook/problems";
import type { Spill, Workbook } from "../../workbook/workbook";

export interface Destination {
  /** Null for a new sheet. */
  readonly cell: Area | null;
  /** What to call a new sheet. */
  readonly newSheet: string;
  /** The data that the result comes from, which it must never cover. */
  readonly sources?: readonly Area[];
  /** The formula in the cell is the one being edited, and goes without a question. */
  readonly replacesFormula?: boolean;
  /** Cells that the user has chosen to replace, which go without a question too. */
  readonly replaces?: Area | null;
}

/** Why an area may not be the place for a result. */
export interface Obstacle {
  readonly kind: "filledCells" | "hiddenRows";
  readonly area: Area;
}

export type Answer = "replace" | "elsewhere" | "newSheet" | "cancel";

export interface InsertJob extends Job {
  readonly ask: (obstacle: Obstacle) => Promise<Answer>;
}

export interface Claim {
  readonly area: Area;
  /** An earlier result that starts at the same cell, and is cleared whole. */
  readonly earlier: Area | null;
  readonly hasFilledCells: boolean;
}

/** Values leave no record of their extent, and may have blank rows inside. */
const insertedValues = new Map<string, Area>();

export function noteInsertedValues(area: Area): void {
  insertedValues.set(fullAddressOf(firstCellOf(area)), area);
}

/** Checks that an area can be written, and moves it if the user wants that. Null stands for a new sheet. */
export async function claim(
  workbook: Workbook,
  area: Area,
  destination: Destination,
  job: InsertJob,
): Promise<Claim | null> {
  const { sources = [], replacesFormula, replaces = null } = destination;
  if (await workbook.isProtected(area.sheet)) throw new Problem("protected");
  if (bottomOf(area) > LIMITS.rows || rightOf(area) > LIMITS.columns) throw new Problem("offSheet");
  // Values written across filtered rows can land in the wrong cells, and part of any result would be hidden.
  if (await workbook.hasHiddenRows(area)) {
    if ((await job.ask({ kind: "hiddenRows", area })) === "newSheet") return null;
    throw new Problem("cancelled");
  }
  const used = await workbook.usedArea(area.sheet);
  const spill = replacesFormula ? await spillFrom(workbook, area) : null;
  let earlier = spill && callsSift(spill.formula) ? spill.area : replaces;
  const isFilled = await hasFilledCells(workbook, overlap(area, used), earlier, job);
  if (used && isFilled) {
    earlier ??= await earlierResultAt(workbook, area, sources);
    const answer = await job.ask({ kind: "filledCells", area: earlier ? around(area, earlier) : area });
    if (answer === "cancel") throw new Problem("cancelled");
    if (answer === "elsewhere")
      return claim(workbook, { ...area, left: rightOf(used) + 1 }, { ...destination, replaces: null }, job);
  }
  if (sources.some((source) => overlap(area, source))) throw new Problem("overSource");
  if (await workbook.tableAt(earlier ? around(area, earlier) : area)) throw new Problem("inTable");
  return { area, earlier, hasFilledCells: isFilled };
}

async function spillFrom(workbook: Workbook, area: Area): Promise<Spill | null> {
  const spill = await workbook.spillAt(firstCellOf(area)).catch(() => null);
  return spill && startTogether(spill.area, area) ? spill : null;
}

async function earlierResultAt(workbook: Workbook, area: Area, sources: readonly Area[]): Promise<Area | null> {
  const spill = await spillFrom(workbook, area);
  if (spill) return spill.area;
  const region = await workbook.regionAround(firstCellOf(area));
  const inserted = insertedValues.get(fullAddressOf(firstCellOf(area)));
  const block = startTogether(region, area) ? around(region, inserted ?? region) : inserted;
  const isClearable =
    block && !sources.some((source) => overlap(block, source)) && !(await workbook.hasHiddenRows(block));
  return isClearable ? block : null;
}

function startTogether(a: Area, b: Area): boolean {
  return a.top === b.top && a.left === b.left;
}

async function hasFilledCells(workbook: Workbook, area: Area | null, except: Area | null, job: Job): Promise<boolean> {
  let found = false;
  const check = async (block: Area) => {
    const isExcepted = (down: number, across: number) =>
      except && contains(except, { ...firstCellOf(block), top: block.top + down, left: block.left + across });
    found ||= (await workbook.read(block)).some((row, down) =>
      row.some((cell, across) => cell !== null && !isExcepted(down, across)),
    );
  };
  if (area) await inBlocks(area, "Checking", job, check);
  return found;
}

/** The cell to the right of some areas and of any data that touches them, a column apart. */
export async function cellBeside(workbook: Workbook, areas: readonly Area[], top: number): Promise<Area> {
  const [first] = areas;
  let left = 0;
  for (const area of areas.filter(({ sheet }) => sheet === first.sheet)) {
    const region = await workbook.regionAround({
      ...firstCellOf(area),
      top: area === first ? Math.max(top, area.top) : area.top,
      left: rightOf(area) - 1,
    });
    left = Math.max(left, rightOf(area) + 1, rightOf(region) + 1);
  }
  return { ...firstCellOf(first), top, left };
}
