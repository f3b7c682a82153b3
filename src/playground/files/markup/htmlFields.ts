/** Reads a web page's tables as rows of text, one below another, with the text between them in the first column. */
import { checkCellCount } from "../book/fileLimits";
import { checkSheetSize } from "../book/sheetSize";
import { attributesIn, countIn, type MarkupReader, scanMarkup } from "./scanMarkup";

interface Cell {
  text: string;
  readonly column: number;
  readonly isMarkedAsText: boolean;
}

interface Table {
  /** Where its rows start among those of the page. */
  readonly top: number;
  row: string[] | null;
  cell: Cell | null;
  nextColumn: number;
  rowNumber: number;
  /** For each column, the last row that a cell from above covers. */
  coveredTo: number[];
}

const BLOCKS = /^(?:br|p|div|li|h[1-6]|caption|hr)$/;
const MARKED_AS_TEXT = /mso-number-format:\s*["']?\\?@|\bx:str\b/i;
/** The most that browsers allow. */
const WIDEST_SPAN = 1000;

export function htmlFields(source: string): string[][] {
  const page = new Page();
  scanMarkup(source, "html", page);
  return page.finish();
}

class Page implements MarkupReader {
  private readonly rows: string[][] = [];
  private readonly tables: Table[] = [];
  private looseText = "";
  private width = 1;
  private hasCells = false;

  open(name: string, attributes: string): void {
    const table = this.tables.at(-1);
    if (name === "table") {
      this.endLooseText();
      this.tables.push({ top: this.rows.length, row: null, cell: null, nextColumn: 0, rowNumber: 0, coveredTo: [] });
    } else if (table && name === "tr") {
      this.endRow(table);
      table.row = [];
    } else if (table && (name === "td" || name === "th")) this.startCell(table, attributes);
    else if (BLOCKS.test(name)) this.breakLine();
  }

  close(name: string): void {
    const table = this.tables.at(-1);
    if (table && name === "table") this.endTable(table);
    else if (table && name === "tr") this.endRow(table);
    else if (table && (name === "td" || name === "th")) this.endCell(table);
    else if (table && (name === "thead" || name === "tbody")) {
      this.endRow(table);
      table.coveredTo = [];
    } else if (BLOCKS.test(name)) this.breakLine();
  }

  text(text: string): void {
    const cell = this.tables.at(-1)?.cell;
    const spaced = text.replace(/[ \t\r\n]+/g, " ");
    if (cell) cell.text += spaced;
    else this.looseText += spaced;
  }

  finish(): string[][] {
    while (this.tables.length > 0) this.close("table");
    this.endLooseText();
    if (!this.hasCells)
      throw new Error("It is a web page with no table in it. Export the data again, as CSV or .xlsx if you can.");
    while (this.rows.at(-1)?.length === 0) this.rows.pop();
    return this.rows;
  }

  private breakLine(): void {
    const cell = this.tables.at(-1)?.cell;
    if (cell) cell.text += "\n";
    else this.endLooseText();
  }

  private startCell(table: Table, attributes: string): void {
    this.endCell(table);
    this.hasCells = true;
    table.row ??= [];
    while (table.coveredTo[table.nextColumn] >= table.rowNumber) table.nextColumn++;
    const column = table.nextColumn++;
    table.cell = { text: "", column, isMarkedAsText: MARKED_AS_TEXT.test(attributes) };
    if (/span/i.test(attributes)) {
      const spans = attributesIn(attributes);
      table.nextColumn = column + Math.min(WIDEST_SPAN, countIn(spans, "colspan"));
      const lastRow = table.rowNumber + countIn(spans, "rowspan") - 1;
      for (let across = column; lastRow > table.rowNumber && across < table.nextColumn; across++)
        table.coveredTo[across] = lastRow;
    }
    this.width = Math.max(this.width, column + 1);
    this.checkSize();
  }

  private endCell(table: Table): void {
    const { cell, row } = table;
    table.cell = null;
    const text = tidied(cell?.text ?? "");
    if (!cell || !row || text === "") return;
    while (row.length < cell.column) row.push("");
    // The same mark as in a CSV file keeps it from becoming a number.
    row.push(cell.isMarkedAsText && /\d/.test(text) ? `="${text.replaceAll('"', '""')}"` : text);
  }

  private endRow(table: Table): void {
    this.endCell(table);
    if (!table.row) return;
    this.endLooseText();
    this.add(table.row);
    Object.assign(table, { row: null, nextColumn: 0, rowNumber: table.rowNumber + 1 });
  }

  private endTable(table: Table): void {
    this.endRow(table);
    this.tables.pop();
    const outer = this.tables.at(-1);
    const own = this.rows.length - table.top;
    // A table of one row only lays out the text of a cell. A longer one is data, inside a table that lays out the page.
    if (outer?.cell && own === 1 && (outer.cell.column > 0 || this.rows[table.top].length <= 1))
      outer.cell.text += ` ${this.rows.pop()?.join(" ")} `;
    else if (own > 0) this.add([]);
  }

  private endLooseText(): void {
    const text = tidied(this.looseText);
    this.looseText = "";
    if (text !== "") this.add([text]);
  }

  private add(row: string[]): void {
    if (row.length > 0 || this.rows.at(-1)?.length) this.rows.push(row);
    this.checkSize();
  }

  private checkSize(): void {
    checkCellCount(this.rows.length * this.width);
    checkSheetSize(this.rows.length, this.width);
  }
}

function tidied(text: string): string {
  return text
    .replace(/[ \u00a0]+/g, " ")
    .replace(/ ?\n[ \n]*/g, "\n")
    .trim();
}
