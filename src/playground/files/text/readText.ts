import { hasContent, LIMITS, readCertainValues, runToEnd, withCommas } from "../../../functions/forPane";
import { GENERAL } from "../../../workbook/formats";
import type { CellValue } from "../../../workbook/workbook";
import { type BookData, StyleList } from "../book/bookData";
import { checkCellCount } from "../book/fileLimits";
import { formatLike } from "./formatLike";
import { splitFields, type TextOrigin } from "./splitFields";

const SAMPLED_TEXTS = 200;
const WIDTH = { least: 10, most: 40, slack: 3 };

/** One sheet, typed a column at a time by the reader. What is not certain stays exactly as typed. */
export function readText(text: string, origin: TextOrigin, is1904: boolean): BookData {
  const fields = splitFields(text, origin);
  const width = fields.reduce((most, row) => Math.max(most, row.length), 0);
  checkSize(fields, width);
  const rows = fields.map((row) => Array.from({ length: width }, (_, column): CellValue => row[column] || null));
  if (!rows.some(hasContent)) throw new Error("It is empty.");

  const { headerRow, columns } = runToEnd(readCertainValues(rows, is1904 ? { epoch: "1904" } : {}));
  const list = new StyleList();
  const styles = rows.map((): (number | undefined)[] => []);
  const doubtful: string[] = [];
  columns.forEach((read, column) => {
    if (read === "doubtful") doubtful.push(fields[headerRow]?.[column] || `column ${column + 1}`);
    if (!read || read === "doubtful") return;
    const converted = [...read.values.keys()].filter((row) => !Number.isNaN(read.values[row]));
    const pattern = formatLike(
      read,
      converted.slice(0, SAMPLED_TEXTS).map((row) => fields[row][column]),
    );
    const style = pattern === GENERAL ? undefined : list.placeOf({ n: { pattern } });
    for (const row of converted) {
      rows[row][column] = read.values[row];
      styles[row][column] = style;
    }
  });
  const top = fields.slice(Math.max(0, headerRow), SAMPLED_TEXTS);
  const widths = columns.map((_, column) =>
    Math.min(WIDTH.most, Math.max(WIDTH.least, ...top.map((row) => (row[column]?.length ?? 0) + WIDTH.slack))),
  );
  const notes =
    doubtful.length > 0
      ? [
          `Kept as text, because the numbers or dates can be read in two ways: ${doubtful.join(", ")}. The Check and clean wizard can convert them.`,
        ]
      : [];
  return { sheets: [{ name: "", rows, styles, widths }], styles: list.styles, is1904, names: [], notes };
}

function checkSize(fields: readonly string[][], width: number): void {
  checkCellCount(fields.length * width);
  if (fields.length > LIMITS.rows || width > LIMITS.columns) {
    throw new Error(
      `It has more than the ${withCommas(LIMITS.rows)} rows or ${withCommas(LIMITS.columns)} columns of a sheet.`,
    );
  }
  const row = fields.findIndex((cells) => cells.some((text) => text.length > LIMITS.textLength));
  if (row >= 0)
    throw new Error(
      `Row ${withCommas(row + 1)} has a text longer than the ${withCommas(LIMITS.textLength)} characters of a cell.`,
    );
}
