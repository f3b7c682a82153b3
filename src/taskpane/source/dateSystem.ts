import { format, isDateFormat } from "numfmt";
import type { Area } from "../../workbook/area";
import { DAYS_TO_1904 } from "../../workbook/formats";
import type { Workbook } from "../../workbook/workbook";

const SAMPLE = { rows: 30, columns: 40, sheets: 8 };

/** Excel does not say which date system a workbook has, but what a real date shows does. Null if there is none to look at. */
export async function shows1904Dates(workbook: Workbook, area: Area): Promise<boolean | null> {
  const corner = { ...area, rows: Math.min(area.rows, SAMPLE.rows), columns: Math.min(area.columns, SAMPLE.columns) };
  const formats = await workbook.readFormats(corner);
  if (!formats.some((row) => row.some(showsYear))) return null;
  const [cells, texts] = [await workbook.read(corner), await workbook.readTexts(corner)];
  for (const [down, row] of cells.entries()) {
    for (const [across, cell] of row.entries()) {
      const pattern = formats[down][across];
      if (typeof cell !== "number" || !showsYear(pattern)) continue;
      const [in1900, in1904] = [cell, cell + DAYS_TO_1904].map((serial) =>
        isShownAs(texts[down][across], pattern, serial),
      );
      if (in1900 !== in1904) return in1904;
    }
  }
  return null;
}

/** Looks at the top of each sheet. */
export async function anySheetShows1904Dates(workbook: Workbook): Promise<boolean> {
  for (const sheet of (await workbook.sheetNames()).slice(0, SAMPLE.sheets)) {
    const used = await workbook.usedArea(sheet);
    const found = used && (await shows1904Dates(workbook, used));
    if (found !== null) return found;
  }
  return false;
}

function showsYear(pattern: string): boolean {
  return /yy/i.test(pattern) && isDateFormat(pattern);
}

/** Goes by the digits in any order, as a locale may reorder a date, name its month and lengthen its year. */
function isShownAs(text: string, pattern: string, serial: number): boolean {
  const partsOf = (shown: string) =>
    (shown.match(/\d+/g) ?? [])
      .map((digits) => Number(digits) % 100)
      .sort()
      .join();
  return partsOf(text) === partsOf(format(pattern, serial, { throws: false }));
}
