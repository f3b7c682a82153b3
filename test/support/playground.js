import { eventually } from "./browser";

/** Drives the playground's sheet: as a person does where that is the point, and through its API otherwise. */
export class Playground {
  static async open(site, options) {
    const page = await site.open("", options);
    await page.frameLocator("#pane").getByRole("searchbox").waitFor();
    await page.waitForFunction(
      () => window.univerAPI.getCurrentLifecycleStage() === window.univerAPI.Enum.LifecycleStages.Steady,
    );
    return new Playground(page);
  }

  constructor(page) {
    this.page = page;
    this.clicks = 0;
    this.pane = page.frameLocator("#pane");
  }

  /** Adds and shows a sheet. A formula is given as `{ f }`. */
  newSheet(rows = [], name = `Test ${++Playground.sheets}`) {
    return this.page.evaluate(
      ([rows, name]) => {
        const cellOf = (value) => {
          if (typeof value === "object") return value;
          return {
            v: typeof value === "boolean" ? +value : value,
            t: { number: 2, boolean: 3, string: 4 }[typeof value],
          };
        };
        const cellData = Object.fromEntries(rows.map((row, at) => [at, { ...row.map(cellOf) }]));
        const sheet = { cellData, rowCount: rows.length + 200, columnCount: 40 };
        window.univerAPI.getActiveWorkbook().insertSheet(name, { sheet }).activate();
        window.univerAPI.getFormula().executeCalculation();
      },
      [rows, name],
    );
  }

  showSheet(name) {
    return this.page.evaluate((name) => void window.univerAPI.getActiveWorkbook().setActiveSheet(name), name);
  }

  select(address) {
    return this.page.evaluate(
      (address) => void window.univerAPI.getActiveWorkbook().getActiveSheet().getRange(address).activate(),
      address,
    );
  }

  /** Clicks into the grid, moves to a cell and types. */
  async type(address, keys) {
    // Never the same spot twice running, which would be a double click.
    await this.page.mouse.click(700, this.clicks++ % 2 === 0 ? 600 : 500);
    await this.select(address);
    await this.page.keyboard.type(keys, { delay: 15 });
  }

  async enter(address, keys) {
    await this.type(address, keys);
    await this.page.keyboard.press("Enter");
  }

  setFormula(address, formula) {
    return this.page.evaluate(
      ([address, f]) => void window.univerAPI.getActiveWorkbook().getActiveSheet().getRange(address).setValue({ f }),
      [address, formula],
    );
  }

  /** The values shown in a range, spilled ones too; "" for an empty cell. */
  async values(address) {
    const json = await this.page.evaluate((address) => {
      const sheet = window.univerAPI.getActiveWorkbook().getActiveSheet();
      const { startRow, endRow, startColumn, endColumn } = sheet.getRange(address).getRange();
      const valueAt = (row, column) => {
        const cell = sheet.getSheet().getCell(row, column);
        const value = cell?.coverable === undefined && cell?.originValue !== undefined ? cell.originValue : cell?.v;
        return cell?.t === 3 ? value === 1 || value === "TRUE" : (value ?? "");
      };
      const span = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => from + at);
      return JSON.stringify(
        span(startRow, endRow).map((row) => span(startColumn, endColumn).map((column) => valueAt(row, column))),
      );
    }, address);
    return JSON.parse(json);
  }

  /** Waits until exactly these values stand at an address, with nothing to their right or below them. */
  expectSpill(address, values) {
    const end = `${String.fromCharCode(address.charCodeAt(0) + values[0].length)}${Number(address.slice(1)) + values.length}`;
    const framed = [...values, values[0].map(() => "")].map((row) => [...row, ""]);
    return eventually(async () => expect(await this.values(`${address}:${end}`)).toEqual(framed), 10);
  }

  static sheets = 0;
}
