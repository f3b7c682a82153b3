/** Reads an xlsx file into what the playground shows of it. */

import type { CellValue } from "../../../workbook/workbook";
import { type ListedSheet, readBook, type StoredBook } from "../../../xlsx/book";
import { Package } from "../../../xlsx/package";
import { readLooks } from "../../../xlsx/readLooks";
import { Sheet } from "../../../xlsx/sheet";
import { readTables } from "../../../xlsx/tables";
import { type BookData, type FormulaData, type SheetData, StyleList } from "../book/bookData";
import { checkCellCount } from "../book/fileLimits";
import { checkPackage, DAMAGED, unshownIn } from "./inspectPackage";
import { asTypedFormula } from "./storedFormulas";
import { styleOf } from "./styles";

/** An empty cell with a format is shown only this near to the filled ones. It stays in the file either way. */
const SHOWN_BEYOND = { rows: 1000, columns: 26 };

export function readXlsxFile(bytes: Uint8Array): BookData {
  checkPackage(bytes);
  const zip = unlessDamaged(() => new Package(bytes));
  const book = readBook(zip);
  if (!book)
    throw new Error("It is a zip or .xlsb file, not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
  const listed = book.sheets.filter(({ hasCells }) => hasCells);
  if (listed.length === 0) throw new Error("It has no sheets of cells.");
  const list = new StyleList();
  const places = stylesIn(zip, book).map((style) => list.placeOf(style));
  let filled = 0;
  const frames: string[] = [];
  const sheets = listed.map((entry) => {
    const sheet = unlessDamaged(() => new Sheet(zip.xml(entry.part), book));
    sheet.rows.forEach((row) => row?.cells.forEach((cell) => (filled += Number(cell?.value !== null))));
    checkCellCount(filled);
    frames.push(sheet.frame);
    return { ...sheetOf(entry, sheet, places), tables: readTables(zip, entry.part) };
  });
  if (book.asksForRecalculation) dropPlaceholderResults(sheets);
  const names = book.names
    .filter(({ name, sheet }) => isShownName(name) && sheet?.hasCells !== false)
    .map(({ name, formula, sheet }) => ({ name, refersTo: asTypedFormula(formula), sheet: sheet?.name }));
  const unshown = unshownIn(zip.names(), frames);
  const notes = unshown.length > 0 ? [`Not shown here, but kept in a saved copy: ${unshown.join(", ")}.`] : [];
  return { sheets, styles: list.styles, is1904: book.is1904, names, notes, isPackage: true };
}

/** Programs that cannot calculate store 0 for every formula, and leave the work to Excel. */
function dropPlaceholderResults(sheets: readonly SheetData[]): void {
  const results = sheets.flatMap(({ rows, formulas = [] }) =>
    formulas.map(({ row, column }) => ({ cells: rows[row] as CellValue[], column })),
  );
  if (results.every(({ cells, column }) => !cells[column]))
    for (const { cells, column } of results) cells[column] = null;
}

function unlessDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch {
    throw new Error(DAMAGED);
  }
}

/** One for each of the workbook's cell formats. */
export function stylesIn(zip: Package, { part }: StoredBook) {
  return readLooks(zip.xml(zip.linked(part, "styles")), zip.text(zip.linked(part, "theme"))).map(styleOf);
}

/** Excel's own names, such as a print area, start with _xl. */
export function isShownName(name: string): boolean {
  return !name.startsWith("_xl");
}

/** The rows and columns before these are shown. */
export function shownEndOf(sheet: Sheet): { rows: number; columns: number } {
  const end = { rows: 0, columns: 0 };
  sheet.rows.forEach((row, down) =>
    row?.cells.forEach((cell, across) => {
      if (cell && (cell.value !== null || cell.formula))
        [end.rows, end.columns] = [down + 1, Math.max(end.columns, across + 1)];
    }),
  );
  return { rows: end.rows + SHOWN_BEYOND.rows, columns: end.columns + SHOWN_BEYOND.columns };
}

function sheetOf(
  { name, part, isHidden }: ListedSheet,
  sheet: Sheet,
  places: readonly (number | undefined)[],
): SheetData {
  const end = shownEndOf(sheet);
  const rows: CellValue[][] = [];
  const styles: (number | undefined)[][] = [];
  const formulas: FormulaData[] = [];
  sheet.rows.forEach((stored, row) =>
    stored?.cells.forEach((cell, column) => {
      if (!cell || row >= end.rows || column >= end.columns) return;
      const { value, formula } = cell;
      (rows[row] ??= [])[column] = value;
      const place = places[cell.style];
      if (place !== undefined) (styles[row] ??= [])[column] = place;
      if (formula?.text) formulas.push({ row, column, formula: asTypedFormula(formula.text), spill: formula.array });
    }),
  );
  return {
    name,
    id: part,
    rows: Array.from(rows, (row = []) => Array.from(row, (value = null) => value)),
    styles,
    formulas,
    merges: sheet.merges(),
    widths: sheet.widths(),
    hiddenRows: sheet.hidden("rows"),
    hiddenColumns: sheet.hidden("columns"),
    isHidden,
  };
}
