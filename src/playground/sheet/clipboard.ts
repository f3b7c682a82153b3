import { type FWorkbook, ISheetClipboardService } from "@univerjs/preset-sheets-core";
import type { FUniver, IRange, Univer } from "@univerjs/presets";
import { type Area, overlap } from "../../workbook/area";
import { inBlocks, type Job } from "../../workbook/blocks";
import { GENERAL } from "../../workbook/formats";
import type { Workbook } from "../../workbook/workbook";
import { areaOfRange, type BookData } from "../files/book/bookData";
import type { TextOrigin } from "../files/text/splitFields";
import { spillRanges } from "./spilledCells";

export type OnPaste = (text: string, origin: TextOrigin) => void;

/**
 * Hands text from outside to `onPaste`, as Univer would retype it cell by cell, and puts spilled cells in copied text.
 * Its events cannot stop a paste from the toolbar, and its hooks cannot change the plain text alone, so its service is wrapped.
 */
export function takeOverClipboard(univer: Univer, api: FUniver, onPaste: OnPaste): void {
  const service = univer.__getInjector().get(ISheetClipboardService);
  const own = {
    paste: service.paste.bind(service),
    legacyPaste: service.legacyPaste.bind(service),
    copy: service.generateCopyContent.bind(service),
  };

  function take(html: string, plain: string): boolean {
    const copyId = /data-copy-id="([^"]+)"/.exec(html)?.[1];
    const text = plain || textOfTable(html);
    const isOneFormula = /^=[^\t\n]*\n?$/.test(text);
    if ((copyId && service.copyContentCache().get(copyId)) || text.trim() === "" || isOneFormula) return false;
    onPaste(text, /<table/i.test(html) ? "cells" : "paste");
    return true;
  }

  service.legacyPaste = (html, text, ...rest) =>
    take(html ?? "", text ?? "") ? Promise.resolve(true) : own.legacyPaste(html, text, ...rest);
  service.paste = async (item, ...rest) => {
    const textAs = async (type: string) => (item.types.includes(type) ? (await item.getType(type)).text() : "");
    return take(await textAs("text/html"), await textAs("text/plain")) || own.paste(item, ...rest);
  };
  service.generateCopyContent = (workbookId, sheetId, range, options) => {
    const content = own.copy(workbookId, sheetId, range, options);
    const sheet = (api.getActiveWorkbook() as FWorkbook).getSheetBySheetId(sheetId);
    const touches = (spill: IRange) => overlap(areaOfRange("", spill), areaOfRange("", range));
    if (!content || !sheet || !spillRanges(univer, sheet).some(touches)) return content;
    return { ...content, plain: asTabbedText(sheet.getRange(range).getDisplayValues()) };
  };
}

function textOfTable(html: string): string {
  const rows = new DOMParser().parseFromString(html, "text/html").querySelector("table")?.rows ?? [];
  const textsOf = (cell: HTMLTableCellElement) => [
    (cell.textContent ?? "").trim(),
    ...new Array<string>(cell.colSpan - 1).fill(""),
  ];
  return asTabbedText(Array.from(rows, (row) => Array.from(row.cells).flatMap(textsOf)));
}

function asTabbedText(rows: readonly (readonly string[])[]): string {
  const quoted = (text: string) => (/[\t\n\r]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return rows.map((row) => row.map(quoted).join("\t")).join("\n");
}

/** Writes pasted cells at the selection, as one undo step. */
export async function pasteAt(
  workbook: Workbook,
  cell: Area,
  { sheets: [{ rows, styles }], styles: list }: BookData,
  job: Job,
): Promise<void> {
  const area = { ...cell, rows: rows.length, columns: rows[0].length };
  if (await workbook.isProtected(area.sheet)) throw new Error("The sheet is protected.");
  const formatAt = (row: number, column: number) => list[styles[row]?.[column] ?? -1]?.n?.pattern ?? GENERAL;
  await workbook.edit(async (editor) => {
    await inBlocks(area, "Pasting", job, (block, offset) => {
      const part = rows.slice(offset, offset + block.rows);
      return editor.put(
        block,
        part,
        part.map((row, down) => row.map((_, across) => formatAt(offset + down, across))),
      );
    });
  });
}
