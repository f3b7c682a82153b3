import { questionOf } from "../../src/suggest/formulas";
import { suggest } from "../../src/suggest/suggest";

/** Rows are parted by semicolons and cells by commas. A numeral is a number, and an empty cell is null. */
export function grid(text) {
  const cellOf = (cell) => (cell === "" ? null : String(Number(cell)) === cell ? Number(cell) : cell);
  return text.split(";").map((row) => row.split(",").map((cell) => cellOf(cell.trim())));
}

/** As the pane asks, unless `known` says more. The answer does not depend on how quick the machine is. */
export function ask(tables, wanted, known = {}) {
  const cellsOf = (table) => (typeof table === "string" ? grid(table) : table);
  return suggest(questionOf({ inputs: tables.map(cellsOf), output: cellsOf(wanted), ...known }), Infinity);
}

export const wordsOf = ({ states }) => states.map(({ plan }) => plan.words).join(" > ");
export const resultOf = ({ states }) => states.at(-1).outcome.result;
