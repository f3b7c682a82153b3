import { DateSystem, type ICellData, type IWorkbookData, type IWorksheetData } from "@univerjs/presets";
import { nextTurn } from "../../functions/forPane";
import { type BookData, PIXELS_PER_CHARACTER, type SheetData } from "../files/book/bookData";
import { cellHolding } from "./cellData";

/** The empty rows and columns that a sheet gets beyond its cells. */
export const SPARE = { rows: 1000, columns: 26 };
const CELLS_BETWEEN_PAUSES = 50_000;

export type Report = (fraction: number) => void;

/** Each style's id among a workbook's. */
export type StyleIds = readonly string[];

export async function workbookDataOf(book: BookData, name: string, report: Report): Promise<Partial<IWorkbookData>> {
  const styleIds = book.styles.map((_, place) => `style${place}`);
  const sheets: Record<string, Partial<IWorksheetData>> = {};
  for (const [at, sheet] of book.sheets.entries()) {
    const id = sheet.id ?? `sheet${at + 1}`;
    sheets[id] = {
      ...emptySheetFor(sheet),
      id,
      cellData: await cellDataOf(sheet, styleIds, (fraction) => report((at + fraction) / book.sheets.length)),
    };
  }
  return {
    id: `opened${Date.now()}`,
    name,
    sheets,
    sheetOrder: Object.keys(sheets),
    styles: Object.fromEntries(book.styles.map((style, place) => [styleIds[place], style])),
    dateSystem: book.is1904 ? DateSystem.Date1904 : undefined,
  };
}

export function emptySheetFor({
  name,
  rows,
  merges = [],
  widths = [],
  hiddenRows = [],
  hiddenColumns = [],
  isHidden,
}: SheetData): Partial<IWorksheetData> {
  const columnData: IWorksheetData["columnData"] = {};
  widths.forEach((width, column) => {
    if (width) columnData[column] = { w: Math.round(width * PIXELS_PER_CHARACTER) };
  });
  for (const column of hiddenColumns) columnData[column] = { ...columnData[column], hd: 1 };
  return {
    name,
    rowCount: rows.length + SPARE.rows,
    columnCount: rows.reduce((most, row) => Math.max(most, row.length), 0) + SPARE.columns,
    mergeData: [...merges],
    columnData,
    rowData: Object.fromEntries(hiddenRows.map((row) => [row, { hd: 1 }])),
    hidden: isHidden ? 1 : 0,
  };
}

export async function cellDataOf(
  { rows, styles, formulas = [] }: SheetData,
  styleIds: StyleIds,
  report: Report,
): Promise<Record<number, Record<number, ICellData>>> {
  const cellData: Record<number, Record<number, ICellData>> = {};
  let sincePause = 0;
  for (const [row, values] of rows.entries()) {
    const cells: Record<number, ICellData> = {};
    values.forEach((value, column) => {
      const style = styles[row]?.[column];
      if (value === null && style === undefined) return;
      cells[column] = cellHolding(value);
      if (style !== undefined) cells[column].s = styleIds[style];
    });
    cellData[row] = cells;
    sincePause += values.length;
    if (sincePause < CELLS_BETWEEN_PAUSES) continue;
    sincePause = 0;
    report(row / rows.length);
    await nextTurn();
  }
  for (const { row, column, formula, spill } of formulas) {
    // The last results of a formula would stand in the way of its new ones.
    for (let down = row; spill && down <= Math.min(spill.endRow, rows.length - 1); down++) {
      for (let across = column; across <= spill.endColumn; across++)
        cellData[down][across] = { s: cellData[down][across]?.s };
    }
    cellData[row][column] = { ...cellData[row][column], f: formula };
  }
  return cellData;
}
