import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { areaAt } from "../../../src/workbook/area";
import { eventually } from "../browser";
import { recalculation } from "./calculation";
import { hostPage } from "./hostPage";
import { refuse, workbookOf } from "./objectModel";
import { officeJsFileAt } from "./officeJs";
import { Request } from "./requests";
import { Sheet } from "./sheet";

const ADD_IN = "https://localhost:3000";
const WRITE_FLAG = 1;
/** Each with its category and its type. */
const EVENT = { changed: [65_536, 10], invoke: [1, 1000] };
const CALL_FLAGS = { cancelable: 1, richValues: 8 };
const ERROR_NAMES = { 1: "#N/A", 7: "#VALUE!" };

const SETS = { SharedRuntime: "1.1", CustomFunctions: "1.9" };
export const EDITIONS = {
  new: { requirements: { ...SETS, ExcelApi: "1.20", CustomFunctionsRuntime: "1.5" } },
  /** As Excel 2021 is reported to be: a function gets 0 for an empty cell, and an error cell fails the call. */
  old: { isOld: true, requirements: { ...SETS, ExcelApi: "1.14", CustomFunctionsRuntime: "1.3" } },
  oldest: { isOld: true, requirements: { ...SETS, ExcelApi: "1.6", CustomFunctionsRuntime: "1.1" } },
};

/**
 * Plays Excel on the web to the built `taskpane.html` and to Microsoft's unmodified office.js and Excel client. It
 * behaves as Excel is documented or reported to; it is not Excel. Every request is answered from disk or stopped.
 */
export class StandInExcel {
  metadata = JSON.parse(readFileSync("dist/functions.json", "utf8"));
  /** Names of built files to answer with 404, as a pattern. */
  missingFiles = null;
  #calls = new Map();
  #isReady = false;
  #calculated;
  isWeb = true;

  /** Office.js trusts localhost, and asks the user about an `origin` that it does not know. */
  constructor({ edition = "new", origin = "https://localhost:4000" } = {}) {
    Object.assign(this, { edition: EDITIONS[edition], origin });
    this.reset();
  }

  async open(site, viewport = { width: 350, height: 900 }) {
    this.page = await site.newPage({ viewport });
    await this.page.exposeFunction("sync", (body, flags) => JSON.stringify(this.#answer(body, flags)));
    await this.page.exposeFunction("fileBytes", () => this.storedFile && [...this.storedFile]);
    await this.page.context().route("**/*", (route) => this.#serve(route));
    await this.page.goto(`${this.origin}/`);
    this.pane = this.page.frameLocator("#pane");
    return this;
  }

  get isLimited() {
    return Boolean(this.edition.isOld);
  }

  get frame() {
    return this.page.frames()[1];
  }

  /** A workbook of one sheet, in an Excel that refuses nothing. */
  reset(rows = [], name = "Data") {
    Object.assign(this, { sheets: new Map(), references: new Map(), requests: [], selection: ["A1"], mostCells: 0 });
    Object.assign(this, {
      isReadOnly: false,
      isEditing: false,
      is1904: false,
      payloadCells: Infinity,
      calculates: true,
      names: [],
      /** The bytes that it gives as the workbook's file, or null to refuse. */
      storedFile: null,
      openedFiles: [],
    });
    /** Gets each action of each request before it is performed, and may call `refuse`. */
    this.beforeAction = () => {};
    this.#calculated = Promise.resolve();
    this.active = this.addSheet(name, rows);
    return this.active;
  }

  addSheet(name, rows) {
    return this.sheets.set(name, new Sheet(name, rows)).get(name);
  }

  /** Fails the next `count` actions that have this name. */
  fail(name, code, count = 1) {
    let left = count;
    this.beforeAction = (action) => action.Name === name && left-- > 0 && refuse(code);
  }

  cellsIn(address, sheet = this.active) {
    return sheet.map(areaAt(address, sheet.name), (cell) => cell);
  }

  valuesIn(address, sheet) {
    return this.cellsIn(address, sheet).map((row) => row.map(({ value }) => value ?? ""));
  }

  get writes() {
    return this.requests.filter(({ isWrite }) => isWrite);
  }

  /** Calls a function as Excel does. Resolves to a matrix, or to `{ error, message }`. */
  async call(name, args) {
    await eventually(() => expect(this.#isReady).toBe(true));
    const { parameters } = this.metadata.functions.find(({ id }) => id === name);
    const encode = (cell) => (cell?.type ? { value: JSON.stringify(cell) } : cell);
    const values = parameters.map((_, at) => args[at]?.map((row) => row.map(encode)) ?? null);
    const id = this.#calls.size + 1;
    const result = new Promise((resolve) => this.#calls.set(id, resolve));
    await this.#raise(EVENT.invoke, "", [id, name, values, null, CALL_FLAGS.cancelable | CALL_FLAGS.richValues]);
    return result;
  }

  carry({ rows, columns }, refusal) {
    if (rows * columns > this.payloadCells) refuse(refusal);
    this.mostCells = Math.max(this.mostCells, rows * columns);
  }

  /** Tells the pane, and resolves once every formula is up to date. */
  noteChange(sheet, address, changeType = "RangeEdited") {
    if (this.isWatched)
      this.#raise(EVENT.changed, "Workbook", { address, changeType, worksheetId: sheet.id }).catch(() => {});
    if (this.calculates) this.#calculated = this.#calculated.then(() => this.#recalculate());
    return this.#calculated;
  }

  async #recalculate() {
    try {
      // A reset replaces the sheets, and this must not go on into the new ones.
      const calls = recalculation({ sheets: this.sheets, isWeb: this.isWeb, isLimited: this.isLimited });
      let step = calls.next();
      while (!step.done) step = calls.next(await this.call(step.value.name, step.value.args));
    } catch (error) {
      this.page.problems.push(String(error));
    }
  }

  #raise(event, target, message) {
    return this.page.evaluate((entry) => window.raise(entry), [...event, target, JSON.stringify(message)]);
  }

  #answer(body, flags) {
    const request = new Request(body, {
      workbook: workbookOf(this),
      service: this.#functionService(),
      references: this.references,
    });
    if (request.names.some((name) => /CustomFunctions|Invocation/.test(name))) return request.answer(() => {});
    const isWrite = (flags & WRITE_FLAG) !== 0;
    this.requests.push({ isWrite, names: request.names });
    return request.answer((action) => {
      if (this.isEditing) refuse("InvalidOperationInCellEditMode");
      if (this.isReadOnly && isWrite) refuse("AccessDenied");
      this.beforeAction(action);
    });
  }

  #functionService() {
    return {
      NotifyActionHandlerReady() {},
      SetAppRuntimeState() {},
      _GetEnabledFeatures: () => [],
      _SetOsfControlContainerReadyForCustomFunctions: () => void (this.#isReady = true),
      SetInvocationArrayResults: (results) => {
        for (const [id, succeeded, value, code] of results)
          this.#calls.get(id)(succeeded ? value : { error: ERROR_NAMES[code], message: value });
      },
    };
  }

  #serve(route) {
    const { origin, pathname } = new URL(route.request().url());
    if (origin === this.origin)
      return route.fulfill({ contentType: "text/html", body: hostPage(origin, ADD_IN, this.edition.requirements) });
    const file = origin === ADD_IN ? path.join("dist", pathname) : officeJsFileAt(origin + pathname);
    if (!file) return route.abort();
    if (!existsSync(file) || this.missingFiles?.test(pathname)) return route.fulfill({ status: 404 });
    return route.fulfill({ path: file, headers: { "Access-Control-Allow-Origin": "*" } });
  }
}
