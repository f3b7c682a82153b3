import { error, times } from "../ranges";
import { isErrorValue } from "./sheet";

const NOT_THERE = error("#N/A");
const tallest = (grids) => Math.max(...grids.map((grid) => grid.length));
const widest = (grids) => Math.max(...grids.map((grid) => grid[0].length));
const isSingle = (grid) => grid.length === 1 && grid[0].length === 1;
const transposed = (grid) => grid[0].map((_, column) => grid.map((row) => row[column]));

function cellOf(grid, row, column) {
  return row < grid.length && column < grid[0].length ? grid[row][column] : NOT_THERE;
}

/** Works cell by cell, repeating single rows and columns as Excel does. */
function cellwise(work) {
  const pick = (grid, row, column) => cellOf(grid, grid.length === 1 ? 0 : row, grid[0].length === 1 ? 0 : column);
  return (...grids) => {
    const columns = widest(grids);
    return times(tallest(grids), (row) =>
      times(columns, (column) => work(...grids.map((grid) => pick(grid, row, column)))),
    );
  };
}

const strict = (work) => cellwise((...cells) => cells.find(isErrorValue) ?? work(...cells));

/** As an Excel in US English reads an operand. Of dates in text, it knows only those with the year first. */
function numberOf(cell) {
  if (isErrorValue(cell)) return cell;
  if (typeof cell !== "string") return Number(cell);
  const text = cell.replace(/^ +| +$/g, "");
  if (/^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text))) return serialOf(Date.parse(text));
  const plain = text.replace(/^\((.*)\)$/, "-$1").replace(/^([+-]?)\$/, "$1");
  if (!/^[+-]?(\d+(,\d{3})*\.?\d*|\.\d+)(e[+-]?\d+)?%?$/i.test(plain)) return error("#VALUE!");
  return parseFloat(plain.replaceAll(",", "")) / (plain.endsWith("%") ? 100 : 1);
}

const serialOf = (milliseconds) => milliseconds / 86_400_000 + 25_569;

function arithmetic(work) {
  return cellwise((...cells) => {
    const numbers = cells.map(numberOf);
    const result = numbers.find(isErrorValue) ?? work(...numbers);
    if (isErrorValue(result)) return result;
    // Excel has no negative zero.
    return Number.isFinite(result) ? result + 0 : error("#NUM!");
  });
}

function areEqual(a, b) {
  if (a === null || b === null) return !a && !b;
  return typeof a === "string" && typeof b === "string" ? a.toLowerCase() === b.toLowerCase() : a === b;
}

const textOf = (cell) => (typeof cell === "boolean" ? String(cell).toUpperCase() : String(cell ?? ""));

/** With one selector the chosen argument is given whole; with an array of them, each cell is chosen by itself. */
function choosing(placeOf) {
  const choose = (selector, choices, failed) => {
    const place = isErrorValue(selector) ? selector : placeOf(selector);
    if (isErrorValue(place)) return failed(place);
    return place in choices ? choices[place] : failed(error("#VALUE!"));
  };
  const byCell = cellwise((selector, ...choices) => choose(selector, choices, (failure) => failure));
  return (selectors, ...choices) =>
    isSingle(selectors) ? choose(selectors[0][0], choices, (failure) => [[failure]]) : byCell(selectors, ...choices);
}

const branch = choosing((test) => (typeof test === "string" ? error("#VALUE!") : Number(!test)));

function sideBySide(...grids) {
  return times(tallest(grids), (row) => grids.flatMap((grid) => grid[0].map((_, at) => cellOf(grid, row, at))));
}

/** The few of Excel's own functions and operators that the pane writes. Each takes and gives grids. */
export const BUILT_IN = {
  "=": strict(areEqual),
  "<>": strict((a, b) => !areEqual(a, b)),
  "&": strict((a, b) => textOf(a) + textOf(b)),
  "+": arithmetic((a, b) => a + b),
  "-": arithmetic((a, b) => a - b),
  "*": arithmetic((a, b) => a * b),
  "/": arithmetic((a, b) => (b === 0 ? error("#DIV/0!") : a / b)),
  IF: (test, yes, no = [[false]]) => branch(test, yes, no),
  IFNA: cellwise((value, otherwise) => (value?.basicValue === "#N/A" ? otherwise : value)),
  IFERROR: cellwise((value, otherwise) => (isErrorValue(value) ? otherwise : value)),
  CHOOSE: choosing((place) => Math.trunc(place) - 1),
  HSTACK: sideBySide,
  VSTACK: (...grids) => transposed(sideBySide(...grids.map(transposed))),
  TRANSPOSE: transposed,
  INDEX(grid, [[row]], [[column]] = [[0]]) {
    if (row > grid.length || column > grid[0].length) return [[error("#REF!")]];
    const rows = row ? [grid[row - 1]] : grid;
    return column ? rows.map((cells) => [cells[column - 1]]) : rows;
  },
  DATE: strict((year, month, day) => serialOf(Date.UTC(year, month - 1, day))),
  ROWS: (grid) => (isSingle(grid) && isErrorValue(grid[0][0]) ? grid : [[grid.length]]),
  SEQUENCE: ([[count]]) => times(count, (row) => [row + 1]),
};
