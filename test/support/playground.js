import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { areaAt } from "./areas";
import { eventually } from "./browser";

/** Drives the playground's sheet: as a person does where that is the point, and through its API otherwise. */
export class Playground {
  static async open(site, options) {
    const page = await site.open("", options);
    await page.frameLocator("#pane").getByRole("searchbox").waitFor();
    await page.waitForFunction(
      () => window.univerAPI.getCurrentLifecycleStage() === window.univerAPI.Enum.LifecycleStages.Steady,
    );
    return new this(page);
  }

  constructor(page) {
    this.page = page;
    this.clicks = 0;
    this.pane = page.frameLocator("#pane");
  }

  /** Adds and shows a sheet. A formula is given as `{ f }`, and a formatted number as `{ number, format }`. */
  newSheet(rows = [], name = `Test ${++Playground.sheets}`) {
    return this.page.evaluate(
      ([rows, name]) => {
        const cellOf = (value) => {
          if (value?.format) return { v: value.number, t: 2, s: { n: { pattern: value.format } } };
          if (typeof value === "object") return value;
          return {
            v: typeof value === "boolean" ? +value : value,
            t: { number: 2, boolean: 3, string: 4 }[typeof value],
          };
        };
        const cellData = Object.fromEntries(rows.map((row, at) => [at, { ...row.map(cellOf) }]));
        const sheet = { cellData, rowCount: rows.length + 200, columnCount: 120 };
        window.univerAPI.getActiveWorkbook().insertSheet(name, { sheet }).activate();
        window.univerAPI.getFormula().executeCalculation();
      },
      [rows, name],
    );
  }

  showSheet(name) {
    return this.page.evaluate(
      (name) => void window.univerAPI.getActiveWorkbook().getSheetByName(name).activate(),
      name,
    );
  }

  select(address) {
    return this.page.evaluate(
      (address) => void window.univerAPI.getActiveWorkbook().getActiveSheet().getRange(address).activate(),
      address,
    );
  }

  /** Enters rows of values from a cell on, with the command that the cell editor sends. A text is typed key by key. */
  async type(address, rows) {
    if (typeof rows === "string") return this.startTyping(address, rows);
    await this.onSheet(
      (sheet, [address, rows]) => {
        const { startRow, startColumn } = sheet.getRange(address).getRange();
        rows.forEach((row, down) =>
          row.forEach((value, across) => {
            const cell = value?.format ? { v: value.number, t: 2, s: { n: { pattern: value.format } } } : value;
            if (cell !== null) sheet.getRange(startRow + down, startColumn + across).setValue(cell);
          }),
        );
      },
      [address, rows],
    );
  }

  /** Clicks into the grid, moves to a cell and types. */
  async startTyping(address, keys) {
    // Never the same spot twice running, which would be a double click.
    await this.page.mouse.click(700, this.clicks++ % 2 === 0 ? 600 : 500);
    await this.select(address);
    await this.page.keyboard.type(keys, { delay: 15 });
  }

  async enter(address, keys) {
    // A typed line break would end the entry.
    if (keys.includes("\n")) return this.setFormula(address, keys);
    await this.startTyping(address, keys);
    await this.page.keyboard.press("Enter");
  }

  setFormula(address, formula) {
    return this.page.evaluate(
      ([address, f]) => void window.univerAPI.getActiveWorkbook().getActiveSheet().getRange(address).setValue({ f }),
      [address, formula],
    );
  }

  /** The values in a range, spilled ones too; "" for an empty cell. */
  values(address) {
    return this.page.evaluate((address) => {
      const range = window.univerAPI.getActiveWorkbook().getActiveSheet().getRange(address);
      const { startRow, startColumn } = range.getRange();
      // Univer gives a formula's result to 12 digits.
      const rounded = (value) => (typeof value === "number" ? Number(value.toPrecision(12)) : value);
      const isLogical = (down, across) =>
        window.univerAPI
          .getActiveWorkbook()
          .getActiveSheet()
          .getSheet()
          .getCell(startRow + down, startColumn + across)?.t === 3;
      return range
        .getValues()
        .map((row, down) =>
          row.map((value, across) =>
            isLogical(down, across) ? [1, true, "TRUE"].includes(value) : rounded(value ?? ""),
          ),
        );
    }, address);
  }

