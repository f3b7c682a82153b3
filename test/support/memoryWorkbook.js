import * as functions from "../../src/functions";
import { growRegion } from "../../src/playground/sheet/region";
import { addressOf, areaAt, bottomOf, firstCellOf, overlap } from "../../src/workbook/area";
import { Problem } from "../../src/workbook/problems";
import { recalculation } from "./excel/calculation";
import { Sheet } from "./excel/sheet";
import { addTable, dataAreaOf, removeTable, tableNamed, tablesTouching } from "./excel/tables";
import { withUserSteps } from "./excel/userSteps";
import { sift } from "./sift";

const SHIFTED_LINES = { RowInserted: "rows", ColumnInserted: "columns" };

class MemoryHost {
  sheets = new Map();
  isEditing = false;
  is1904 = false;
  /** Each with a `name`, a `sheet` or null, and a `formula`. */
  names = [];
  /** What `file` gives. */
  storedFile = null;
  #selected = ["A1"];
  #listeners = new Set();

  /** It starts with one empty sheet, Sheet1. */
  constructor({ isWeb = false, isLimited = false } = {}) {
    Object.assign(this, { isWeb, isLimited });
    this.host = { isWeb, isLimited, isPlayground: false, description: ["Platform: memory"] };
    this.active = this.addSheet("Sheet1");
  }

  addSheet(name, rows) {
    const sheet = new Sheet(name, rows);
    this.sheets.set(name, sheet);
    this.noteChange(sheet, "A1");
    return sheet;
  }

  /** Recalculates at once, and tells those who watch. */
  noteChange(sheet, address, changeType) {
    const calls = recalculation(this);
    let step = calls.next();
    while (!step.done) step = calls.next(resultOf(step.value));
    const lines = SHIFTED_LINES[changeType];
    if (lines) {
      const area = areaAt(address, sheet.name);
      this.#report({ sheet: sheet.name, lines, at: lines === "rows" ? area.top : area.left, count: area[lines] });
    }
    this.#report(null);
  }

  /** Takes an `Area`, or an address on the sheet that is shown, with commas between several. */
  async select(place) {
    if (typeof place !== "string") this.active = this.sheetNamed(place.sheet);
    this.#selected = typeof place === "string" ? place.split(",") : [addressOf(place)];
  }

  selectedAddress() {
    return this.#selected[0];
  }

