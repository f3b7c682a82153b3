import { type Cell, readXls, readXlsx, type Sheet, type TableDefinition, type Workbook } from "hucre/xlsx";
import { textOf } from "../../../functions/forPane";
import { isoFormatFor } from "../../../workbook/formats";
import { messageOf } from "../../../workbook/problems";
import type { Cells, CellValue } from "../../../workbook/workbook";
import { type BookData, type FormulaData, rangeAt, type SheetData, StyleList, type TableData } from "../book/bookData";
import { checkCellCount } from "../book/fileLimits";
import { DAMAGED, inspectPackage } from "./inspectPackage";
import { asTypedFormula } from "./storedFormulas";
import { fromFileStyle } from "./styles";

const DAY_MS = 86_400_000;
const EPOCH_1904 = Date.UTC(1904, 0, 1);
/** The library turns serial numbers into dates. Only in the 1904 system can each be turned back, whichever the file has. */
const AS_1904 = { dateSystem: "1904" } as const;
/** Read as UTF-16: the name of an .xlsx file's encrypted part, or the record that follows an encrypted .xls file's first. */
const ENCRYPTION_MARKS = /EncryptedPackage|\u0809\x10\u0600\x05[^]{6}(?:\x86\0)?\x2f/;
const PASSWORD =
  "It is protected by a password. Remove the password in Excel (File > Info > Protect Workbook), and save it again.";

export async function readXlsxFile(bytes: Uint8Array): Promise<BookData> {
  const { is1904, extras } = inspectPackage(bytes);
  const workbook = await readXlsx(bytes, { readStyles: true, ...AS_1904 }).catch(explainFailure);
  const lost = [...extras, ...sheetExtrasIn(workbook)];
  const notes = lost.length > 0 ? [`Not shown here, and not in a saved copy: ${lost.join(", ")}.`] : [];
  return bookOf(workbook, is1904, notes);
}

/** An old .xls and an encrypted .xlsx have the same kind of container. */
export async function readCompoundFile(bytes: Uint8Array): Promise<BookData> {
  if (ENCRYPTION_MARKS.test(new TextDecoder("utf-16le").decode(bytes))) throw new Error(PASSWORD);
  const workbook = await readXls(bytes, AS_1904).catch(() => {
    throw new Error("It is damaged, older than Excel 97, or not a workbook. Save it as .xlsx in Excel.");
  });
  // The library does not report the file's date system, but left to itself it uses it.
  const date = firstDateIn(workbook);
  const is1904 = date !== undefined && date.getTime() === firstDateIn(await readXls(bytes))?.getTime();
  return bookOf(workbook, is1904, [
    "From an old .xls file only the values are read: no formulas, formats, charts or macros.",
  ]);
}

function firstDateIn({ sheets }: Workbook): Date | undefined {
  return sheets.flatMap(({ rows }) => rows.flat()).find((value) => value instanceof Date);
}

function explainFailure(error: unknown): never {
  throw new Error(
    / spans .* limit/.test(messageOf(error))
      ? "A sheet has cells too far apart to open here. Delete its empty rows and columns in Excel."
      : DAMAGED,
  );
}

function sheetExtrasIn({ sheets }: Workbook): string[] {
  const extras = {
    "conditional formats": (sheet: Sheet) => sheet.conditionalRules?.length,
    "data validation": (sheet: Sheet) => sheet.dataValidations?.length,
    filters: (sheet: Sheet) => sheet.autoFilter,
    protection: (sheet: Sheet) => sheet.protection,
    shapes: (sheet: Sheet) => sheet.textBoxes?.length ?? sheet.sparklines?.length,
    links: (sheet: Sheet) => [...(sheet.cells?.values() ?? [])].some((cell) => cell.hyperlink),
  };
  return Object.entries(extras).flatMap(([name, has]) => (sheets.some(has) ? [name] : []));
}

