import manifest from "../../../package.json";
import { hasContent, textOf } from "../../functions/forPane";
import { type Area, areaAt } from "../../workbook/area";
import { type Job, stopIfCancelled } from "../../workbook/blocks";
import { onceCalculated } from "../../workbook/calculation";
import { GENERAL } from "../../workbook/formats";
import { parseConstant } from "../../workbook/parseFormula";
import { messageOf } from "../../workbook/problems";
import { unusedName } from "../../workbook/sheetNames";
import type { Cells, CellValue, Editor, Host, Workbook } from "../../workbook/workbook";
import { type Check, CHECKS, TEST_DATA, TEST_SPILL } from "./checks";

export interface Verdict {
  readonly assumption: string;
  readonly outcome: "Pass" | "Fail" | "Not run";
  /** For a failure, what was expected and what the cells hold. */
  readonly detail?: string;
}

const SHEET = "Sheetsift self-test";
const LABEL_COLUMN = 3;
const ROWS_PER_CHECK = 6;
const LONGEST_WAIT_MS = 90_000;

/** Enters each check's formula on a new sheet, which stays: deleting it would empty Excel's undo history. */
export async function runSelfTest(workbook: Workbook, job: Job): Promise<Verdict[]> {
  const sheet = unusedName(SHEET, await workbook.sheetNames());
  await workbook.edit(async (editor) => {
    await editor.addSheet(sheet);
    await enterTestData(editor, sheet);
  });
  await workbook.select(areaAt("A1", sheet));

  const verdicts: Verdict[] = [];
  for (const [at, check] of CHECKS.entries()) {
    stopIfCancelled(job);
    job.report("Testing", at / CHECKS.length);
    const label = { sheet, top: at * ROWS_PER_CHECK, left: LABEL_COLUMN, rows: 1, columns: 1 };
    const isSkipped = (check.needsExcel && workbook.host.isPlayground) || (check.skipsOnTheWeb && workbook.host.isWeb);
    verdicts.push(
      isSkipped ? { assumption: check.assumption, outcome: "Not run" } : await runCheck(workbook, check, label, job),
    );
  }
  return [...verdicts, await checkFile(workbook)];
}

async function checkFile(workbook: Workbook): Promise<Verdict> {
  const assumption = "The workbook's file can be got, for a copy to share";
  const file = await workbook.file().catch(() => null);
  return file ? { assumption, outcome: "Pass" } : { assumption, outcome: "Fail", detail: "No xlsx file was given" };
}

async function enterTestData(editor: Editor, sheet: string): Promise<void> {
  const isFormula = (cell: CellValue) => typeof cell === "string" && cell.startsWith("=");
  const values = TEST_DATA.map((row) => row.map((cell) => (isFormula(cell) ? null : cell)));
  await editor.put(
    areaAt("A1:B5", sheet),
    values,
    values.map((row) => row.map(() => GENERAL)),
  );
  for (const [row, [, cell]] of TEST_DATA.entries()) {
    if (isFormula(cell)) await editor.setFormula(areaAt(`B${row + 1}`, sheet), cell as string);
  }
  const spillCell = areaAt(TEST_SPILL.address, sheet);
  await editor.put(spillCell, [[null]], [[GENERAL]]);
  await editor.setFormula(spillCell, TEST_SPILL.formula);
}

async function runCheck(workbook: Workbook, check: Check, label: Area, job: Job): Promise<Verdict> {
  const cell = { ...label, top: label.top + 1 };
  const expected = parseConstant((workbook.host.isWeb && check.expectedOnTheWeb) || check.expected);
  const { assumption } = check;
  const valueNow = async () => (await workbook.read(cell))[0][0];
  try {
    await workbook.edit(async (editor) => {
      await editor.put(label, [[assumption]], [[GENERAL]]);
      await editor.setFormula(cell, check.formula);
    });
    await onceCalculated(valueNow, LONGEST_WAIT_MS, job);
    // One more row shows a result that is too long.
    const found = await workbook.read({ ...cell, rows: expected.length + 1, columns: expected[0].length });
    const [wanted, got] = [spell(expected), spell(found.filter(hasContent))];
    return wanted === got
      ? { assumption, outcome: "Pass" }
      : { assumption, outcome: "Fail", detail: `Expected ${wanted}, got ${got}` };
  } catch (error) {
    stopIfCancelled(job);
    return { assumption, outcome: "Fail", detail: messageOf(error) };
  }
}

function spell(cells: Cells): string {
  const spellCell = (cell: CellValue) => (cell === null || typeof cell === "string" ? `"${cell ?? ""}"` : textOf(cell));
  return `{${cells.map((row) => row.map(spellCell).join(",")).join(";")}}`;
}

/** It holds what the test itself entered and what the host is, and nothing from the user's sheets. */
export function selfTestReport(host: Host, verdicts: readonly Verdict[]): string {
  const lines = verdicts.map(
    ({ assumption, outcome, detail }) => `${outcome}: ${assumption}${detail ? `. ${detail}` : ""}`,
  );
  return [`Sheetsift ${manifest.version} self-test`, ...host.description, "", ...lines].join("\n");
}
