import { areaAt, contains } from "../../../src/workbook/area";
import { error } from "../ranges";
import { BUILT_IN } from "./builtIn";
import { isErrorValue } from "./sheet";
import { dataAreaOf, tableNamed } from "./tables";

/** Past this many cells in a range, the stand-in for the web does not call a function. */
const WEB_RANGE_CELLS = 1_000_000;
const NOT_IN_LIMITED = ["HSTACK", "VSTACK"];

const isSameCell = (a, b) => a === b || (isErrorValue(a) && a.basicValue === b?.basicValue);
const isSameGrid = (a, b) =>
  a.length === b.length &&
  a[0].length === b[0].length &&
  a.every((row, down) => row.every((cell, across) => isSameCell(cell, b[down][across])));

/**
 * Works out one formula. It yields each call of a SIFT function as `{ name, args }` and is sent the result, so that
 * one host can answer at once and another through Microsoft's client.
 */
export class Evaluation {
  #reads = [];

  /** `excel` has `sheets`, `isWeb` and `isLimited`; `cell` is the formula's area. */
  constructor(excel, cell) {
    Object.assign(this, { excel, cell });
  }

  /** Whether a cell that it read has changed since. */
  isStale() {
    return this.#reads.some(({ term, grid }) => !isSameGrid(grid, this.#referenced(term)));
  }

  *valueOf(term, names = new Map()) {
    switch (term?.kind) {
      case undefined:
        return null;
      case "constant":
        return [[term.value]];
      case "array":
        return term.rows;
      case "operator":
        return yield* this.#builtIn(term.operator, [term.left, term.right], names);
      case "call":
        if (term.name.startsWith("SIFT.")) return yield* this.#custom(term.name.slice(5), term.args, names);
        return yield* this.#builtIn(term.name, term.args, names);
      case "let": {
        const inner = new Map(names);
        for (const { name, value } of term.definitions) inner.set(name, yield* this.valueOf(value, inner));
        return yield* this.valueOf(term.body, inner);
      }
      case "name":
        return names.get(term.name.toLowerCase()) ?? this.#read(term);
      default:
        return this.#read(term);
    }
  }

  *#valuesOf(terms, names) {
    const values = [];
    for (const term of terms) values.push(yield* this.valueOf(term, names));
    return values;
  }

  *#builtIn(name, terms, names) {
    if (this.excel.isLimited && NOT_IN_LIMITED.includes(name)) return [[error("#NAME?")]];
    if (!BUILT_IN[name]) throw new Error(`The test hosts cannot calculate ${name}. Add it to builtIn.js.`);
    const values = yield* this.#valuesOf(terms, names);
    return BUILT_IN[name](...values.map((grid) => grid ?? [[null]]));
  }

  *#custom(name, terms, names) {
    const sizeOf = ({ rows, columns }) => rows * columns;
    const isTooBig = (term) => term?.kind === "range" && sizeOf(areaAt(term.address)) > WEB_RANGE_CELLS;
    if (this.excel.isWeb && terms.some(isTooBig)) return [[error("#CALC!")]];
    let args = yield* this.#valuesOf(terms, names);
    if (this.excel.isLimited) {
      if (args.flat(2).some(isErrorValue)) return [[error("#VALUE!")]];
      args = args.map((grid) => grid && grid.map((row) => row.map((cell) => cell ?? 0)));
    }
    const result = yield { name, args };
    if (result.error) return [[error(result.error)]];
    // An error's message does not reach the next function.
    return result.map((row) => row.map((cell) => (isErrorValue(cell) ? error(cell.basicValue) : cell)));
  }

  #read(term) {
    const grid = this.#referenced(term);
    this.#reads.push({ term, grid });
    return grid;
  }

  #referenced(term) {
    const area = term.kind === "range" ? this.#rangeArea(term) : this.#tableArea(term);
    if (isErrorValue(area)) return [[area]];
    if (contains(area, this.cell)) throw new Error("A formula refers to its own cell.");
    return this.excel.sheets.get(area.sheet).valuesIn(area);
  }

  #rangeArea({ sheet: name, address, isSpill }) {
    const sheet = this.excel.sheets.get(name ?? this.cell.sheet);
    if (!sheet) return error("#REF!");
    const area = areaAt(address, sheet.name);
    return isSpill ? (sheet.at(area.top, area.left).spill ?? error("#REF!")) : area;
  }

  #tableArea({ name, hasHeader = false, columns = [] }) {
    const { sheet, table } = tableNamed(this.excel, name) ?? {};
    if (!table) return error("#NAME?");
    const area = dataAreaOf(sheet, table);
    const headers = sheet.valuesIn({ ...area, rows: 1 })[0].map((header) => String(header).toLowerCase());
    const places = columns.map((column) => headers.indexOf(column.toLowerCase()));
    if (places.includes(-1)) return error("#REF!");
    const [first, last] = places.length > 0 ? [Math.min(...places), Math.max(...places)] : [0, area.columns - 1];
    const skipped = hasHeader ? 0 : 1;
    return {
      sheet: sheet.name,
      top: area.top + skipped,
      left: area.left + first,
      rows: area.rows - skipped,
      columns: last - first + 1,
    };
  }
}