function bookOf(workbook: Workbook, is1904: boolean, notes: string[]): BookData {
  if (workbook.sheets.length === 0) throw new Error("It has no sheets of cells.");
  let filled = 0;
  for (const { rows } of workbook.sheets)
    for (const row of rows) for (const cell of row ?? []) if (cell !== null) filled++;
  checkCellCount(filled);
  const list = new StyleList();
  const sheets = workbook.sheets.map((sheet) => sheetOf(sheet, list, workbook.themeColors ?? []));
  const names = (workbook.namedRanges ?? [])
    .filter(({ name }) => !name.startsWith("_xl"))
    .map(({ name, range, scope }) => ({ name, refersTo: asTypedFormula(range), sheet: scope }));
  return { sheets, styles: list.styles, is1904, names, notes };
}

function sheetOf(sheet: Sheet, list: StyleList, theme: readonly string[]): SheetData {
  const styles: (number | undefined)[][] = [];
  const setStyle = (row: number, column: number, place: number | undefined) => {
    styles[row] ??= [];
    if (place !== undefined) styles[row][column] = place;
  };
  // From an .xls file, empty rows and cells are holes.
  const rows = Array.from(sheet.rows, (row = [], down) =>
    Array.from(row, (value = null, across): CellValue => {
      if (!(value instanceof Date)) return value;
      const serial = (value.getTime() - EPOCH_1904) / DAY_MS;
      if (!sheet.cells?.get(`${down},${across}`)?.style)
        setStyle(down, across, list.placeOf({ n: { pattern: plainDateFormat(serial) } }));
      return Number.isNaN(serial) ? { type: "Error", basicValue: "#NUM!" } : serial;
    }),
  );
  const formulas: FormulaData[] = [];
  for (const [key, cell] of sheet.cells ?? []) {
    const [row, column] = key.split(",").map(Number);
    if (cell.type === "error") rows[row][column] = { type: "Error", basicValue: String(cell.value) };
    if (cell.style) setStyle(row, column, list.placeOf(fromFileStyle(cell.style, theme)));
    if (cell.formula !== undefined) formulas.push(formulaIn(cell, row, column));
  }
  return {
    name: sheet.name,
    rows,
    styles,
    formulas,
    merges: sheet.merges?.map(({ startRow, startCol, endRow, endCol }) => ({
      startRow,
      startColumn: startCol,
      endRow,
      endColumn: endCol,
    })),
    widths: sheet.columns?.map((column) => column?.width),
    hiddenRows: [...(sheet.rowDefs ?? [])].flatMap(([row, { hidden }]) => (hidden ? [row] : [])),
    hiddenColumns: sheet.columns?.flatMap((column, at) => (column?.hidden ? [at] : [])),
    tables: sheet.tables?.flatMap((table) => tableOf(table, rows)),
    isHidden: sheet.hidden ?? sheet.veryHidden,
  };
}

function plainDateFormat(serial: number): string {
  return serial < 1 ? "hh:mm:ss" : isoFormatFor([serial]);
}

function formulaIn(
  { formula, formulaType, formulaRef, formulaSharedIndex }: Cell,
  row: number,
  column: number,
): FormulaData {
  const spill = formulaType === "array" && formulaRef ? rangeAt(formulaRef) : undefined;
  return { row, column, formula: formula ? asTypedFormula(formula) : "", sharedId: formulaSharedIndex, spill };
}

function tableOf(
  { name, displayName, range: address, columns, showTotalRow }: TableDefinition,
  rows: Cells,
): TableData[] {
  if (!address) return [];
  const range = rangeAt(address);
  const columnNames = columns.map((column) => column.name);
  const hasHeader = columnNames.some(
    (heading, at) => heading === textOf(rows[range.startRow]?.[range.startColumn + at] ?? null),
  );
  return [{ name: displayName ?? name, range, hasHeader, hasTotals: showTotalRow ?? false, columnNames }];
}