  /** The texts that a range shows, with number formats applied. */
  texts(address) {
    return this.page.evaluate(
      (address) => window.univerAPI.getActiveWorkbook().getActiveSheet().getRange(address).getDisplayValues(),
      address,
    );
  }

  /** Opens a file with the Open button, and gives what the page says of it. */
  async openFile(name, content) {
    const folder = mkdtempSync(path.join(tmpdir(), "sheetsift-"));
    try {
      writeFileSync(path.join(folder, name), content);
      const choosing = this.page.waitForEvent("filechooser");
      await this.page.getByRole("button", { name: "Open", exact: true }).click();
      await (await choosing).setFiles(path.join(folder, name));
      return await this.statusAbout(name);
    } finally {
      rmSync(folder, { recursive: true });
    }
  }

  statusAbout(name) {
    return this.page.locator("#status:not(.working) p").filter({ hasText: name }).textContent({ timeout: 60_000 });
  }

  /** Clicks Save, and gives the file that is downloaded. */
  async save() {
    const [download] = await Promise.all([
      this.page.waitForEvent("download", { timeout: 60_000 }),
      this.page.getByRole("button", { name: "Save" }).click(),
    ]);
    return readFileSync(await download.path());
  }

  async paste(address, contents) {
    await this.type(address, "");
    await this.page.evaluate((contents) => {
      const blobs = Object.entries(contents).map(([type, content]) => [type, new Blob([content], { type })]);
      return navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
    }, contents);
    await this.page.keyboard.press("ControlOrMeta+V");
  }

  selectedAddress() {
    return this.onSheet((sheet) => sheet.getActiveRange().getA1Notation());
  }

  setValue(address, value) {
    return this.onSheet((sheet, [address, value]) => void sheet.getRange(address).setValue(value), [address, value]);
  }

  insertRows(row, count) {
    return this.onSheet((sheet, [row, count]) => void sheet.insertRowsBefore(row - 1, count), [row, count]);
  }

  insertColumns(letter, count) {
    return this.onSheet(
      (sheet, [letter, count]) => void sheet.insertColumnsBefore(sheet.getRange(`${letter}1`).getColumn(), count),
      [letter, count],
    );
  }

  async makeTable(address) {
    const area = areaAt(address, await this.onSheet((sheet) => sheet.getSheetName()));
    await this.page.evaluate((area) => window.workbook.edit((editor) => editor.addTable(area)), area);
  }

  /** Whether a cell is bold, its number format, and its column's width in pixels. */
  looksAt(address) {
    return this.onSheet((sheet, address) => {
      const range = sheet.getRange(address);
      return {
        isBold: range.getCellStyleData()?.bl === 1,
        format: range.getNumberFormat() || "General",
        width: sheet.getColumnWidth(range.getColumn()),
      };
    }, address);
  }

  /** The fill that a cell is drawn with, or null. */
  tintAt(address) {
    return this.onSheet((sheet, address) => {
      const { startRow, startColumn } = sheet.getRange(address).getRange();
      return sheet.getSheet().getCell(startRow, startColumn)?.s?.bg?.rgb ?? null;
    }, address);
  }

  formulaAt(address) {
    return this.onSheet((sheet, address) => sheet.getRange(address).getFormula(), address);
  }

  /** Runs a function in the page, with the active sheet and an argument. */
  onSheet(action, argument) {
    return this.page.evaluate(
      `(${action})(window.univerAPI.getActiveWorkbook().getActiveSheet(), ${JSON.stringify(argument)})`,
    );
  }

  /** Waits until exactly these values stand at an address, with nothing to their right or below them. */
  expectSpill(address, values) {
    const end = `${String.fromCharCode(address.charCodeAt(0) + values[0].length)}${Number(address.slice(1)) + values.length}`;
    const framed = [...values, values[0].map(() => "")].map((row) => [...row, ""]);
    return eventually(async () => expect(await this.values(`${address}:${end}`)).toEqual(framed), 10);
  }

  static sheets = 0;
}
