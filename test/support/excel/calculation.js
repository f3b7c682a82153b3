import { parseFormula } from "../../../src/workbook/parseFormula";
import { areaAt } from "../../../src/workbook/area";
import { error, times } from "../ranges";
import { isErrorValue } from "./sheet";

/** Past this many cells in a range, the stand-in for the web does not call a function. */
const WEB_RANGE_CELLS = 1_000_000;

/** Works cell by cell, repeating single rows and columns as Excel does. */
function cellwise(work) {
  return (...grids) => {
    const [rows, columns] = [
      Math.max(...grids.map((grid) => grid.length)),
      Math.max(...grids.map((grid) => grid[0].length)),
    ];
    const pick = (list, at) => list[list.length === 1 ? 0 : at];
    return times(rows, (row) =>
      times(columns, (column) => work(...grids.map((grid) => pick(pick(grid, row), column)))),
    );
  };
}

const strict = (work) => cellwise((...cells) => cells.find(isErrorValue) ?? work(...cells));

/** The few of Excel's own functions and operators that the pane writes. */
const BUILT_IN = {
  "=": strict((a, b) => (a ?? "") === (b ?? "")),
  "&": strict((a, b) => `${a ?? ""}${b ?? ""}`),
  "/": strict((a, b) => (b ? a / b : error("#DIV/0!"))),
  IF: cellwise((test, yes, no) => (isErrorValue(test) ? test : test ? yes : no)),
  IFNA: cellwise((value, otherwise) => (value?.basicValue === "#N/A" ? otherwise : value)),
  HSTACK: (...grids) => grids[0].map((_, row) => grids.flatMap((grid) => grid[row])),
  INDEX: (grid, _, [[column]]) => grid.map((row) => [row[column - 1]]),
  CHOOSE: cellwise((place, ...choices) => choices[place - 1]),
  DATE: strict((year, month, day) => Date.UTC(year, month - 1, day) / 86_400_000 + 25_569),
  ROWS: (grid) => [[grid.length === 1 && isErrorValue(grid[0][0]) ? grid[0][0] : grid.length]],
  SEQUENCE: ([[count]]) => times(count, (row) => [row + 1]),
};

/** Works out one formula and spills it. SIFT functions are called through Microsoft's client. */
export async function calculate(excel, sheet, { row, column, formula }) {
  const result = await new Evaluation(excel, sheet).valueOf(parseFormula(formula));
  if (sheet.at(row, column).formula !== formula) return;
  if (sheet.at(row, column).spill) sheet.clearSpill(row, column);
  const spill = { sheet: sheet.name, top: row, left: column, rows: result.length, columns: result[0].length };
  const isBlocked = sheet
    .map(spill, ({ value }, down, across) => down + across > 0 && value !== null)
    .flat()
    .includes(true);
  if (isBlocked) return sheet.set(row, column, { value: error("#SPILL!") });
  sheet.map(spill, (_, down, across) => {
    const value = result[down][across] ?? 0;
    sheet.set(row + down, column + across, {
      value: isErrorValue(value) ? error(value.basicValue) : value,
      ...(down + across === 0 ? { spill } : { anchor: { row, column } }),
    });
  });
}

class Evaluation {
  constructor(excel, sheet) {
    Object.assign(this, { excel, sheet, names: new Map() });
  }

  async valueOf(term) {
    switch (term?.kind) {
      case undefined:
        return null;
      case "constant":
        return [[term.value]];
      case "array":
        return term.rows;
      case "range":
        return this.#cellsOf(areaAt(term.address, term.sheet ?? this.sheet.name));
      case "operator":
        return BUILT_IN[term.operator](...(await this.#valuesOf([term.left, term.right])));
      case "call":
        return this.#call(term);
      case "let":
        for (const { name, value } of term.definitions) this.names.set(name, await this.valueOf(value));
        return this.valueOf(term.body);
      default:
        return this.names.get(term.name) ?? this.#tableCells(term);
    }
  }

  #valuesOf(terms) {
    return Promise.all(terms.map((term) => this.valueOf(term)));
  }

  async #call({ name, args }) {
    if (name === "HSTACK" && this.excel.edition.isOld) return [[error("#NAME?")]];
    if (!name.startsWith("SIFT.")) return BUILT_IN[name](...(await this.#valuesOf(args)));
    const sizeOf = ({ rows, columns }) => rows * columns;
    if (args.some((term) => term?.kind === "range" && sizeOf(areaAt(term.address)) > WEB_RANGE_CELLS))
      return [[error("#CALC!")]];
    let values = await this.#valuesOf(args);
    if (this.excel.edition.isOld) {
      if (values.flat(2).some(isErrorValue)) return [[error("#VALUE!")]];
      values = values.map((grid) => grid && grid.map((row) => row.map((cell) => cell ?? 0)));
    }
    const result = await this.excel.call(name.slice(5), values);
    return result.error ? [[error(result.error)]] : result;
  }

  #cellsOf(area) {
    return this.excel.sheets.get(area.sheet).map(area, ({ value }) => value);
  }

  #tableCells({ name, hasHeader = false, columns = [] }) {
    const sheet = [...this.excel.sheets.values()].find(({ tables }) => tables.some((table) => table.name === name));
    if (!sheet) return [[error("#NAME?")]];
    const { address, showTotals } = sheet.tables.find((table) => table.name === name);
    const whole = areaAt(address, sheet.name);
    const rows = this.#cellsOf({ ...whole, rows: whole.rows - (showTotals ? 1 : 0) });
    const [first = 0, last = columns.length > 0 ? first : Infinity] = columns.map((column) => rows[0].indexOf(column));
    return rows.slice(hasHeader ? 0 : 1).map((row) => row.slice(first, last + 1));
  }
}
