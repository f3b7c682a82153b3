/** A sheet's part, opened for changes to its cells, rows, columns and merges. All else in it stays as it was written. */

import { fromCol, MAX_COLS, MAX_ROWS, translateFormulaToA1, translateFormulaToR1C1 } from "@borgar/fx/xlsx";
import { type Block, blockAddress, blockAt, cellAddress } from "./address";
import type { StoredBook } from "./book";
import { readCell, spellCell, type StoredCell, type StoredFormula } from "./cells";
import { MAIN } from "./package";
import {
  type Attributes,
  attributeOf,
  elementsIn,
  isOn,
  tag,
  withAttributes,
  withElement,
  withElementChanged,
} from "./xml";

export interface StoredRow {
  attributes: string;
  /** With holes. */
  cells: (StoredCell | undefined)[];
}

export const EMPTY_SHEET = tag("worksheet", { xmlns: MAIN }, '<dimension ref="A1"/><sheetData/>');
const NO_CELLS = "<sheetData/>";
const USUAL_WIDTH = 9.14;
const AFTER_MERGES =
  `phoneticPr conditionalFormatting dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter
  rowBreaks colBreaks customProperties cellWatches ignoredErrors smartTags drawing legacyDrawing legacyDrawingHF drawingHF
  picture mc:AlternateContent oleObjects controls webPublishItems tableParts`.split(/\s+/);
const ROW = /<row((?:\s[^>]*?)?)(?:\/>|>([^]*?)<\/row>)/g;
const CELL = /<c((?:\s[^>]*?)?)(?:\/>|>([^]*?)<\/c>)/g;

export class Sheet {
  /** With holes. */
  rows: (StoredRow | undefined)[] = [];
  /** The part without its cells. */
  frame: string;
  isChanged = false;
  /** The attributes of each column that has any, without its number. */
  private columns: (string | undefined)[] = [];
  private areColumnsChanged = false;

  constructor(xml: string, book: StoredBook) {
    const [start, end] = [xml.indexOf("<sheetData"), xml.lastIndexOf("</sheetData>")];
    if (start < 0 || !/<\/worksheet>\s*$/.test(xml.slice(-200))) throw new Error("A sheet is incomplete.");
    const after = end < 0 ? xml.indexOf(">", start) + 1 : end + "</sheetData>".length;
    this.frame = xml.slice(0, start) + NO_CELLS + xml.slice(after);
    this.readRows(xml.slice(start, after), book);
    for (const column of elementsIn(this.frame, "col")) {
      const [first, last] = ["min", "max"].map((name) => Number(attributeOf(column, name)));
      const attributes = withAttributes(column.attributes, { min: undefined, max: undefined });
      for (let at = first - 1; at < Math.min(last, MAX_COLS + 1); at++) this.columns[at] = attributes;
    }
  }