  async selection() {
    if (this.#selected.length > 1) throw new Problem("severalAreas");
    return areaAt(this.#selected[0], this.sheetNamed(this.active.name).name);
  }

  async regionAround(cell) {
    const sheet = this.sheetNamed(cell.sheet);
    return growRegion(cell, (row, column) => sheet.at(row, column).value !== null);
  }

  async usedArea(sheet) {
    return this.sheetNamed(sheet).usedArea();
  }

  async tableAt(area) {
    const sheet = this.sheetNamed(area.sheet);
    const [table] = tablesTouching(sheet, area);
    return table ? described({ sheet, table }) : null;
  }

  async tableNamed(name) {
    const found = tableNamed(this, name);
    return found && described(found);
  }

  async spillAt(cell) {
    const sheet = this.sheetNamed(cell.sheet);
    const { row, column } = sheet.at(cell.top, cell.left).anchor ?? { row: cell.top, column: cell.left };
    const { formula, spill } = sheet.at(row, column);
    return formula ? { area: spill ?? firstCellOf(cell), formula } : null;
  }

  async hasHiddenRows(area) {
    return [...this.sheetNamed(area.sheet).hiddenRows].some((row) => row >= area.top && row < bottomOf(area));
  }

  async isProtected(sheet) {
    return this.sheetNamed(sheet).isProtected;
  }

  async sheetNames() {
    return [...this.sheets.keys()];
  }

  async isHidden(sheet) {
    return this.sheetNamed(sheet).isHidden;
  }

  async definedNames() {
    return this.names.map((name) => ({ ...name }));
  }

  async mayHaveFormulas(area) {
    return this.sheetNamed(area.sheet).hasFormulas(area);
  }

  async readFormulas(area) {
    return this.sheetNamed(area.sheet).map(area, ({ formula }) => formula ?? null);
  }

  async spillAreas(cells) {
    return cells.map((cell) => this.sheetNamed(cell.sheet).at(cell.top, cell.left).spill ?? cell);
  }

  async file() {
    return this.storedFile;
  }

  async openFile() {
    return false;
  }

  async read(area) {
    return this.sheetNamed(area.sheet).valuesIn(area);
  }

  async readFormats(area) {
    return this.sheetNamed(area.sheet).map(area, ({ format }) => format);
  }

  async readTexts(area) {
    this.sheetNamed(area.sheet);
    return this.texts(area);
  }

  async edit(change) {
    const editor = new MemoryEditor(this);
    try {
      await change(editor);
    } catch (error) {
      for (const undo of editor.undos.reverse()) undo();
      this.noteChange(this.active, "A1");
      throw error;
    }
  }

  async focusSheet() {}

  async watch(onChange) {
    this.#listeners.add(onChange);
    return () => void this.#listeners.delete(onChange);
  }

  /** Fails as a request to Excel would. */
  sheetNamed(name) {
    if (this.isEditing) throw new Problem("editing");
    if (!this.sheets.has(name)) throw new Problem("sheetGone");
    return this.sheets.get(name);
  }

  #report(shift) {
    for (const listener of [...this.#listeners]) listener(shift);
  }
}

/**
 * A `Workbook` for tests in Node, with the user's steps of the browser's drivers. Those take effect at once. The sheet
 * that `newSheet` gives has `hiddenRows`, `merged`, `tables` and `isProtected` to set.
 */
export class MemoryWorkbook extends withUserSteps(MemoryHost) {}

class MemoryEditor {
  undos = [];

  constructor(workbook) {
    this.workbook = workbook;
  }

  async hasMergedCells(area) {
    return this.workbook.sheetNamed(area.sheet).merged.some((address) => overlap(area, areaAt(address, area.sheet)));
  }

  async addSheet(name) {
    const { sheets } = this.workbook;
    if ([...sheets.keys()].some((taken) => taken.toLowerCase() === name.toLowerCase()))
      throw new Error(`There is a sheet named ${name} already.`);
    this.undos.push(() => sheets.delete(name));
    this.workbook.addSheet(name);
  }

  async addTable(area) {
    this.#change({ ...area, rows: 1 }, (sheet) => {
      const { name } = addTable(this.workbook, area);
      this.undos.push(() => removeTable(sheet, name));
    });
  }

  async put(area, cells, formats) {
    if (cells.length !== area.rows || cells.some((row) => row.length !== area.columns))
      throw new Error(`The cells do not fit ${addressOf(area)}.`);
    this.#change(area, (sheet) =>
      sheet.map(area, (_, down, across) => {
        sheet.put(area.top + down, area.left + across, cells[down][across]);
        sheet.set(area.top + down, area.left + across, { format: formats[down][across] });
      }),
    );
  }

  async setFormula(cell, formula) {
    this.#change(cell, (sheet) => sheet.enter(cell.top, cell.left, formula));
  }

  async redefine({ name, sheet, formula: before }, formula) {
    const defined = this.workbook.names.find((other) => other.name === name && other.sheet === sheet);
    this.undos.push(() => (defined.formula = before));
    defined.formula = formula;
  }

  async valueIn(cell) {
    return this.workbook.sheetNamed(cell.sheet).at(cell.top, cell.left).value;
  }

  async style({ firstRow, isBold, widths, formats }) {
    const sheet = this.#unprotected(firstRow.sheet);
    const setAll = (area, looks) =>
      sheet.map(area, (_, down, across) => sheet.set(area.top + down, area.left + across, looks));
    widths.forEach((characters, across) => {
      const column = firstRow.left + across;
      sheet.columnWidths.set(column, Math.max(sheet.columnWidths.get(column) ?? 48, 6 * characters + 8));
    });
    setAll(firstRow, { isBold });
    for (const { area, format } of formats) setAll(area, { format });
  }

  #change(area, change) {
    const sheet = this.#unprotected(area.sheet);
    const before = sheet.map(area, (cell) => cell);
    this.undos.push(() =>
      sheet.map(area, (_, down, across) => {
        const { value, formula, anchor, format } = before[down][across];
        // A spilled cell comes back when its formula is calculated.
        sheet.put(area.top + down, area.left + across, anchor ? null : value);
        sheet.set(area.top + down, area.left + across, { formula, format });
      }),
    );
    change(sheet);
    this.workbook.noteChange(sheet, addressOf(area));
  }

  #unprotected(name) {
    const sheet = this.workbook.sheetNamed(name);
    if (sheet.isProtected) throw new Problem("locked");
    return sheet;
  }
}

function described({ sheet, table }) {
  return { name: table.name, area: dataAreaOf(sheet, table), hasHeader: true };
}

function resultOf({ name, args }) {
  if (!(name in functions)) return { error: "#NAME?" };
  const result = sift(name, ...args);
  return Array.isArray(result) ? result : { error: result.basicValue };
}
