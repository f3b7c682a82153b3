import { type Cell, type CellStyle, type TableDefinition, type WriteSheet, writeXlsx } from "hucre/xlsx";
import { addressOf } from "../../../workbook/area";
import { areaOfRange, type BookData, type SheetData, type TableData } from "../book/bookData";
import { asStoredFormula } from "./storedFormulas";
import { toFileStyle } from "./styles";

export function writeWorkbook({ sheets, styles, is1904, names }: BookData): Promise<Uint8Array> {
  const fileStyles = styles.map(toFileStyle);
  return writeXlsx({
    sheets: sheets.map((sheet) => fileSheetOf(sheet, fileStyles)),
    dateSystem: is1904 ? "1904" : "1900",
    namedRanges: names.map(({ name, refersTo, sheet }) => ({ name, range: asStoredFormula(refersTo), scope: sheet })),
  });
}

function fileSheetOf(sheet: SheetData, styles: readonly CellStyle[]): WriteSheet {
  const cells = new Map<string, Partial<Cell>>();
  const add = (row: number, column: number, details: Partial<Cell>) =>
    cells.set(`${row},${column}`, { ...cells.get(`${row},${column}`), ...details });
  const rows = Array.from(sheet.rows, (row = [], down) =>
    Array.from(row, (value = null, across) => {
      // The library would store a plain text such as #N/A as that error.
      if (typeof value === "string" && value.startsWith("#")) add(down, across, { richText: [{ text: value }] });
      return typeof value === "object" ? (value?.basicValue ?? null) : value;
    }),
  );
  sheet.styles.forEach((row, down) =>
    row?.forEach((place, across) => place === undefined || add(down, across, { style: styles[place] })),
  );
  for (const { row, column, formula, spill } of sheet.formulas ?? []) {
    const array =
      spill && ({ formulaType: "array", formulaRef: addressOf(areaOfRange("", spill)), formulaDynamic: true } as const);
    add(row, column, {
      formula: asStoredFormula(formula),
      formulaResult: rows[row]?.[column],
      richText: undefined,
      ...array,
    });
  }
  const columnCount = Math.max(sheet.widths?.length ?? 0, ...(sheet.hiddenColumns ?? []).map((column) => column + 1));
  return {
    name: sheet.name,
    rows,
    cells,
    columns: Array.from({ length: columnCount }, (_, at) => ({
      width: sheet.widths?.[at],
      hidden: sheet.hiddenColumns?.includes(at),
    })),
    rowDefs: new Map(sheet.hiddenRows?.map((row) => [row, { hidden: true }])),
    merges: sheet.merges?.map(({ startRow, startColumn, endRow, endColumn }) => ({
      startRow,
      startCol: startColumn,
      endRow,
      endCol: endColumn,
    })),
    tables: sheet.tables?.map(fileTableOf),
    hidden: sheet.isHidden,
  };
}

function fileTableOf({ name, range, columnNames, hasTotals }: TableData): TableDefinition {
  return {
    name,
    range: addressOf(areaOfRange("", range)),
    columns: columnNames.map((heading) => ({ name: heading })),
    showTotalRow: hasTotals,
  };
}
