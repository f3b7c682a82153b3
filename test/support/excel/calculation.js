import { areaAt, overlap } from "../../../src/workbook/area";
import { parseFormula } from "../../../src/workbook/parseFormula";
import { error } from "../ranges";
import { Evaluation } from "./evaluation";

const MOST_PASSES = 100;

/**
 * Brings every formula up to date, pass after pass until none changes. It yields the calls of SIFT functions, as
 * `Evaluation` does. A formula's cell keeps its last `outcome`, which stands while what it read is the same.
 */
export function* recalculation(excel) {
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    let hasChanged = showResults(excel);
    for (const { sheet, row, column } of formulasIn(excel)) {
      const { formula, outcome } = sheet.at(row, column);
      if (!formula || (outcome?.formula === formula && !outcome.evaluation.isStale())) continue;
      const evaluation = new Evaluation(excel, { sheet: sheet.name, top: row, left: column, rows: 1, columns: 1 });
      const result = yield* evaluation.valueOf(parseFormula(formula));
      hasChanged = true;
      if (sheet.at(row, column).formula !== formula) continue;
      sheet.set(row, column, { outcome: { formula, evaluation, result } });
      show(sheet, row, column);
    }
    if (!hasChanged) return;
  }
  throw new Error("The formulas refer to each other in a circle.");
}

/** Spills each formula's last result where there is room now. True if that changed a cell. */
export function showResults(excel) {
  const changes = formulasIn(excel).map(({ sheet, row, column }) => show(sheet, row, column));
  return changes.includes(true);
}

function formulasIn(excel) {
  return [...excel.sheets.values()].flatMap((sheet) =>
    sheet.formulaCells().map(({ row, column }) => ({ sheet, row, column })),
  );
}

function show(sheet, row, column) {
  const { outcome, spill: earlier, value } = sheet.at(row, column);
  if (!outcome) return false;
  const { result } = outcome;
  const spill = { sheet: sheet.name, top: row, left: column, rows: result.length, columns: result[0].length };
  if (isBlocked(sheet, spill)) {
    if (earlier) sheet.clearSpill(row, column);
    sheet.set(row, column, { value: error("#SPILL!") });
    return value?.basicValue !== "#SPILL!";
  }
  const isShown = (cell, down, across) => cell.value === (result[down][across] ?? 0);
  const hasSameSize = earlier?.rows === spill.rows && earlier.columns === spill.columns;
  if (hasSameSize && !sheet.map(spill, isShown).flat().includes(false)) return false;
  if (earlier) sheet.clearSpill(row, column);
  sheet.map(spill, (_, down, across) =>
    sheet.set(row + down, column + across, {
      value: result[down][across] ?? 0,
      ...(down + across === 0 ? { spill } : { anchor: { row, column } }),
    }),
  );
  return true;
}

function isBlocked(sheet, spill) {
  if (spill.rows * spill.columns === 1) return false;
  const solid = [...sheet.merged, ...sheet.tables.map(({ address }) => address)];
  if (solid.some((address) => overlap(spill, areaAt(address, sheet.name)))) return true;
  const isInTheWay = ({ value, anchor }, down, across) =>
    down + across > 0 && value !== null && !(anchor?.row === spill.top && anchor.column === spill.left);
  return sheet.map(spill, isInTheWay).flat().includes(true);
}
