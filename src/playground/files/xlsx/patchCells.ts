/** Writes into a file's sheet the cells that differ from those in the playground. */

import { textOf } from "../../../functions/forPane";
import type { CellValue } from "../../../workbook/workbook";
import { type Block, blockAddress } from "../../../xlsx/address";
import type { StoredCell, StoredFormula } from "../../../xlsx/cells";
import type { Sheet } from "../../../xlsx/sheet";
import type { FormulaData, SheetData } from "../book/bookData";
import { shownEndOf } from "./readPackage";
import { asStoredFormula, asTypedFormula } from "./storedFormulas";

export interface CellChanges {
  /** A formula came, went, moved or changed. */
  changesFormulas: boolean;
  /** Some result cannot be trusted. */
  needsRecalculation: boolean;
}

/** The file's format for a cell that had `base` and now has the style at `place`. `wasShown` says whether the playground had the base. */
export type Restyle = (base: number, place: number | undefined, wasShown: boolean) => number;

export function patchCells(sheet: Sheet, now: SheetData, restyle: Restyle): CellChanges {
  const { shifts = [] } = now;
  const changes = { changesFormulas: shifts.length > 0, needsRecalculation: false };
  const end = shownEndOf(sheet);
  for (const { lines, at, count } of shifts) {
    sheet.shift(lines, at, count);
    if (at < end[lines]) end[lines] = Math.max(at, end[lines] + count);
  }
  const formulas = new Map(now.formulas?.map((formula) => [`${formula.row} ${formula.column}`, formula]));
  const brokenShares = new Set<string | undefined>();
  /** Cells that a formula spills into here, but would not in Excel. */
  const overflow = new Set<string>();

  function patch(row: number, column: number): void {
    if (overflow.size > 0 && overflow.has(`${row} ${column}`)) return;
    const old = sheet.cellAt(row, column);
    const value = now.rows[row]?.[column] ?? null;
    const place = now.styles[row]?.[column];
    const typed = formulas.size > 0 ? formulas.get(`${row} ${column}`) : undefined;
    const wasShown = old !== undefined && row < end.rows && column < end.columns;
    if (!wasShown && value === null && place === undefined && !typed) return;

    const style = restyle(old?.style ?? sheet.inheritedStyle(row, column), place, wasShown);
    const formula = typed ? formulaFor(typed, old?.formula, shifts.length > 0) : undefined;
    // A data table has no formula to show, and stays until its cell is typed over.
    const keepsFormula = formula === old?.formula || (!typed && old?.formula?.text === "");
    const beyond = typed ? cellsBeyond(typed, formula?.array) : [];
    for (const cell of beyond) overflow.add(cell);
    const isDoubtful = typed && (typed.isDoubtful || beyond.length > 0);
    changes.needsRecalculation ||= Boolean(isDoubtful);
    if (old && keepsFormula && !isDoubtful && isSameValue(old.value, value, Boolean(typed))) {
      if (style !== old.style) sheet.put(row, column, { ...old, style });
      return;
    }
    if (formula !== old?.formula) {
      changes.changesFormulas = true;
      brokenShares.add(old?.formula?.sharedId);
    }
    sheet.put(row, column, { value: isDoubtful ? null : value, style, formula });
  }

  const rows = new Set([...Object.keys(sheet.rows), ...Object.keys(now.rows)].map(Number));
  for (const row of rows) {
    const width = now.rows[row]?.length ?? 0;
    for (let column = 0; column < width; column++) patch(row, column);
    sheet.rows[row]?.cells.forEach((_, column) => column >= width && patch(row, column));
  }
  brokenShares.delete(undefined);
  if (brokenShares.size > 0) spellOutShares(sheet, brokenShares);
  return changes;
}

/** The old one itself, if it still holds. */
function formulaFor(
  { row, column, formula, spill }: FormulaData,
  old: StoredFormula | undefined,
  hasMoved: boolean,
): StoredFormula {
  const isSameText = old !== undefined && asTypedFormula(old.text) === formula;
  const text = isSameText ? old.text : asStoredFormula(formula);
  // A formula whose references were only moved stays of the kind that it was.
  const isSameKind =
    old !== undefined && (isSameText || withoutPlaces(asTypedFormula(old.text)) === withoutPlaces(formula));
  if (!isSameKind) return { text, array: spill, spills: spill !== undefined };
  if (!old.array) return isSameText && !(hasMoved && old.sharedId !== undefined) ? old : { text };
  const ownCell = { startRow: row, endRow: row, startColumn: column, endColumn: column };
  const array = old.spills || hasMoved ? (spill ?? ownCell) : old.array;
  return isSameText && blockAddress(array) === blockAddress(old.array) ? old : { text, array, spills: old.spills };
}

function withoutPlaces(formula: string): string {
  return formula.replace(/(?:'[^']*'|[\p{L}\d_.]+)!|\$?[A-Z]{1,3}\$?\d+|\s/gu, "");
}

/** The playground lets every formula spill, where Excel keeps an older one to its own cell or its array. */
function cellsBeyond({ row, column, spill }: FormulaData, array: Block | undefined): string[] {
  const { endRow = row, endColumn = column } = array ?? {};
  const cells: string[] = [];
  if (!spill || (spill.endRow <= endRow && spill.endColumn <= endColumn)) return cells;
  for (let down = row; down <= spill.endRow; down++) {
    for (let across = column; across <= spill.endColumn; across++)
      if (down > endRow || across > endColumn) cells.push(`${down} ${across}`);
  }
  return cells;
}

function isSameValue(stored: StoredCell["value"], now: CellValue, isResult: boolean): boolean {
  if (stored === now) return true;
  if (stored === null) return now === "" && isResult;
  if (now === null) return stored === "";
  // The playground has a number in the Text format, and an error that it does not know, as text.
  return (
    (typeof now === "string" || typeof now === "object") &&
    typeof stored !== "boolean" &&
    textOf(stored) === textOf(now)
  );
}

/** The cells that shared a formula with one that has changed each get their own. */
function spellOutShares(sheet: Sheet, sharedIds: ReadonlySet<string | undefined>): void {
  sheet.rows.forEach((stored, row) =>
    stored?.cells.forEach((cell, column) => {
      if (cell?.formula && sharedIds.has(cell.formula.sharedId))
        sheet.put(row, column, { value: cell.value, style: cell.style, formula: { text: cell.formula.text } });
    }),
  );
}
