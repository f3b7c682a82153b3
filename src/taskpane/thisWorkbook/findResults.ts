/** Lists a workbook's Sheetsift results, with the errors that they show. */

import { BookNames } from "../../sharing/bookNames";
import { type Piece, piecesOf } from "../../sharing/pieces";
import { asTypedSift } from "../../sharing/siftFormulas";
import { type Area, around, bottomOf, firstCellOf } from "../../workbook/area";
import { inBlocks, type Job, stopIfCancelled } from "../../workbook/blocks";
import { errorNameOf, isBusy } from "../../workbook/calculation";
import type { DefinedName, Spill, Workbook } from "../../workbook/workbook";
import { findFormulas, type FormulaCell } from "./findFormulas";

/** One formula or, where it was filled down, all its copies. */
export interface Result {
  readonly spills: readonly Spill[];
  readonly area: Area;
  /** The Sheetsift functions that it calls, and the defined names that call some for it. */
  readonly calls: readonly string[];
  readonly isHidden: boolean;
  readonly errors: ErrorsShown | null;
}

export interface ErrorsShown {
  readonly count: number;
  /** The first of them, or the first that stands for a missing result. */
  readonly name: string;
  readonly cell: Area;
  /** The cell has no result yet, so it cannot be turned into a value. */
  readonly isUnready: boolean;
}

export interface Survey {
  readonly results: readonly Result[];
  /** All of the workbook's, as any of them may refer to a result. */
  readonly formulas: readonly FormulaCell[];
  readonly names: readonly DefinedName[];
}

const CELLS_AT_ONCE = 500;

export async function surveyWorkbook(workbook: Workbook, job: Job): Promise<Survey> {
  const formulas = await findFormulas(workbook, job);
  const names = await workbook.definedNames();
  const bookNames = bookNamesOf(names);
  const ours = formulas
    .filter(({ cell, formula }) => bookNames.needsSift(formula, cell.sheet))
    .map((found) => ({ ...found, calls: callsIn(found, bookNames) }));
  const areas: Area[] = [];
  for (let at = 0; at < ours.length; at += CELLS_AT_ONCE) {
    stopIfCancelled(job);
    areas.push(...(await workbook.spillAreas(ours.slice(at, at + CELLS_AT_ONCE).map(({ cell }) => cell))));
  }

  const runs: { spills: Spill[]; calls: string[] }[] = [];
  for (const [at, { formula, calls }] of ours.entries()) {
    const spill = { area: areas[at], formula };
    const last = runs.at(-1);
    if (last?.calls.join() === calls.join() && isFilledDown(areas[at - 1], spill.area)) last.spills.push(spill);
    else runs.push({ spills: [spill], calls });
  }
  const results: Result[] = [];
  for (const { spills, calls } of runs) {
    const area = spills.map((spill) => spill.area).reduce(around);
    const errors = await errorsIn(workbook, area, job);
    results.push({ spills, area, calls, errors, isHidden: await workbook.isHidden(area.sheet) });
  }
  return { results, formulas, names };
}

function isFilledDown(above: Area, below: Area): boolean {
  const isNext = above.sheet === below.sheet && above.left === below.left && bottomOf(above) === below.top;
  return isNext && above.rows === 1 && below.rows === 1 && above.columns === below.columns;
}

function callsIn({ cell, formula }: FormulaCell, names: BookNames): string[] {
  const isOurs = (piece: Piece) => piece.text.startsWith("SIFT.") || names.isOurs(piece, cell.sheet);
  const ours = piecesOf(asTypedSift(formula)).filter(isOurs);
  return [...new Set(ours.map(({ text }) => text))];
}

export function bookNamesOf(names: readonly DefinedName[]): BookNames {
  return new BookNames(
    names.map(({ name, formula, sheet }) => ({
      name,
      formula: formula.slice(1),
      sheet: sheet === null ? undefined : { name: sheet },
    })),
  );
}

async function errorsIn(workbook: Workbook, area: Area, job: Job): Promise<ErrorsShown | null> {
  let count = 0;
  const firsts: Omit<ErrorsShown, "count">[] = [];
  await inBlocks(area, "Looking for errors", job, async (block) => {
    for (const [down, row] of (await workbook.read(block)).entries()) {
      for (const [across, value] of row.entries()) {
        const name = errorNameOf(value);
        if (name === null) continue;
        count++;
        const isUnready = isBusy(value) || name === "#NAME?";
        if (firsts.some((first) => first.isUnready === isUnready)) continue;
        const cell = { ...firstCellOf(block), top: block.top + down, left: block.left + across };
        firsts.push({ name, cell, isUnready });
      }
    }
  });
  const first = firsts.find(({ isUnready }) => isUnready) ?? firsts.at(0);
  return first ? { ...first, count } : null;
}
