import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import { DateSystem, type Univer } from "@univerjs/presets";
import { nextTurn, textOf } from "../../functions/forPane";
import type { CellValue } from "../../workbook/workbook";
import {
  type BookData,
  type FormulaData,
  PIXELS_PER_CHARACTER,
  type SheetData,
  StyleList,
} from "../files/book/bookData";
import { cellReader } from "./cellReader";
import { formulaIn } from "./formulas";
import type { MovedCells } from "./movedCells";
import { spilledCells, spillRanges } from "./spilledCells";
import { trustIn } from "./storedResults";
import type { Tables } from "./tables";

const ROWS_BETWEEN_PAUSES = 5000;

export function uses1904(workbook: FWorkbook): boolean {
  return workbook.getWorkbook().getDateSystem() === DateSystem.Date1904;
}

export async function bookDataOf(
  univer: Univer,
  workbook: FWorkbook,
  tables: Tables,
  moved: MovedCells,
): Promise<BookData> {
  const list = new StyleList();
  const sheets: SheetData[] = [];
  for (const sheet of workbook.getSheets())
    sheets.push({
      ...(await cellsOf(univer, sheet, list)),
      ...layoutOf(sheet),
      ...moved.of(sheet.getSheetId()),
      tables: tables.toSave(sheet),
    });
  const names = workbook.getDefinedNames().map((defined) => ({
    name: defined.getName(),
    refersTo: defined.getFormulaOrRefString(),
    sheet: workbook.getSheetBySheetId(defined.getLocalSheetId() ?? "")?.getSheetName(),
  }));
  return { sheets, styles: list.styles, is1904: uses1904(workbook), names, notes: [] };
}

async function cellsOf(univer: Univer, sheet: FWorksheet, list: StyleList) {
  const stored = sheet.getSheet().getCellMatrix().getMatrix();
  const spilled = spilledCells(univer, sheet);
  const spills = new Map(spillRanges(univer, sheet).map((range) => [`${range.startRow},${range.startColumn}`, range]));
  const valueAt = cellReader(univer, sheet);
  const placeOfStyle = stylePlacer(sheet, list);
  const rows: CellValue[][] = [];
  const styles: (number | undefined)[][] = [];
  const formulas: FormulaData[] = [];

  const rowNumbers = new Set([...Object.keys(stored), ...Object.keys(spilled)].map(Number));
  for (const [count, row] of [...rowNumbers].entries()) {
    if (count % ROWS_BETWEEN_PAUSES === 0) await nextTurn();
    rows[row] = [];
    styles[row] = [];
    for (const column of Object.keys({ ...stored[row], ...spilled[row] }).map(Number)) {
      const cell = stored[row]?.[column];
      rows[row][column] = valueAt(row, column);
      if (cell?.s) styles[row][column] = placeOfStyle(cell.s);
      const formula = formulaIn(sheet, row, column);
      if (!formula) continue;
      const ownCell = { startRow: row, endRow: row, startColumn: column, endColumn: column };
      const isBlocked = textOf(rows[row][column]) === "#SPILL!";
      // Without a range, Excel would take one cell of a result that may grow.
      const spill =
        (isBlocked ? undefined : spills.get(`${row},${column}`)) ??
        (isBlocked || /SIFT\.|\d#/.test(formula) ? ownCell : undefined);
      formulas.push({ row, column, formula, spill, isDoubtful: trustIn(cell) === "stale" });
    }
  }
  return { rows, styles, formulas };
}

function stylePlacer(sheet: FWorksheet, list: StyleList) {
  const places = new Map<unknown, number | undefined>();
  return (style: string | object) => {
    if (!places.has(style))
      places.set(
        style,
        list.placeOf((typeof style === "string" ? sheet.getWorkbook().getStyles().get(style) : style) ?? {}),
      );
    return places.get(style);
  };
}

function layoutOf(sheet: FWorksheet) {
  const { mergeData, columnData, rowData } = sheet.getSheet().getSnapshot();
  const hiddenIn = (lines: typeof rowData | typeof columnData) =>
    Object.keys(lines)
      .map(Number)
      .filter((line) => lines[line]?.hd);
  const widths: number[] = [];
  for (const column of Object.keys(columnData).map(Number)) {
    const pixels = columnData[column]?.w;
    if (pixels) widths[column] = pixels / PIXELS_PER_CHARACTER;
  }
  return {
    name: sheet.getSheetName(),
    id: sheet.getSheetId(),
    merges: mergeData,
    widths,
    hiddenRows: hiddenIn(rowData),
    hiddenColumns: hiddenIn(columnData),
    isHidden: sheet.isSheetHidden(),
  };
}
