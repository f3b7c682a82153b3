/** Reads the files that Excel saves: an xlsx package, or the values of an old .xls file. */

import { readXls, type Sheet, type Workbook } from "hucre/xlsx";
import { isoFormatFor } from "../../../workbook/formats";
import type { CellValue } from "../../../workbook/workbook";
import { type BookData, type SheetData, StyleList } from "../book/bookData";
import { checkCellCount } from "../book/fileLimits";

export { readXlsxFile } from "./readPackage";

const DAY_MS = 86_400_000;
const EPOCH_1904 = Date.UTC(1904, 0, 1);
/** The library turns serial numbers into dates. Only in the 1904 system can each be turned back, whichever the file has. */
const AS_1904 = { dateSystem: "1904" } as const;
/** Read as UTF-16: the name of an .xlsx file's encrypted part, or the record that follows an encrypted .xls file's first. */
const ENCRYPTION_MARKS = /EncryptedPackage|\u0809\x10\u0600\x05[^]{6}(?:\x86\0)?\x2f/;
const PASSWORD =
  "It is protected by a password. Remove the password in Excel (File > Info > Protect Workbook), and save it again.";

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

function bookOf({ sheets }: Workbook, is1904: boolean, notes: string[]): BookData {
  if (sheets.length === 0) throw new Error("It has no sheets of cells.");
  let filled = 0;
  for (const { rows } of sheets) for (const row of rows) for (const cell of row ?? []) if (cell !== null) filled++;
  checkCellCount(filled);
  const list = new StyleList();
  return { sheets: sheets.map((sheet) => sheetOf(sheet, list)), styles: list.styles, is1904, names: [], notes };
}

function sheetOf(sheet: Sheet, list: StyleList): SheetData {
  const styles: (number | undefined)[][] = [];
  // Empty rows and cells are holes.
  const rows = Array.from(sheet.rows, (row = [], down) =>
    Array.from(row, (value = null, across): CellValue => {
      if (sheet.cells?.get(`${down},${across}`)?.type === "error") return { type: "Error", basicValue: String(value) };
      if (!(value instanceof Date)) return value;
      const serial = (value.getTime() - EPOCH_1904) / DAY_MS;
      (styles[down] ??= [])[across] = list.placeOf({
        n: { pattern: serial < 1 ? "hh:mm:ss" : isoFormatFor([serial]) },
      });
      return Number.isNaN(serial) ? { type: "Error", basicValue: "#NUM!" } : serial;
    }),
  );
  const merges = sheet.merges?.map(({ startRow, startCol, endRow, endCol }) => ({
    startRow,
    startColumn: startCol,
    endRow,
    endColumn: endCol,
  }));
  return { name: sheet.name, rows, styles, merges, isHidden: sheet.hidden ?? sheet.veryHidden };
}
