import type { FWorkbook } from "@univerjs/preset-sheets-core";
import type { FUniver, Univer } from "@univerjs/presets";
import { download } from "../../taskpane/controls/download";
import { firstCellOf } from "../../workbook/area";
import { unwatchedJob } from "../../workbook/blocks";
import type { Workbook, WorkbookFile } from "../../workbook/workbook";
import { checkFileSize } from "../files/book/fileLimits";
import { inWorker } from "../files/inWorker";
import type { TextOrigin } from "../files/text/splitFields";
import { pasteAt } from "../sheet/clipboard";
import { bookDataOf, uses1904 } from "../sheet/fromUniver";
import { MovedCells } from "../sheet/movedCells";
import { addTextSheet, replaceWorkbook } from "../sheet/openBook";
import type { Tables } from "../sheet/tables";
import { StatusBar } from "./statusBar";
import { textBar } from "./textBar";
import { UnsavedWork } from "./unsavedWork";

/** Open, paste and save. All of it happens in this browser. */
export class FileActions {
  private readonly status = new StatusBar();
  private readonly unsaved: UnsavedWork;
  private readonly moved: MovedCells;
  /** The xlsx file that was opened, which Save patches. */
  private original?: Uint8Array;
  private savedName = "Sheetsift playground";

  constructor(
    private readonly univer: Univer,
    private readonly api: FUniver,
    private readonly workbook: Workbook,
    private readonly tables: Tables,
    private readonly onNewWorkbook: () => void,
  ) {
    this.unsaved = new UnsavedWork(univer);
    this.moved = new MovedCells(api);
  }

  open(file: File): void {
    this.status.run(`Opening ${file.name}`, `${file.name} was not opened.`, async (report) => {
      checkFileSize(file.size);
      const { kind, book, choices } = await inWorker("open", file, uses1904(this.shown), navigator.language);
      await this.shown.endEditingAsync(true);
      const name = file.name.replace(/\.[^.]*$/, "");
      const wasUnsaved = this.unsaved.exists;
      if (kind === "text") {
        await addTextSheet(this.api, book, name, report);
        textBar(this.api, this.status, this.unsaved).offer(file, choices);
        if (!wasUnsaved) this.unsaved.noteKept();
        return [`Opened ${file.name} as a new sheet.`, ...book.notes].join(" ");
      }
      if (
        wasUnsaved &&
        !confirm(`Opening ${file.name} closes this workbook, which has unsaved changes. Open it anyway?`)
      )
        return "";
      this.original = book.isPackage ? new Uint8Array(await file.arrayBuffer()) : undefined;
      const notes = await replaceWorkbook(this.univer, this.api, this.tables, book, name, report);
      this.moved.forget();
      this.savedName = name.endsWith(" (Sheetsift)") ? name : `${name} (Sheetsift)`;
      this.unsaved.noteKept();
      this.onNewWorkbook();
      return [`Opened ${file.name}.`, ...book.notes, ...notes].join(" ");
    });
  }

  paste(text: string, origin: TextOrigin): void {
    const selection = this.workbook.selection();
    this.status.run("Pasting", "The text was not pasted.", async (report) => {
      const cell = firstCellOf(await selection);
      checkFileSize(text.length);
      const book = await inWorker("paste", text, origin, uses1904(this.shown));
      await pasteAt(this.workbook, cell, book, { ...unwatchedJob(), report: (_, fraction) => report(fraction ?? 0) });
      return book.notes.join(" ");
    });
  }

  save(): void {
    this.status.run("Saving", "The workbook was not saved.", async () => {
      await this.shown.endEditingAsync(true);
      const { lastStep } = this.unsaved;
      const { name: fileName, bytes, warnings } = await this.file();
      if (warnings.length > 0 && !confirm(`${warnings.join(" ")} Correct them in Excel afterwards. Save anyway?`))
        return "";
      download(bytes, fileName);
      this.unsaved.noteKept(lastStep);
      return [
        `Saved ${fileName} to your downloads. It opens here again; it has not been tried in Excel.`,
        ...warnings,
      ].join(" ");
    });
  }

  async file(): Promise<WorkbookFile> {
    const book = await bookDataOf(this.univer, this.shown, this.tables, this.moved);
    const { bytes, allowsMacros, warnings } = await inWorker("save", book, this.original);
    return { name: `${this.savedName}.${allowsMacros ? "xlsm" : "xlsx"}`, bytes, warnings };
  }

  private get shown(): FWorkbook {
    return this.api.getActiveWorkbook() as FWorkbook;
  }
}
