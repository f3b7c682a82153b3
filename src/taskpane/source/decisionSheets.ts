/** Reads and writes the sheets of decisions about fuzzy matches. */

import { withCommas } from "../../functions/forPane";
import { type Decision, DECISION_ROWS, DECISION_SHEET, isDecisionSheet } from "../../steps/expression/decisions";
import type { Review } from "../../steps/plan/review";
import { bareSource, type Source } from "../../steps/table/source";
import { type Job, readInBlocks } from "../../workbook/blocks";
import { GENERAL } from "../../workbook/formats";
import { unusedName } from "../../workbook/sheetNames";
import type { CellValue, Workbook } from "../../workbook/workbook";

/** Every sheet of decisions. One that has not changed stays the same object. */
export async function loadDecisions(workbook: Workbook, known: readonly Source[], job: Job): Promise<Source[]> {
  const sources: Source[] = [];
  for (const sheet of (await workbook.sheetNames()).filter(isDecisionSheet)) {
    const used = await workbook.usedArea(sheet);
    // A sheet of the user's own may have such a name.
    if (!used || used.top + used.left > 0 || used.columns % 2 === 1 || used.rows > DECISION_ROWS) continue;
    const filled = await readInBlocks(workbook, used, job);
    const cells = filled.length > 1 ? filled : [...filled, filled[0].map(() => null)];
    const old = known.find(({ area }) => area.sheet === sheet);
    const isSame = old && JSON.stringify(old.cells) === JSON.stringify(cells);
    // A decision about a value such as "Total" is no total.
    const extraRows = { totals: [], footers: [], repeatedHeaders: [], firstClosing: -1 };
    sources.push(isSame ? old : { ...bareSource({ ...used, rows: DECISION_ROWS }, cells, 0), extraRows });
  }
  return sources;
}

/** Writes all the decisions of a review, on a new sheet if it has none yet. */
export async function saveDecisions(
  workbook: Workbook,
  { headings, sheet }: Review,
  decisions: readonly Decision[],
): Promise<void> {
  if (decisions.length >= DECISION_ROWS)
    throw new Error(
      `The sheet of decisions is full at ${withCommas(DECISION_ROWS - 1)}. Correct some of the values in the data instead.`,
    );
  const rows: (readonly CellValue[])[] = [headings, ...decisions.map(({ value, sameAs }) => [...value, ...sameAs])];
  while (rows.length < (sheet?.cells.length ?? 0)) rows.push(headings.map(() => null));
  const area = {
    sheet: sheet?.area.sheet ?? unusedName(DECISION_SHEET, await workbook.sheetNames()),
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
