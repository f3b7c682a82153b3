/** Finds the steps behind a formula in the sheet. */

import { hasContent } from "../../functions/forPane";
import { asTypedSift, callsSift } from "../../sharing/siftFormulas";
import type { Chain } from "../../steps/chain/chain";
import type { StepState } from "../../steps/chain/chainRunner";
import { recallChain } from "../../steps/chain/recallChain";
import { SAMPLE_ROWS, type Source, withChoices } from "../../steps/table/source";
import { type Area, around, bottomOf, contains, firstCellOf, overlap } from "../../workbook/area";
import type { Job } from "../../workbook/blocks";
import { parseFormula, type Term } from "../../workbook/parseFormula";
import { isProblem, Problem } from "../../workbook/problems";
import type { Workbook } from "../../workbook/workbook";
import { loadDecisions } from "./decisionSheets";
import { doTheSame } from "./faithfulness";
import { placesIn } from "./formulaPlaces";
import { loadArea, loadSource } from "./loadSource";
import { emptyRowsUnder } from "./room";

/** The steps as they were when they wrote a formula. */
export interface Reopened extends Chain {
  readonly resultCell: Area;
  /** Whether those steps do just what the formula does. */
  readonly isFaithful: boolean;
  readonly states: readonly StepState[];
}

export async function reopenSelection(workbook: Workbook, job: Job): Promise<Reopened> {
  return reopenAt(workbook, firstCellOf(await workbook.selection()), job);
}

/** The formula is the only record, so its ranges are read in each way that could have led to it. */
export async function reopenAt(workbook: Workbook, cell: Area, job: Job): Promise<Reopened> {
  const stored = await workbook.spillAt(cell);
  if (!stored) throw new Problem("noFormula");
  if (!callsSift(stored.formula)) throw new Problem("foreignFormula");
  const spill = { ...stored, formula: asTypedSift(stored.formula) };
  const term = parsed(spill.formula);
  const places = await placesIn(workbook, term, spill.area.sheet);
  const decisions = await loadDecisions(workbook, [], job);
  const areas = [...places.values()].filter((area) => !decisions.some((sheet) => sheet.area.sheet === area.sheet));

  let nearest: Reopened | undefined;
  for (const isNarrow of [false, true]) {
    const loaded = await sourcesBehind(workbook, areas, isNarrow, job);
    for (const headerRow of [undefined, -1, 0]) {
      const choices = { headerRow, keepsTotals: /\ballrows\b/.test(spill.formula) };
      const sources = loaded.map((source) => withChoices(source, choices));
      const found = await recallChain(term, places, sources, decisions, job.signal).catch(unlessForeign);
      if (!found) continue;
      const isFaithful = await doTheSame(workbook, found.states, spill, job);
      const reopened = { ...found.chain, states: found.states, resultCell: firstCellOf(spill.area), isFaithful };
      if (isFaithful) return reopened;
      nearest ??= reopened;
    }
  }
  if (!nearest) throw new Problem("foreignFormula");
  return nearest;
}

function parsed(formula: string): Term {
  try {
    return parseFormula(formula);
  } catch {
    throw new Problem("foreignFormula");
  }
}

function unlessForeign(error: unknown): null {
  if (!isProblem(error, "foreignFormula")) throw error;
  return null;
}

/** A source for each table that the areas lie in: with all its columns or, if narrow, those between the first and last used. */
async function sourcesBehind(
  workbook: Workbook,
  areas: readonly Area[],
  isNarrow: boolean,
  job: Job,
): Promise<Source[]> {
  const sources: Source[] = [];
  for (const area of areas) {
    if (sources.some((source) => contains(source.area, { ...area, rows: 1 }))) continue;
    const block = await loadSource(workbook, await filledCellIn(workbook, area), job);
    const header = block.area.top + block.headerRow;
    const used = areas.filter((other) => overlap(other, block.area)).reduce(around, area);
    const wanted = isNarrow ? used : around(used, { ...block.area, top: used.top, rows: 1 });
    const withHeader =
      used.top === header + 1 && block.headerRow >= 0 ? around(wanted, { ...wanted, top: header }) : wanted;
    const isBlock = !isNarrow && (await spansData(workbook, block, used));
    sources.push(isBlock ? block : await loadArea(workbook, withHeader, {}, job));
  }
  return sources;
}

async function filledCellIn(workbook: Workbook, area: Area): Promise<Area> {
  const cells = await workbook.read({ ...area, rows: Math.min(area.rows, SAMPLE_ROWS), columns: 1 });
  return { ...firstCellOf(area), top: area.top + Math.max(0, cells.findIndex(hasContent)) };
}

/** Whether a range has all of a block's data, and nothing but empty rows besides. */
async function spansData(workbook: Workbook, { area, headerRow, extraRows }: Source, used: Area): Promise<boolean> {
  const end = extraRows.firstClosing < 0 ? area.rows : extraRows.firstClosing;
  const spareRows = await emptyRowsUnder(workbook, area, bottomOf(used) - bottomOf(area));
  const reach = { ...area, rows: area.rows + spareRows };
  return contains(reach, used) && used.top <= area.top + headerRow + 1 && bottomOf(used) >= area.top + end;
}
