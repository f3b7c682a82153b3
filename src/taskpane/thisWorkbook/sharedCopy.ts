/** Makes a copy of the workbook that needs no add-in. */

import type { freezeFile } from "../../sharing/freezeFile";
import { type Job, stopIfCancelled } from "../../workbook/blocks";
import type { Workbook } from "../../workbook/workbook";
import { surveyWorkbook } from "./findResults";
import { type Confirm, ensureReady, refusalOf } from "./readiness";

export interface SharedCopy {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** The host has opened it as another workbook. */
  readonly isOpen: boolean;
}

export type Freezer = (bytes: Uint8Array, signal: AbortSignal) => Promise<ReturnType<typeof freezeFile>>;

/** Null if the host cannot give the workbook's file. */
export async function makeSharedCopy(
  workbook: Workbook,
  freeze: Freezer,
  confirm: Confirm,
  job: Job,
): Promise<SharedCopy | null> {
  const { results } = await surveyWorkbook(workbook, job);
  await ensureReady(workbook, results, confirm, job);
  job.report("Copying");
  const file = await workbook.file();
  if (!file) return null;
  if (file.warnings.length > 0) await confirm(file.warnings.join(" "), "Copy anyway");
  const outcome = await freeze(file.bytes, job.signal);
  if ("unready" in outcome) throw refusalOf(outcome.unready);
  if (outcome.frozen < results.length)
    throw new Error("The workbook's file lacks its latest changes. Save the workbook, then try again.");
  stopIfCancelled(job);
  return {
    name: copyNameOf(file.name, outcome.allowsMacros),
    bytes: outcome.copy,
    isOpen: await workbook.openFile(outcome.copy),
  };
}

function copyNameOf(name: string, allowsMacros: boolean): string {
  const stem = name.replace(/\.(?:xls[xmb]?|csv|ods)$/i, "").replace(/ \(Sheetsift\)$/, "");
  return `${stem} (values).${allowsMacros ? "xlsm" : "xlsx"}`;
}
