import { OfficeMockObject } from "office-addin-mock";
import { growRegion } from "../../src/playground/region";
import { overlap } from "../../src/taskpane/workbook/area";
import { areaAt } from "./areas";
import { times } from "./ranges";

// The mock wants only these names from a package that would otherwise start Microsoft's usage reporting.
jest.mock("office-addin-manifest", () => ({ OfficeApp: { Excel: "excel", Outlook: "outlook" } }));

const EMPTY = { value: "", type: "Empty", format: "General" };
const failure = (code) => Object.assign(new Error(code), { code });

/** What Excel makes of an entry in `values` or `formulas`. */
function parseEntry(entry, format) {
  if (typeof entry !== "string") return { value: entry, type: typeof entry === "number" ? "Double" : "Boolean" };
  if (entry === "") return { value: "", type: "Empty" };
  if (entry.startsWith("'") || format === "@") return { value: entry.replace(/^'/, ""), type: "String" };
  if (/^[=+@-]/.test(entry)) return { formula: entry, value: "#BUSY!", type: "Error" };
  if (entry.startsWith("#")) return { value: entry, type: "Error" };
  if (/^(true|false)$/i.test(entry)) return { value: entry.length === 4, type: "Boolean" };
  return /^[\d/.]+$/.test(entry) ? { value: parseFloat(entry), type: "Double" } : { value: entry, type: "String" };
}

/**
 * Installs `Office` and `Excel` globals over an in-memory workbook that behaves as Excel is documented to. Objects are
 * office-addin-mock's, so a property gives its value only after `load` and `sync`, and writes wait for `sync` too.
 */
export class MockExcel {
  sheets = new Map();
  selection = [];
  isEditing = false;
  /** The options of each `Excel.run`, and the most cells that one request has carried. */
  runs = [];
  mostCells = 0;
  /** Called before each write is applied; it may throw. */
  beforeWrite = () => {};

  constructor({ api = 20, platform = "PC", payloadCells = Infinity } = {}) {
    Object.assign(this, { api, payloadCells });
    const isSetSupported = (name, version) => name === "ExcelApi" && Number(version.split(".")[1]) <= api;
    globalThis.Office = { context: { platform, requirements: { isSetSupported } } };
    globalThis.Excel = { run: (options, batch) => this.#run(options, batch) };
  }

  /** A cell is a plain value, `{ number, format }`, or a stored cell with a `type`. */
  addSheet(name, rows = []) {
    const sheet = { name, cells: new Map(), merged: [], tables: [], isProtected: false };
    rows.forEach((row, down) =>
      row.forEach((cell, across) => {
        if (cell === null) return;
        const stored = cell.type ? cell : parseEntry(typeof cell === "string" ? `'${cell}` : (cell.number ?? cell));
        sheet.cells.set(`${down},${across}`, { format: cell.format ?? "General", ...stored });
      }),
    );
    this.sheets.set(name, (this.active = sheet));
    return sheet;
  }

  cellsIn({ sheet, top, left, rows, columns }) {
    const { cells } = this.sheets.get(sheet);
    return times(rows, (down) => times(columns, (across) => cells.get(`${top + down},${left + across}`) ?? EMPTY));
  }

  #need(minor) {
    if (this.api < minor) throw failure("ApiNotFound");
  }

  async #run(options, batch) {
    this.runs.push(options);
    if (options.mergeUndoGroup) this.#need(20);
    const request = { objects: [], actions: [] };
    const context = {
      workbook: {
        getSelectedRange: () => {
          if (this.selection.length > 1) request.actions.push(() => Promise.reject(failure("InvalidSelection")));
          return this.#range(request, areaAt(this.selection[0], this.active.name));
        },
        worksheets: this.#collection(request, {
          getItem: (name) => this.#sheet(request, name),
          getActiveWorksheet: () => this.#sheet(request, this.active.name),
          add: (name) => request.actions.push(() => this.addSheet(name)),
          items: [...this.sheets.keys()].map((name) => ({ name })),
        }),
      },
      sync: async () => {
        const actions = request.actions.splice(0);
        if (this.isEditing && !options.delayForCellEdit) throw failure("InvalidOperationInCellEditMode");
        for (const action of actions) await action();
        for (const object of request.objects) await object.sync();
        await new Promise(setImmediate);
      },
    };
    return batch(context);
  }

  #object(request, properties) {
    return request.objects[request.objects.push(new OfficeMockObject(properties, "excel")) - 1];
  }

  /** The mock knows no collections, so `items/name` loads the items whole. */
  #collection(request, properties) {
    const collection = this.#object(request, properties);
    const load = collection.load.bind(collection);
    return Object.assign(collection, { load: (names) => load(names.split("/")[0]) });
  }

  #nullObject() {
    return { isNullObject: true, load() {} };
  }

  #sheet(request, name) {
    const sheet = this.sheets.get(name);
    if (!sheet) throw failure("ItemNotFound");
    return this.#object(request, {
      name,
      protection: { protected: sheet.isProtected },
      activate: () => request.actions.push(() => (this.active = sheet)),
      delete: () => request.actions.push(() => this.sheets.delete(name)),
      getRange: (address) => this.#range(request, areaAt(address, name)),
      getUsedRangeOrNullObject: () => {
        const places = [...sheet.cells]
          .filter(([, { type }]) => type !== "Empty")
          .map(([place]) => place.split(",").map(Number));
        if (places.length === 0) return this.#nullObject();
        const [[top, bottom], [left, right]] = [0, 1].map((axis) =>
          [Math.min, Math.max].map((pick) => places.map((place) => place[axis]).reduce((a, b) => pick(a, b))),
        );
        return this.#range(request, { sheet: name, top, left, rows: bottom - top + 1, columns: right - left + 1 });
      },
    });
  }

  #range(request, area) {
    const sheet = this.sheets.get(area.sheet);
    const size = area.rows * area.columns;
    const carry = (code) => {
      if (size > this.payloadCells) throw failure(code);
      this.mostCells = Math.max(this.mostCells, size);
    };
    const range = this.#object(request, {
      ...{ rowIndex: area.top, columnIndex: area.left, rowCount: area.rows, columnCount: area.columns },
      select: () => request.actions.push(() => (this.selected = area)),
      getSurroundingRegion: () => {
        this.#need(7);
        return this.#range(
          request,
          growRegion(area, (row, column) => (sheet.cells.get(`${row},${column}`) ?? EMPTY).type !== "Empty"),
        );
      },
      getTables: () => {
        this.#need(9);
        const touched = sheet.tables.filter(({ address }) => overlap(area, areaAt(address, area.sheet)));
        const items = touched.map((table) => ({
          showHeaders: true,
          showTotals: false,
          ...table,
          getRange: () => this.#range(request, areaAt(table.address, area.sheet)),
        }));
        return this.#collection(request, { items });
      },
      getMergedAreasOrNullObject: () => {
        this.#need(13);
        const isMerged = sheet.merged.some((address) => overlap(area, areaAt(address, area.sheet)));
        return isMerged ? this.#object(request, { areaCount: 1 }) : this.#nullObject();
      },
    });

    const contents = { values: "value", valueTypes: "type", numberFormat: "format", formulas: "formula", text: "text" };
    const loadPosition = range.load.bind(range);
    range.load = (names) => {
      for (const name of [names].flat()) {
        if (!(name in contents)) loadPosition(name);
        else
          request.actions.push(() => {
            carry("ResponsePayloadSizeLimitExceeded");
            // Whole columns read as null.
            loaded[name] =
              area.rows === 1_048_576
                ? null
                : this.cellsIn(area).map((row) => row.map((cell) => cell[contents[name]] ?? cell.value));
          });
      }
      return range;
    };
    const loaded = {};
    for (const name of Object.keys(contents)) {
      Object.defineProperty(range, name, {
        get: () => {
          if (!(name in loaded)) throw failure("PropertyNotLoaded");
          return loaded[name];
        },
        set: (grid) => {
          request.actions.push(() => {
            carry("RequestPayloadSizeLimitExceeded");
            if (sheet.isProtected) throw failure("AccessDenied");
            this.beforeWrite(area, name);
            this.#write(sheet, area, name, grid);
          });
        },
      });
    }
    return range;
  }

  #write(sheet, area, property, grid) {
    this.cellsIn(area).forEach((row, down) =>
      row.forEach((old, across) => {
        const entry = grid[down][across];
        if (entry === null) return;
        const cell =
          property === "numberFormat"
            ? { ...old, format: entry }
            : { format: old.format, ...parseEntry(entry, old.format) };
        if (cell.formula && this.blocksSpills) cell.value = "#SPILL!";
        sheet.cells.set(`${area.top + down},${area.left + across}`, cell);
      }),
    );
  }
}
