import { isRange, parseA1Ref, tokenize } from "@borgar/fx";
import { areaAt, columnLetters, SHEET_SIZE } from "../../../src/workbook/area";
import { showResults } from "./calculation";
import { nameColumns } from "./tables";

/** Inserts whole rows or columns, given as a `Shift`. Cells move, and all that refers to them moves or stretches. */
export function insertLines(excel, shift) {
  const sheet = excel.sheets.get(shift.sheet);
  const moved = (lines, place) => (lines === shift.lines && place >= shift.at ? place + shift.count : place);

  for (const { row, column, spill } of sheet.formulaCells()) if (spill) sheet.clearSpill(row, column);
  const cells = [...sheet.cells.values()];
  sheet.cells.clear();
  for (const cell of cells) {
    const [row, column] = [moved("rows", cell.row), moved("columns", cell.column)];
    // Its evaluation knows the old place, so the result stands only until it is calculated again.
    const outcome = cell.outcome && { result: cell.outcome.result };
    sheet.set(row, column, { ...cell, outcome });
  }
  sheet.hiddenRows = new Set([...sheet.hiddenRows].map((row) => moved("rows", row)));
  sheet.columnWidths = new Map([...sheet.columnWidths].map(([column, width]) => [moved("columns", column), width]));
  sheet.merged = sheet.merged.map((address) => movedAddress(address, moved));
  for (const table of sheet.tables) {
    table.address = movedAddress(table.address, moved);
    if (shift.lines === "columns") nameColumns(sheet, table);
  }

  for (const home of excel.sheets.values()) {
    for (const { row, column, formula } of home.formulaCells())
      home.set(row, column, { formula: movedFormula(formula, home.name, sheet.name, moved) });
  }
  showResults(excel);
}

function movedFormula(formula, home, changed, moved) {
  const pieces = tokenize(formula).map((token) => {
    if (!isRange(token) || (parseA1Ref(token.value).context?.at(-1) ?? home) !== changed) return token.value;
    const start = token.value.lastIndexOf("!") + 1;
    return token.value.slice(0, start) + movedAddress(token.value.slice(start), moved);
  });
  return pieces.join("");
}

function movedAddress(address, moved) {
  const within = (lines, place) => Math.min(moved(lines, place), SHEET_SIZE[lines] - 1);
  return address
    .replace(/[A-Z]+/gi, (letters) => columnLetters(within("columns", areaAt(letters).left)))
    .replace(/\d+/g, (digits) => within("rows", digits - 1) + 1);
}