  private readRows(xml: string, book: StoredBook): void {
    const shared = new Map<string, string>();
    let row = -1;
    for (const [, attributes, inner = ""] of xml.matchAll(ROW)) {
      row = Number(/\sr=["'](\d+)/.exec(attributes)?.[1] ?? row + 2) - 1;
      if (row < 0 || row > MAX_ROWS) throw new Error("A row is outside the sheet.");
      const { cells } = (this.rows[row] ??= { attributes, cells: [] });
      let column = -1;
      for (const [, own, content = ""] of inner.matchAll(CELL)) {
        const letters = /\sr=["']([A-Z]+)/.exec(own)?.[1];
        column = letters ? fromCol(letters) : column + 1;
        const { formula } = (cells[column] = readCell(own, content, book));
        if (formula?.sharedId === undefined) continue;
        const address = cellAddress(row, column);
        if (formula.text) shared.set(formula.sharedId, translateFormulaToR1C1(formula.text, address));
        else formula.text = translateFormulaToA1(shared.get(formula.sharedId) ?? "", address);
      }
    }
  }

  cellAt(row: number, column: number): StoredCell | undefined {
    return this.rows[row]?.cells[column];
  }

  forEachFormula(visit: (formula: StoredFormula, row: number, column: number) => void): void {
    this.rows.forEach((stored, row) =>
      stored?.cells.forEach((cell, column) => cell?.formula && visit(cell.formula, row, column)),
    );
  }

  put(row: number, column: number, cell: StoredCell | undefined): void {
    (this.rows[row] ??= { attributes: "", cells: [] }).cells[column] = cell;
    this.isChanged = true;
  }

  /** The format that a cell has before anything is entered in it. */
  inheritedStyle(row: number, column: number): number {
    const own = this.rows[row];
    const style = isOn(own, "customFormat")
      ? attributeOf(own, "s")
      : attributeOf({ attributes: this.columns[column] ?? "" }, "style");
    return Number(style ?? 0);
  }

  /** Inserts lines or, with a count below 0, deletes them. References to them are not changed. */
  shift(lines: "rows" | "columns", at: number, count: number): void {
    const moved = <Item>(items: (Item | undefined)[], last: number) => {
      const result: (Item | undefined)[] = [];
      items.forEach((item, place) => {
        if (place < at) result[place] = item;
        else if (place + count >= at && place + count <= last) result[place + count] = item;
      });
      return result;
    };
    if (lines === "rows") {
      this.rows = moved(this.rows, MAX_ROWS);
    } else {
      this.rows.forEach((row) => row && (row.cells = moved(row.cells, MAX_COLS)));
      this.columns = moved(this.columns, MAX_COLS);
      this.areColumnsChanged = true;
    }
    this.isChanged = true;
  }

  /** In characters; with holes. */
  widths(): (number | undefined)[] {
    return this.columns.map((attributes = "") => Number(attributeOf({ attributes }, "width")) || undefined);
  }

  hidden(lines: "rows" | "columns"): number[] {
    const all = lines === "rows" ? this.rows.map((row) => row?.attributes) : this.columns;
    return all.flatMap((attributes = "", at) =>
      attributes.includes("hidden") && isOn({ attributes }, "hidden") ? [at] : [],
    );
  }

  changeLine(lines: "rows" | "columns", at: number, changes: Attributes): void {
    if (lines === "rows") {
      const row = (this.rows[at] ??= { attributes: "", cells: [] });
      row.attributes = withAttributes(row.attributes, changes);
    } else {
      this.columns[at] = withAttributes(this.columns[at] ?? ` width="${USUAL_WIDTH}"`, changes);
      this.areColumnsChanged = true;
    }
    this.isChanged = true;
  }

  merges(): Block[] {
    return elementsIn(this.frame, "mergeCell").map((merge) => blockAt(attributeOf(merge, "ref") ?? ""));
  }

  setMerges(merges: readonly Block[]): void {
    const addresses = merges.map(blockAddress);
    if ([...addresses].sort().join() === this.merges().map(blockAddress).sort().join()) return;
    const list = tag(
      "mergeCells",
      { count: merges.length },
      addresses.map((ref) => tag("mergeCell", { ref })).join(""),
    );
    this.setFrame(withElement(this.frame, "mergeCells", merges.length > 0 ? list : "", AFTER_MERGES));
  }

  setFrame(frame: string): void {
    this.isChanged ||= frame !== this.frame;
    this.frame = frame;
  }

  spell(spillMark: () => number): string {
    const rows: string[] = [];
    const end = { endRow: 0, endColumn: 0 };
    this.rows.forEach((row, down) => {
      if (!row) return;
      const cells = row.cells.flatMap((cell, across) =>
        cell ? spellCell(cell, cellAddress(down, across), spillMark) : [],
      );
      // The span of a row's cells is only a hint, and may no longer hold.
      rows.push(tag("row", withAttributes(row.attributes, { r: down + 1, spans: undefined }), cells.join("")));
      if (cells.length > 0)
        Object.assign(end, { endRow: down, endColumn: Math.max(end.endColumn, row.cells.length - 1) });
    });
    let frame = withElementChanged(this.frame, "dimension", {
      ref: blockAddress({ startRow: 0, startColumn: 0, ...end }),
    });
    if (this.areColumnsChanged) frame = withElement(frame, "cols", this.spellColumns(), ["sheetData"]);
    return frame.replace(NO_CELLS, () => tag("sheetData", "", rows.join("")));
  }

  private spellColumns(): string {
    const runs: string[] = [];
    let first = 0;
    this.columns.forEach((attributes, at) => {
      if (this.columns[at - 1] !== attributes) first = at;
      if (attributes !== undefined && this.columns[at + 1] !== attributes)
        runs.push(tag("col", ` min="${first + 1}" max="${at + 1}"${attributes}`));
    });
    return runs.length > 0 ? tag("cols", "", runs.join("")) : "";
  }
}
