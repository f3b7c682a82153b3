/** Guesses the tables that a step takes besides its own. */

import { isBlank, LIMITS } from "../../functions/forPane";
import { isDecisionSheet } from "../../steps/expression/decisions";
import type { Wizard } from "../../steps/form/wizard";
import { type Column, columnsOf, keyOf } from "../../steps/table/columns";
import { NO_COLUMN, SAMPLE_ROWS, type Source, withChoices } from "../../steps/table/source";
import { type Area, firstCellOf, fullAddressOf, overlap } from "../../workbook/area";
import type { Job } from "../../workbook/blocks";
import type { Workbook } from "../../workbook/workbook";
import { isResult } from "./isResult";
import { loadArea, loadSource } from "./loadSource";
import { blockAt } from "./selectedBlock";

/** Having the selected column's heading counts for more than anything else. */
const SELECTED_MERIT = 2;
const LOOKED_AT = { rows: 12, columns: 100 };
/** A sheet with this share of the headings is taken to be more of the same data. */
const LIKE_ENOUGH_TO_STACK = 0.6;

type Needs = Pick<Wizard, "rateOther" | "takesMore" | "sharesSource">;

/** Where a table seems to start, and how much of the step's own table it has. */
interface Candidate {
  readonly cell: Area;
  readonly likeness: number;
  readonly hasSelected: boolean;
}

/** `own` is the step's table, and `taken` are the chain's sources, which are never guessed again. */
export async function likelyOtherTables(
  workbook: Workbook,
  wizard: Needs,
  own: Source,
  taken: readonly Source[],
  job: Job,
): Promise<Source[]> {
  const tables: Source[] = [];
  const cells = wizard.rateOther
    ? await bestRatedCell(workbook, (other) => wizard.rateOther?.(columnsOf(own), other) ?? 0, taken, job)
    : await likelyCells(workbook, wizard, own, taken);
  for (const cell of cells) {
    const table = await loadSource(workbook, cell, job).catch(() => null);
    // The guess chose that cell, so its column says nothing of what the user wants.
    if (table && !taken.some(({ area }) => overlap(area, table.area)))
      tables.push(withChoices(table, { selected: NO_COLUMN }));
  }
  return tables;
}

/** Looks at the first rows of the blocks on both sides of the data, and of every other sheet. */
async function bestRatedCell(
  workbook: Workbook,
  rate: (columns: readonly Column[]) => number,
  taken: readonly Source[],
  job: Job,
): Promise<Area[]> {
  const cells = await blocksBeside(workbook, taken);
  for (const sheet of await workbook.sheetNames()) {
    const used = taken.some((source) => comesFrom(source, sheet)) ? null : await workbook.usedArea(sheet);
    const top = used && (await workbook.read({ ...used, rows: 1, columns: Math.min(used.columns, LOOKED_AT.columns) }));
    if (used && top)
      cells.push({
        ...firstCellOf(used),
        left:
          used.left +
          Math.max(
            0,
            top[0].findIndex((cell) => !isBlank(cell)),
          ),
      });
  }
  let best: Area[] = [];
  let most = 0;
  for (const cell of cells) {
    const block = await blockAt(workbook, cell);
    const start = {
      ...block,
      rows: Math.min(block.rows, SAMPLE_ROWS),
      columns: Math.min(block.columns, LOOKED_AT.columns),
    };
    const sample = (await isResult(workbook, cell)) ? null : await loadArea(workbook, start, {}, job).catch(() => null);
    const rating = sample ? rate(columnsOf(sample)) : 0;
    // Of equals, the last wins.
    if (rating > 0 && rating >= most) [best, most] = [[cell], rating];
  }
  return best;
}

async function likelyCells(workbook: Workbook, wizard: Needs, own: Source, taken: readonly Source[]): Promise<Area[]> {
  const beside = (await blocksBeside(workbook, taken)).find(({ left }) => left > taken[0].area.left);
  if (beside && !wizard.takesMore) return [beside];
  const sheets = await sheetsWithLikeHeadings(workbook, own, taken);
  if (wizard.takesMore) {
    const like = sheets.filter(({ likeness }) => likeness >= LIKE_ENOUGH_TO_STACK).map(({ cell }) => cell);
    return like.length === 0 && beside ? [beside] : like;
  }
  // A table with the same columns is one to compare with, but has nothing to bring across.
  const meritOf = ({ likeness, hasSelected }: Candidate) =>
    (wizard.sharesSource ? likeness : Number(likeness <= 0.5)) + (hasSelected ? SELECTED_MERIT : 0);
  // Of equals, the last sheet wins.
  const best = sheets.reverse().sort((a, b) => meritOf(b) - meritOf(a));
  return best.slice(0, 1).map(({ cell }) => cell);
}

/** The first cell of each other block in the row of the data's header, from left to right. */
async function blocksBeside(workbook: Workbook, taken: readonly Source[]): Promise<Area[]> {
  const [{ area, headerRow }] = taken;
  const row = { ...area, top: area.top + Math.max(0, headerRow), rows: 1, left: 0, columns: LIMITS.columns };
  const strip = overlap(row, await workbook.usedArea(area.sheet));
  if (!strip) return [];
  const [cells] = await workbook.read(strip);
  const starts: Area[] = [];
  for (const [across, value] of cells.entries()) {
    if (isBlank(value) || (across > 0 && !isBlank(cells[across - 1]))) continue;
    const cell = { ...firstCellOf(strip), left: strip.left + across };
    const block = await workbook.regionAround(cell);
    if (!taken.some((source) => overlap(source.area, block)) && !(await isResult(workbook, cell))) starts.push(cell);
  }
  return starts;
}

async function sheetsWithLikeHeadings(workbook: Workbook, own: Source, taken: readonly Source[]): Promise<Candidate[]> {
  const header = own.cells[own.headerRow] ?? [];
  const headings = new Set(header.filter((cell) => !isBlank(cell)).map(keyOf));
  const selected = keyOf(header[own.choices.selected?.column ?? -1] ?? null);
  const candidates: Candidate[] = [];
  for (const sheet of headings.size > 0 ? await workbook.sheetNames() : []) {
    if (isDecisionSheet(sheet) || taken.some((source) => comesFrom(source, sheet))) continue;
    const used = await workbook.usedArea(sheet);
    if (!used || (await isResult(workbook, firstCellOf(used)))) continue;
    const rows = await workbook.read({
      ...used,
      rows: Math.min(used.rows, LOOKED_AT.rows),
      columns: Math.min(used.columns, LOOKED_AT.columns),
    });
    const sharedByRow = rows.map((row) => new Set(row.map(keyOf).filter((key) => headings.has(key))));
    const most = Math.max(...sharedByRow.map(({ size }) => size));
    if (most === 0) continue;
    const down = sharedByRow.findIndex(({ size }) => size === most);
    const across = rows[down].findIndex((cell) => headings.has(keyOf(cell)));
    candidates.push({
      cell: { ...firstCellOf(used), top: used.top + down, left: used.left + across },
      likeness: most / headings.size,
      hasSelected: sharedByRow[down].has(selected),
    });
  }
  return candidates;
}

/** A formula's result comes from the sheets that the formula names, too. */
function comesFrom({ area, spill }: Source, sheet: string): boolean {
  const [name] = fullAddressOf({ ...area, sheet }).split("!");
  return area.sheet === sheet || Boolean(spill?.formula.includes(`${name}!`));
}
