/** Turns results into plain values in the user's own workbook, all of them or none. */

import { Repointer } from "../../sharing/repointer";
import { type Area, firstCellOf, fullAddressOf } from "../../workbook/area";
import { inBlocks, type Job, stopIfCancelled } from "../../workbook/blocks";
import { isBusy } from "../../workbook/calculation";
import { Problem } from "../../workbook/problems";
import type { Cells, Formats, Workbook } from "../../workbook/workbook";
import { bookNamesOf, type Result, surveyWorkbook } from "./findResults";
import { type Confirm, ensureReady, refusalOf } from "./readiness";

interface Block {
  readonly area: Area;
  readonly cells: Cells;
  readonly formats: Formats;
}

/** `only` is the first cell of one result; without it, every result is taken. Gives how many there were. */
export async function freezeInPlace(
  workbook: Workbook,
  only: Area | null,
  confirm: Confirm,
  job: Job,
): Promise<number> {
  const { results: all, formulas, names } = await surveyWorkbook(workbook, job);
  const results = all.filter(({ area }) => !only || fullAddressOf(firstCellOf(area)) === fullAddressOf(only));
  if (results.length === 0) throw new Problem("resultGone");
  for (const result of results) await ensureWritable(workbook, result);
  await ensureReady(workbook, results, confirm, job);

  // Everything is read before anything is written, as each write makes the results that follow from it busy.
  const blocks: Block[] = [];
  for (const { area } of results) await inBlocks(area, "Reading", job, (block) => readBlock(workbook, block, blocks));
  const frozen = results.flatMap(({ spills }) => spills.map(({ area }) => area));
  const frozenCells = new Set(frozen.map((area) => fullAddressOf(firstCellOf(area))));
  // Once A1 is a value, A1# is #REF!.
  const repointer = new Repointer(bookNamesOf(names), frozen);
  const dependents: { cell: Area; rewritten: string; formats: Formats }[] = [];
  for (const { cell, formula } of formulas) {
    if (frozenCells.has(fullAddressOf(cell))) continue;
    const rewritten = repointer.withRanges(formula, { sheet: cell.sheet, words: fullAddressOf(cell) });
    if (rewritten !== formula) dependents.push({ cell, rewritten, formats: await workbook.readFormats(cell) });
  }

  await workbook.edit(async (editor) => {
    for (const [at, { area, cells, formats }] of blocks.entries()) {
      stopIfCancelled(job);
      job.report("Writing", at / blocks.length);
      await editor.put(area, cells, formats);
    }
    for (const name of names) {
      const rewritten = repointer.withRanges(name.formula, { sheet: name.sheet, words: `The name ${name.name}` });
      if (rewritten !== name.formula) await editor.redefine(name, rewritten);
    }
    for (const { cell, rewritten, formats } of dependents) {
      await editor.put(cell, [[null]], formats);
      await editor.setFormula(cell, rewritten);
    }
  });
  return results.length;
}

async function ensureWritable(workbook: Workbook, { area }: Result): Promise<void> {
  const address = fullAddressOf(area);
  if (await workbook.isProtected(area.sheet))
    throw new Error(`${address} is on a protected sheet. Unprotect it (Review > Unprotect Sheet), then try again.`);
  // Values written across filtered rows can land in the wrong cells.
  if (await workbook.hasHiddenRows(area))
    throw new Error(`${address} has hidden or filtered rows. Show them, then try again.`);
}

async function readBlock(workbook: Workbook, area: Area, blocks: Block[]): Promise<void> {
  const cells = await workbook.read(area);
  if (cells.some((row) => row.some(isBusy))) throw refusalOf([{ address: fullAddressOf(area), reason: "busy" }]);
  blocks.push({ area, cells, formats: await workbook.readFormats(area) });
}
