/** Collects the cells of a file that states their types, and stops at the limits before it makes any beyond them. */
import { textOf } from "../../../functions/forPane";
import { isoFormatFor } from "../../../workbook/formats";
import type { CellValue } from "../../../workbook/workbook";
import { type BookData, StyleList } from "../book/bookData";
import { checkCellCount, checkUnpackedSize } from "../book/fileLimits";
import { allowedSheetName } from "../book/sheetName";
import { checkSheetSize, checkTextLength, widthFor } from "../book/sheetSize";

export interface TypedCell {
  readonly value: CellValue;
  readonly pattern?: string;
}

interface Sheet {
  readonly name: string;
  readonly rows: CellValue[][];
  readonly styles: (number | undefined)[][];
}

const MEASURED_ROWS = 200;
const DAY_MS = 86_400_000;
const EPOCH = Date.UTC(1899, 11, 30);
/** Excel counts a 29 February 1900, so the days before it are one lower. */
const MARCH_1900 = 61;
export const CUT_SHORT = "It is damaged or incomplete. Download it again.";

export class BookBuilder {
  private readonly sheets: Sheet[] = [];
  private readonly list = new StyleList();
  private cells = 0;
  private characters = 0;

  addSheet(name: string): void {
    const taken = this.sheets.map((sheet) => sheet.name);
    if (taken.length >= 1000) throw new Error("It has more than the limit of 1,000 sheets. Open a part of it.");
    this.sheets.push({ name: allowedSheetName(name, taken), rows: [], styles: [] });
  }

  /** Fills `down` by `across` cells of the last sheet. Empty ones cost nothing, however often they are repeated. */
  put(top: number, left: number, { value, pattern }: TypedCell, down = 1, across = 1): void {
    const sheet = this.sheets.at(-1);
    if (!sheet || value === null || value === "") return;
    const { rows, styles } = sheet;
    const [bottom, right] = [top + down, left + across];
    // The empty rows above it and the empty cells to its left take memory too.
    this.cells += Math.max(0, top - rows.length) + down * Math.max(0, right - (rows[top]?.length ?? 0));
    checkCellCount(this.cells);
    checkSheetSize(bottom, right);
    if (typeof value === "string") {
      checkTextLength(value.length, top);
      checkUnpackedSize((this.characters += value.length * down * across));
    }
    const style = pattern ? this.list.placeOf({ n: { pattern } }) : undefined;
    while (rows.length < bottom) rows.push([]);
    for (let row = top; row < bottom; row++) {
      while (rows[row].length < left) rows[row].push(null);
      for (let column = left; column < right; column++) {
        rows[row][column] = value;
        if (style !== undefined) (styles[row] ??= [])[column] = style;
      }
    }
  }

  finish(notes: readonly string[]): BookData {
    if (this.cells === 0) throw new Error("It is empty.");
    const sheets = this.sheets.map((sheet) => ({ ...sheet, widths: this.widthsOf(sheet) }));
    return { sheets, styles: this.list.styles, is1904: false, names: [], notes };
  }

  private widthsOf({ rows, styles }: Sheet): number[] {
    const top = rows.slice(0, MEASURED_ROWS);
    const patternAt = (row: number, column: number) => this.list.styles[styles[row]?.[column] ?? -1]?.n?.pattern;
    return Array.from({ length: Math.max(0, ...top.map((row) => row.length)) }, (_, column) =>
      widthFor(top.map((cells, row) => (patternAt(row, column) ?? textOf(cells[column] ?? null)).length)),
    );
  }
}

/** What is no number stays as it is written. */
export function numberCell(text: string, pattern?: string): TypedCell {
  return text.trim() !== "" && Number.isFinite(Number(text)) ? { value: Number(text), pattern } : { value: text };
}

/** An ISO date as a serial number. One that a sheet cannot hold stays text. */
export function dateCell(text: string, pattern?: string): TypedCell {
  const [, day, time = "00:00"] = /^(\d{4}-\d\d-\d\d)(?:T([\d:.]+))?/.exec(text.trim()) ?? [];
  const moment = new Date(`${day}T${time}Z`);
  const days = (moment.getTime() - EPOCH) / DAY_MS;
  if (!(days >= 1) || !moment.toISOString().startsWith(day)) return { value: text };
  const value = days < MARCH_1900 ? days - 1 : days;
  return { value, pattern: pattern ?? (value < 1 ? "hh:mm:ss" : isoFormatFor([value])) };
}
