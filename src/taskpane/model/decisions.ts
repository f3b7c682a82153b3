import { hasContent, withCommas } from "../../functions/forPane";
import { type Job, readInBlocks } from "../workbook/blocks";
import { GENERAL } from "../workbook/formats";
import { unusedName } from "../workbook/sheetNames";
import type { CellValue, Workbook } from "../workbook/workbook";
import type { Expression, Reference } from "./call";
import { type Column, columnsOf, keyOf } from "./columns";
import type { Review } from "./review";
import type { Source } from "./source";

/**
 * Decisions about fuzzy matches are rows on a sheet: a value, then what it is the same as. The formula looks each value
 * up there first. It refers to this many rows, so that it honours later decisions too.
 */
const ROWS = 2000;
const SHEET = "Decisions";

export interface Decision {
  readonly value: readonly CellValue[];
  /** Blanks for "nothing in the other table". */
  readonly sameAs: readonly CellValue[];
}

export function isDecisionSheet(name: string): boolean {
  return new RegExp(`^${SHEET}(?: \\d+)?$`).test(name);
}

export function decisionHeadings(values: readonly Column[], candidates: readonly Column[] | null): string[] {
  const targets = candidates?.map(({ label }) => `Same as ${label}`) ?? values.map(({ label }) => `${label} to use`);
  return [...values.map(({ label }) => label), ...targets];
}

/** Every sheet of decisions. One that has not changed stays the same object. */
export async function loadDecisions(workbook: Workbook, known: readonly Source[], job: Job): Promise<Source[]> {
  const sources: Source[] = [];
  for (const sheet of (await workbook.sheetNames()).filter(isDecisionSheet)) {
    const used = await workbook.usedArea(sheet);
    // A sheet of the user's own may have such a name.
    if (!used || used.top + used.left > 0 || used.columns % 2 === 1 || used.rows > ROWS) continue;
    const filled = await readInBlocks(workbook, used, job);
    const cells = filled.length > 1 ? filled : [...filled, filled[0].map(() => null)];
    const old = known.find(({ area }) => area.sheet === sheet);
    const extraRows = { totals: [], footers: [], repeatedHeaders: [], firstClosing: -1 };
    const rest = {
      formats: [],
      headerRow: 0,
      extraRows,
      table: null,
      hasHiddenRows: false,
      is1904: false,
      withMoreData: null,
      choices: {},
    };
    sources.push(
      old && JSON.stringify(old.cells) === JSON.stringify(cells)
        ? old
        : { area: { ...used, rows: ROWS }, cells, ...rest },
    );
  }
  return sources;
}

export function decisionsHeaded(headings: readonly string[], sheets: readonly Source[]): Source | null {
  return sheets.find(({ cells }) => keyOfRow(cells[0]) === keyOfRow(headings)) ?? null;
}

export function decisionsIn(sheet: Source | null): Decision[] {
  const rows = sheet?.cells.slice(1).filter(hasContent) ?? [];
  return rows.map((row) => ({ value: row.slice(0, row.length / 2), sameAs: row.slice(row.length / 2) }));
}

/** What has been decided for each of `values`, or else `otherwise`. */
export function decidedOr(values: Reference, sheet: Source | null, otherwise: Expression): Expression {
  if (!sheet) return otherwise;
  return {
    first: { name: "LOOKUPBY", args: [values, { columns: columnsOf(sheet), rows: "body" }], options: [] },
    otherwise,
  };
}

export function keyOfRow(row: readonly CellValue[]): string {
  return row.map(keyOf).join("\t");
}

/** Writes all the decisions of a review, on a new sheet if it has none yet. */
export async function saveDecisions(
  workbook: Workbook,
  { headings, sheet }: Review,
  decisions: readonly Decision[],
): Promise<void> {
  if (decisions.length >= ROWS)
    throw new Error(
      `The sheet of decisions is full at ${withCommas(ROWS - 1)}. Correct some of the values in the data instead.`,
    );
  const rows: (readonly CellValue[])[] = [headings, ...decisions.map(({ value, sameAs }) => [...value, ...sameAs])];
  while (rows.length < (sheet?.cells.length ?? 0)) rows.push(headings.map(() => null));
  const area = {
    sheet: sheet?.area.sheet ?? unusedName(SHEET, await workbook.sheetNames()),
    top: 0,
    left: 0,
    rows: rows.length,
    columns: headings.length,
  };
  if (sheet && (await workbook.hasHiddenRows(area)))
    throw new Error(`Show all the rows of ${area.sheet}, then decide again.`);
  await workbook.edit(async (editor) => {
    if (!sheet) await editor.addSheet(area.sheet);
    await editor.put(
      area,
      rows,
      rows.map((row) => row.map(() => GENERAL)),
    );
    if (!sheet)
      await editor
        .style({ firstRow: { ...area, rows: 1 }, isBold: true, widths: headings.map(() => 32), formats: [] })
        .catch(() => {});
  });
}
