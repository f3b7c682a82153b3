/** The bar that shows how a text file was read, and reads it again in another way. */
import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import { inWorker } from "../files/inWorker";
import { ENCODINGS, type TextChoices } from "../files/text/textChoices";
import { uses1904 } from "../sheet/fromUniver";
import { addTextSheet } from "../sheet/openBook";
import type { Report } from "../sheet/toUniver";
import type { StatusBar } from "./statusBar";
import type { UnsavedWork } from "./unsavedWork";

interface TextSheet {
  readonly file: File;
  /** What was used, which the bar shows. */
  readonly used: TextChoices;
  /** What the user chose. The rest is found out again each time. */
  readonly chosen: TextChoices;
  /** The last step in the undo history when it was read. */
  readonly step: unknown;
}

const OPTIONS: Readonly<Record<keyof TextChoices, Readonly<Record<string, string>>>> = {
  separator: { ",": "Comma", ";": "Semicolon", "\t": "Tab", "|": "Vertical bar", " ": "Space", "": "None" },
  encoding: ENCODINGS,
  dateOrder: { certain: "Only where certain", dayFirst: "Day first (31/12)", monthFirst: "Month first (12/31)" },
};

let made: TextBar | undefined;

/** The page has one bar, which is connected when the first text file opens. */
export function textBar(api: FUniver, status: StatusBar, unsaved: UnsavedWork): TextBar {
  return (made ??= new TextBar(api, status, unsaved));
}

class TextBar {
  private readonly bar = document.getElementById("text-choices") as HTMLElement;
  private readonly selects = Array.from(this.bar.querySelectorAll("select"));
  /** By the ids of workbook and sheet. */
  private readonly sheets = new Map<string, TextSheet>();
  private shown: TextSheet | undefined;

  constructor(
    private readonly api: FUniver,
    private readonly status: StatusBar,
    private readonly unsaved: UnsavedWork,
  ) {
    for (const select of this.selects)
      select.addEventListener("change", () => this.choose({ [select.name]: select.value }));
    this.bar.querySelector("button")?.addEventListener("click", () => {
      this.sheets.delete(this.activeKey);
      this.follow();
    });
    api.addEvent(api.Event.CommandExecuted, () => this.follow());
    api.addEvent(api.Event.WorkbookCreated, () => this.show(undefined));
  }

  /** For the sheet that has just been added, and so is the active one. */
  offer(file: File, used: TextChoices = {}, chosen: TextChoices = {}): void {
    this.sheets.set(this.activeKey, { file, used, chosen, step: this.unsaved.lastStep });
    this.follow();
  }

  private get activeKey(): string {
    const workbook = this.api.getActiveWorkbook();
    return `${workbook?.getId()} ${workbook?.getWorkbook().getActiveSheet(true)?.getSheetId()}`;
  }

  private follow(): void {
    const source = this.sheets.get(this.activeKey);
    if (source !== this.shown) this.show(source);
  }

  private show(source: TextSheet | undefined): void {
    this.shown = source;
    this.bar.hidden = !source;
    if (!source) return;
    (this.bar.querySelector("p") as HTMLElement).textContent = `How ${source.file.name} was read:`;
    for (const select of this.selects) {
      const name = select.name as keyof TextChoices;
      const used = source.used[name];
      (select.parentElement as HTMLElement).hidden = used === undefined;
      if (used === undefined) continue;
      // A file may declare a separator or an encoding that is not on the list.
      const options = Object.entries({ ...OPTIONS[name], [used]: OPTIONS[name][used] ?? used });
      select.replaceChildren(...options.map(([value, label]) => new Option(label, value, false, value === used)));
    }
  }

  private choose(choice: TextChoices): void {
    const file = this.shown?.file;
    if (!file) return;
    this.status.run(`Reading ${file.name} again`, `${file.name} was not read again.`, async (report) => {
      try {
        // An earlier choice may have replaced the sheet while this one waited.
        const source = this.sheets.get(this.activeKey);
        return source?.file === file ? await this.readAgain(source, { ...source.chosen, ...choice }, report) : "";
      } finally {
        this.show(this.sheets.get(this.activeKey));
      }
    });
  }

  private async readAgain({ file, step }: TextSheet, chosen: TextChoices, report: Report): Promise<string> {
    const workbook = this.api.getActiveWorkbook() as FWorkbook;
    const old: FWorksheet = workbook.getActiveSheet();
    const [name, place] = [old.getSheetName(), old.getIndex()];
    const { book, choices } = await inWorker("open", file, uses1904(workbook), navigator.language, chosen);
    await workbook.endEditingAsync(true);
    const warning = `This replaces the sheet ${name}. Your changes to it are lost, and formulas that refer to it may need correcting. Replace it?`;
    if (this.unsaved.lastStep !== step && !confirm(warning)) return "";
    const wasUnsaved = this.unsaved.exists;
    // The new sheet comes first, as a workbook's only sheet cannot be deleted.
    await addTextSheet(this.api, book, name, report);
    const added = workbook.getActiveSheet();
    workbook.deleteSheet(old);
    added.setName(name);
    workbook.moveSheet(added, place);
    added.activate();
    if (!wasUnsaved) this.unsaved.noteKept();
    this.offer(file, choices, chosen);
    return [`Read ${file.name} again.`, ...book.notes].join(" ");
  }
}
