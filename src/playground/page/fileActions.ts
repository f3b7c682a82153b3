import type { FWorkbook } from "@univerjs/preset-sheets-core";
import type { FUniver, Univer } from "@univerjs/presets";
import { firstCellOf } from "../../workbook/area";
import { unwatchedJob } from "../../workbook/blocks";
import type { Workbook } from "../../workbook/workbook";
import { checkFileSize } from "../files/book/fileLimits";
import { inWorker } from "../files/inWorker";
import type { TextOrigin } from "../files/text/splitFields";
import { pasteAt } from "../sheet/clipboard";
import { bookDataOf, uses1904 } from "../sheet/fromUniver";
import { addTextSheet, replaceWorkbook } from "../sheet/openBook";
import type { Tables } from "../sheet/tables";
import { StatusBar } from "./statusBar";
import { UnsavedWork } from "./unsavedWork";

const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** Open, paste and save. All of it happens in this browser. */
export class FileActions {
  private readonly status = new StatusBar();
  private readonly unsaved: UnsavedWork;
  /** What a saved copy lacks of the workbook that was opened. */
  private losses: readonly string[] = [];
  private savedName = "Sheetsift playground";

  constructor(
    private readonly univer: Univer,
    private readonly api: FUniver,
    private readonly workbook: Workbook,
    private readonly tables: Tables,
    private readonly onNewWorkbook: () => void,
  ) {
    this.unsaved = new UnsavedWork(univer);
  }

  open(file: File): void {
    this.status.run(`Opening ${file.name}`, `${file.name} was not opened.`, async (report) => {
      checkFileSize(file.size);
      const { kind, book } = await inWorker("open", file, uses1904(this.shown));
      await this.shown.endEditingAsync(true);
      const name = file.name.replace(/\.[^.]*$/, "");
      const wasUnsaved = this.unsaved.exists;
      if (kind === "text") {
        await addTextSheet(this.api, book, name, report);
        if (!wasUnsaved) this.unsaved.noteKept();
        return [`Opened ${file.name} as a new sheet.`, ...book.notes].join(" ");
      }
      if (
        wasUnsaved &&
        !confirm(`Opening ${file.name} closes this workbook, which has unsaved changes. Open it anyway?`)
      )
        return "";
      this.losses = [...book.notes, ...(await replaceWorkbook(this.univer, this.api, this.tables, book, name, report))];
      this.savedName = name.endsWith(" (Sheetsift)") ? name : `${name} (Sheetsift)`;
      this.unsaved.noteKept();
      this.onNewWorkbook();
      return [`Opened ${file.name}.`, ...this.losses].join(" ");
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
    const fileName = `${this.savedName}.xlsx`;
    this.status.run("Saving", "The workbook was not saved.", async () => {
      await this.shown.endEditingAsync(true);
      const { lastStep } = this.unsaved;
      download(await inWorker("save", await bookDataOf(this.univer, this.shown, this.tables)), fileName);
      this.unsaved.noteKept(lastStep);
      return [
        `Saved ${fileName} to your downloads. It opens here again; it has not been tried in Excel.`,
        ...this.losses,
      ].join(" ");
    });
  }

  private get shown(): FWorkbook {
    return this.api.getActiveWorkbook() as FWorkbook;
  }
}

function download(bytes: Uint8Array, fileName: string): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: XLSX_TYPE }));
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
