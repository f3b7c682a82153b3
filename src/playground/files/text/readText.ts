/** Makes a sheet of text that has no types, such as CSV. */
import { hasContent, readCertainValues, runToEnd } from "../../../functions/forPane";
import { GENERAL } from "../../../workbook/formats";
import type { CellValue } from "../../../workbook/workbook";
import { type BookData, StyleList } from "../book/bookData";
import { checkCellCount } from "../book/fileLimits";
import { checkSheetSize, checkTextLength, widthFor } from "../book/sheetSize";
import { dateOrderOf, withDateOrder } from "./dateOrder";
import { formatLike } from "./formatLike";
import { splitFields, type TextOrigin } from "./splitFields";
import type { DateOrder, TextChoices } from "./textChoices";

const SAMPLED_TEXTS = 200;

interface ReadText {
  readonly book: BookData;
  readonly choices: TextChoices;
}

export function readText(text: string, origin: TextOrigin, is1904: boolean): BookData {
  return readSeparated(text, origin, is1904, {}).book;
}

export function readSeparated(text: string, origin: TextOrigin, is1904: boolean, chosen: TextChoices): ReadText {
  const { comments, fields, separator } = splitFields(text, origin, chosen.separator);
  checkSheetSize(comments.length + fields.length, 1);
  comments.forEach((comment, row) => checkTextLength(comment.length, row));
  // The comments join the table only once it is read, so that any number of them leaves its header to be found.
  const { book, choices } = readFields(fields, origin, is1904, chosen.dateOrder);
  const sheets = book.sheets.map((sheet) => ({
    ...sheet,
    rows: [...comments.map((comment) => [comment || null]), ...sheet.rows],
    styles: [...comments.map(() => undefined), ...sheet.styles],
  }));
  return { book: { ...book, sheets }, choices: { ...choices, separator } };
}

/** One sheet, typed a column at a time by the reader. What is not certain stays exactly as typed. */
export function readFields(
  fields: readonly string[][],
  origin: TextOrigin,
  is1904: boolean,
  order?: DateOrder,
): ReadText {
  const width = fields.reduce((most, row) => Math.max(most, row.length), 0);
  checkSize(fields, width);
  const rows = fields.map((row) => Array.from({ length: width }, (_, column): CellValue => row[column] || null));
  if (!rows.some(hasContent)) throw new Error("It is empty.");

  const { headerRow, columns: certain } = runToEnd(readCertainValues(rows, is1904 ? { epoch: "1904" } : {}));
  const columns = withDateOrder(certain, rows, order ?? "certain", is1904);
  if (origin !== "cells") unwrapTexts(rows);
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
  const widths = columns.map((_, column) => widthFor(top.map((row) => row[column]?.length ?? 0)));
  const notes =
    doubtful.length > 0
      ? [
          `Kept as text, because the numbers or dates can be read in two ways: ${doubtful.join(", ")}. The Check and clean wizard can convert them.`,
        ]
      : [];
  const dateOrder = order ?? dateOrderOf(columns, fields, is1904);
  if (order && order !== "certain" && ![order, "certain"].includes(dateOrderOf(certain, fields, is1904)))
    notes.push(
      "Dates that can only be in the other order, as 25/01/2026 can only be day first, were read in that one.",
    );
  const sheets = [{ name: "", rows, styles, widths }];
  return { book: { sheets, styles: list.styles, is1904, names: [], notes }, choices: { dateOrder } };
}

/** Exports write ="00123" to say that a field is text. */
function unwrapTexts(rows: CellValue[][]): void {
  for (const row of rows) {
    for (let column = 0; column < row.length; column++) {
      const cell = row[column];
      if (typeof cell === "string" && cell[0] === "=" && /^="[^"]*(?:""[^"]*)*"$/.test(cell))
        row[column] = cell.slice(2, -1).replaceAll('""', '"') || null;
    }
  }
}

function checkSize(fields: readonly string[][], width: number): void {
  checkCellCount(fields.length * width);
  checkSheetSize(fields.length, width);
  fields.forEach((cells, row) => {
    for (const text of cells) checkTextLength(text.length, row);
  });
}
