/** Gets the open workbook's file from Excel, and hands it another to open. */

import type { WorkbookFile } from "../workbook";
import { run, supports } from "./requests";

const ZIP_SIGNATURE = [0x50, 0x4b];
const BYTES_AT_ONCE = 8192;

function answerTo<T>(ask: (callback: (result: Office.AsyncResult<T>) => void) => void): Promise<T> {
  return new Promise((resolve, reject) =>
    ask(({ status, value, error }) =>
      status === Office.AsyncResultStatus.Succeeded ? resolve(value) : reject(new Error(error.message)),
    ),
  );
}

/** Hosts refuse in many ways, and not all of them say beforehand that they will. */
export async function excelFile(): Promise<WorkbookFile | null> {
  const bytes = await fileBytes().catch(() => null);
  if (!bytes || ZIP_SIGNATURE.some((byte, at) => bytes[at] !== byte)) return null;
  return { name: await fileName(), bytes, warnings: [] };
}

async function fileBytes(): Promise<Uint8Array> {
  const file = await answerTo<Office.File>((done) =>
    Office.context.document.getFileAsync(Office.FileType.Compressed, done),
  );
  try {
    const bytes = new Uint8Array(file.size);
    let filled = 0;
    for (let index = 0; index < file.sliceCount; index++) {
      const slice = await answerTo<Office.Slice>((done) => file.getSliceAsync(index, done));
      const data = slice.data as ArrayLike<number>;
      bytes.set(data, filled);
      filled += data.length;
    }
    if (filled < file.size) throw new Error("Excel gave only part of the file.");
    return bytes;
  } finally {
    // Excel holds two files at most, and refuses a third until one is closed.
    file.closeAsync();
  }
}

async function fileName(): Promise<string> {
  if (!supports("1.7")) return "Workbook.xlsx";
  return run(async (context) => {
    context.workbook.load("name");
    await context.sync();
    return context.workbook.name;
  });
}

export async function openInExcel(bytes: Uint8Array): Promise<boolean> {
  if (!supports("1.8")) return false;
  let binary = "";
  for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE)
    binary += String.fromCharCode(...bytes.subarray(at, at + BYTES_AT_ONCE));
  try {
    await Excel.createWorkbook(btoa(binary));
    return true;
  } catch {
    return false;
  }
}
