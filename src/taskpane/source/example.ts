/** Reads the rows that the user has typed to show the result they want. */

import { hasContent, isBlank, LIMITS, textOf } from "../../functions/forPane";
import { type Area, contains, firstCellOf, overlap } from "../../workbook/area";
import { type Job, readInBlocks } from "../../workbook/blocks";
import { Problem } from "../../workbook/problems";
import type { Cells, Workbook } from "../../workbook/workbook";

/** Cells just as they are: nothing in them is taken for a title or a total. */
export interface Example {
  readonly area: Area;
  readonly cells: Cells;
  /** Whether it is a whole block of filled cells, and so grows with what is typed at its edges. */
  readonly isBlock: boolean;
}

/** The selected range, or the block around one cell. Null if it is empty. */
export async function exampleAt(workbook: Workbook, selection: Area, job: Job): Promise<Example | null> {
  const isOneCell = selection.rows * selection.columns === 1;
  const filled = await filledPartOf(workbook, isOneCell ? await workbook.regionAround(selection) : selection, job);
  if (!filled) return null;
  const isBlock = isOneCell || contains(filled.area, await workbook.regionAround(firstFilledCellOf(filled)));
  return { ...filled, isBlock };
}

/** Null if it has been cleared. */
export async function reloadExample(workbook: Workbook, example: Example, job: Job): Promise<Example | null> {
  const filled = await filledPartOf(workbook, example.area, job);
  if (!filled) return null;
  // Cells of a selected range may have a blank row between them, which must not cut it short.
  const block = example.isBlock ? await exampleAt(workbook, firstFilledCellOf(filled), job) : null;
  return block && contains(block.area, filled.area) ? block : { ...filled, isBlock: example.isBlock };
}

/** Whether the sheet still holds just these cells there. */
export async function isUntouched(workbook: Workbook, { area, cells }: Example, job: Job): Promise<boolean> {
  const textsOf = (rows: Cells) => JSON.stringify(rows.map((row) => row.map(textOf)));
  return textsOf(await readInBlocks(workbook, area, job)) === textsOf(cells);
}

type Filled = Pick<Example, "area" | "cells">;

/** Without the empty rows and columns at its edges. */
async function filledPartOf(workbook: Workbook, wanted: Area, job: Job): Promise<Filled | null> {
  const used = overlap(wanted, await workbook.usedArea(wanted.sheet));
  if (!used) return null;
  if (used.rows * used.columns > LIMITS.inputCells) throw new Problem("tooManyCells");
  const read = await readInBlocks(workbook, used, job);
  const filledRows = read.map(hasContent);
  if (!filledRows.includes(true)) return null;
  const filledColumns = read[0].map((_, across) => read.some((row) => !isBlank(row[across])));
  const [top, left] = [filledRows.indexOf(true), filledColumns.indexOf(true)];
  const cells = read
    .slice(top, filledRows.lastIndexOf(true) + 1)
    .map((row) => row.slice(left, filledColumns.lastIndexOf(true) + 1));
  const area = { ...used, top: used.top + top, left: used.left + left, rows: cells.length, columns: cells[0].length };
  return { area, cells };
}

function firstFilledCellOf({ area, cells }: Filled): Area {
  return { ...firstCellOf(area), left: area.left + cells[0].findIndex((cell) => !isBlank(cell)) };
}
