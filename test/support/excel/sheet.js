import { times } from "../ranges";

const EMPTY = { value: null, format: "General" };

export const isErrorValue = (value) => value?.type === "Error";

/** The cells of one sheet. A cell has a `value` and a `format`, and may have a `formula`, or the `anchor` that spills into it. */
export class Sheet {
  cells = new Map();
  hiddenRows = new Set();
  columnWidths = new Map();
  /** Addresses. */
  merged = [];
  conditionalFormats = [];
  /** Each with a `name`, an `address`, and maybe `showTotals`. */
  tables = [];
  isProtected = false;
  isHidden = false;

  /** A row's cell is a value, a formula as `{ f }`, or a formatted number as `{ number, format }`. */
  constructor(name, rows = []) {
    this.name = name;
    this.id = `{${name}}`;
    rows.forEach((row, down) => row.forEach((cell, across) => cell !== null && this.set(down, across, stored(cell))));
  }

  at(row, column) {
    return this.cells.get(`${row},${column}`) ?? EMPTY;
  }

  set(row, column, changes) {
    this.cells.set(`${row},${column}`, { ...this.at(row, column), ...changes, row, column });
  }

  map({ top, left, rows, columns }, visit) {
    return times(rows, (down) => times(columns, (across) => visit(this.at(top + down, left + across), down, across)));
  }

  valuesIn(area) {
    return this.map(area, ({ value }) => value);
  }

  formulaCells() {
    return [...this.cells.values()].filter(({ formula }) => formula);
  }

  hasFormulas({ top, left, rows, columns }) {
    const isInside = ({ row, column }) => row >= top && row < top + rows && column >= left && column < left + columns;
    return this.formulaCells().some(isInside);
  }

  usedArea() {
    const filled = [...this.cells.values()].filter(({ value }) => value !== null);
    if (filled.length === 0) return null;
    const end = (pick, axis) => filled.reduce((best, cell) => pick(best, cell[axis]), filled[0][axis]);
    const [top, left] = [end(Math.min, "row"), end(Math.min, "column")];
    return {
      sheet: this.name,
      top,
      left,
      rows: end(Math.max, "row") - top + 1,
      columns: end(Math.max, "column") - left + 1,
    };
  }

  /** Takes an entry in `values` or `formulas` as Excel takes typing. */
  enter(row, column, entry) {
    this.#replace(row, column, parsed(entry, this.at(row, column).format));
  }

  /** Takes a cell as the constructor does. */
  put(row, column, cell) {
    this.#replace(row, column, cell === null || cell === "" ? { value: null } : stored(cell));
  }

  clearSpill(row, column) {
    const { spill } = this.at(row, column);
    this.map(spill, (cell) => cell.anchor && this.set(cell.row, cell.column, { value: null, anchor: undefined }));
    this.set(row, column, { spill: undefined });
  }

  #replace(row, column, contents) {
    if (this.at(row, column).spill) this.clearSpill(row, column);
    this.set(row, column, { formula: undefined, outcome: undefined, anchor: undefined, isRich: false, ...contents });
  }
}

function stored(cell) {
  if (cell.f) return { formula: cell.f, value: "" };
  if (cell.type === "Entity") return { value: cell.text, isRich: true };
  return cell.format ? { value: cell.number ?? null, format: cell.format } : { value: cell };
}

function parsed(entry, format) {
  if (entry === "") return { value: null };
  if (typeof entry !== "string") return { value: entry };
  if (entry.startsWith("'") || format === "@") return { value: entry.replace(/^'/, "") };
  if (/^[=+@-]/.test(entry)) return { formula: entry, value: { type: "Error", basicValue: "#BUSY!" } };
  if (entry.startsWith("#")) return { value: { type: "Error", basicValue: entry } };
  if (/^(true|false)$/i.test(entry)) return { value: entry.length === 4 };
  return { value: /^[\d/.]+$/.test(entry) ? parseFloat(entry) : entry };
}
