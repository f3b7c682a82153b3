import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import { type FUniver, type ICellData, IUndoRedoService, type Univer } from "@univerjs/presets";
import { type Area, bottomOf, contains, firstCellOf, fullAddressOf, overlap } from "../../workbook/area";
import { Problem } from "../../workbook/problems";
import type { Shift } from "../../workbook/shift";
import type {
  Cells,
  CellValue,
  DefinedName,
  Editor,
  ExcelTable,
  Formats,
  Looks,
  Spill,
  Workbook,
  WorkbookFile,
} from "../../workbook/workbook";
import { areaOfRange, PIXELS_PER_CHARACTER } from "../files/book/bookData";
import { cellHolding } from "./cellData";
import { cellReader } from "./cellReader";
import { onOneLine } from "./engineSpelling";
import { formulaIn, hasFormulas, namesOf, redefine, spillsOn } from "./formulas";
import { growRegion } from "./region";
import { drawRowTints } from "./rowTints";
import { spilledCells } from "./spilledCells";
import type { Tables } from "./tables";
import { SPARE } from "./toUniver";
import { watchUniver } from "./watchUniver";

const PADDING_PIXELS = 8;
const TABLE_HEADER_COLOUR = "#ddebf7";

function gridOf<T>({ top, left, rows, columns }: Area, cellAt: (row: number, column: number) => T): T[][] {
  return Array.from({ length: rows }, (_, down) =>
    Array.from({ length: columns }, (_, across) => cellAt(top + down, left + across)),
  );
}

/* eslint-disable @typescript-eslint/require-await -- Univer answers at once, but a failure must still be a rejection. */
export class UniverWorkbook implements Workbook {
  readonly host = {
    isWeb: false,
    isLimited: false,
    isPlayground: true,
    description: ["Platform: the playground, not Excel"],
  };
  private edits = 0;
  private readonly addTints;

  constructor(
    private readonly univer: Univer,
    private readonly api: FUniver,
    private readonly tables: Tables,
    readonly file: () => Promise<WorkbookFile>,
  ) {
    this.addTints = drawRowTints(univer);
  }

  async selection(): Promise<Area> {
    const sheet = this.book().getActiveSheet();
    const ranges = sheet.getSelection()?.getActiveRangeList() ?? [];
    if (ranges.length > 1) throw new Problem("severalAreas");
    return areaOfRange(sheet.getSheetName(), (ranges[0] ?? sheet.getRange(0, 0)).getRange());
  }

  async regionAround(cell: Area): Promise<Area> {
    const valueAt = this.reader(cell.sheet);
    return this.tables.areaAround(cell) ?? growRegion(cell, (row, column) => valueAt(row, column) !== null);
  }

  async usedArea(name: string): Promise<Area | null> {
    const sheet = this.sheet(name);
    const valueAt = this.reader(name);
    const used = { startRow: Infinity, startColumn: Infinity, endRow: -1, endColumn: -1 };
    for (const matrix of [sheet.getSheet().getCellMatrix().getMatrix(), spilledCells(this.univer, sheet)]) {
      for (const row in matrix) {
        for (const column in matrix[row]) {
          // Nearly every cell of a large table lies within what is known, and need not be read.
          const isKnown =
            +row >= used.startRow && +row <= used.endRow && +column >= used.startColumn && +column <= used.endColumn;
          if (isKnown || valueAt(+row, +column) === null) continue;
          used.startRow = Math.min(used.startRow, +row);
          used.endRow = Math.max(used.endRow, +row);
          used.startColumn = Math.min(used.startColumn, +column);
          used.endColumn = Math.max(used.endColumn, +column);
        }
      }
    }
    return used.endRow < 0 ? null : areaOfRange(name, used);
  }

  async tableAt(area: Area): Promise<ExcelTable | null> {
    return this.tables.touching(area);
  }

  async tableNamed(name: string): Promise<ExcelTable | null> {
    return this.tables.named(name);
  }

  async spillAt(cell: Area): Promise<Spill | null> {
    const sheet = this.sheet(cell.sheet);
    const area = spillsOn(this.univer, sheet).find((spill) => contains(spill, cell)) ?? firstCellOf(cell);
    const formula = formulaIn(sheet, area.top, area.left);
    return formula ? { area, formula } : null;
  }

  async spillAreas(cells: readonly Area[]): Promise<Area[]> {
    const sheets = [...new Set(cells.map(({ sheet }) => sheet))];
    const spills = sheets.flatMap((name) => spillsOn(this.univer, this.sheet(name)));
    const byFirstCell = new Map(spills.map((spill) => [fullAddressOf(firstCellOf(spill)), spill]));
    return cells.map((cell) => byFirstCell.get(fullAddressOf(cell)) ?? cell);
  }

  async mayHaveFormulas(area: Area): Promise<boolean> {
    return hasFormulas(this.sheet(area.sheet), area);
  }

  async readFormulas(area: Area): Promise<(string | null)[][]> {
    const sheet = this.sheet(area.sheet);
    return gridOf(area, (row, column) => formulaIn(sheet, row, column));
  }

  async definedNames(): Promise<DefinedName[]> {
    return namesOf(this.book());
  }

  async isHidden(name: string): Promise<boolean> {
    return this.sheet(name).isSheetHidden();
  }

  /** The playground holds one workbook at a time. */
  async openFile(): Promise<boolean> {
    return false;
  }

  /** The pane passes Ctrl+Z on instead, and keeps the focus. */
  async focusSheet(): Promise<void> {}

  async watch(onChange: (shift: Shift | null) => void): Promise<() => void> {
    return watchUniver(this.api, onChange);
  }

  async hasHiddenRows({ sheet: name, top, rows }: Area): Promise<boolean> {
    const sheet = this.sheet(name).getSheet();
    for (let row = top; row < Math.min(top + rows, sheet.getRowCount()); row++)
      if (!sheet.getRowVisible(row)) return true;
    return false;
  }

  async isProtected(name: string): Promise<boolean> {
    return this.sheet(name).getWorksheetPermission().isProtected();
  }

  async sheetNames(): Promise<string[]> {
    return this.book()
      .getSheets()
      .map((sheet) => sheet.getSheetName());
  }

  async read(area: Area): Promise<Cells> {
    return gridOf(area, this.reader(area.sheet));
  }

  async readFormats(area: Area): Promise<Formats> {
    const sheet = this.sheet(area.sheet).getSheet();
    return gridOf(area, (row, column) => this.formatOf(sheet.getCellRaw(row, column)));
  }

  async readTexts(area: Area): Promise<Formats> {
    const sheet = this.sheet(area.sheet).getSheet();
    return gridOf(area, (row, column) => String(sheet.getCell(row, column)?.v ?? ""));
  }

  async select({ sheet, top, left, rows, columns }: Area): Promise<void> {
    this.sheet(sheet).activate().getRange(top, left, rows, columns).activate();
    this.sheet(sheet).scrollToCell(Math.max(0, top - 3), Math.max(0, left - 6));
  }

  async edit(change: (editor: Editor) => Promise<void>): Promise<void> {
    const history = this.univer.__getInjector().get(IUndoRedoService);
    const [unitID, id] = [this.book().getId(), `sheetsift-${++this.edits}`];
    const group = history.beginUndoRedoGroup(unitID, id, "append");
    // Every later change joins this empty step, whose id is what a rollback goes by.
    history.pushUndoRedo({ unitID, id, undoMutations: [], redoMutations: [] });
    try {
      await change({
        hasMergedCells: async (area) => this.hasMergedCells(area),
        valueIn: async ({ sheet, top, left }) => this.reader(sheet)(top, left),
        redefine: async (name, formula) => redefine(this.api, this.book(), name, formula),
        addSheet: async (name) => this.addSheet(name),
        addTable: async (area) => this.addTable(area),
        style: async (looks) => this.style(looks),
        put: async (area, cells, formats) => this.put(area, cells, formats),
        setFormula: (cell, formula) => this.setFormula(cell, formula),
      });
    } catch (error) {
      history.rollback(id, unitID);
      throw error;
    } finally {
      group.dispose();
    }
  }

  /** As in Excel, the sheet in view stays in view. */
  private addSheet(name: string): void {
    const shown = this.book().getActiveSheet();
    this.book().insertSheet(name);
    shown.activate();
  }

  private addTable(area: Area): void {
    const sheet = this.sheet(area.sheet);
    this.tables.add(sheet, area);
    sheet.getRange(area.top, area.left, 1, area.columns).setFontWeight("bold").setBackgroundColor(TABLE_HEADER_COLOUR);
  }

  private style({ firstRow, isBold, widths, formats, tints }: Looks): void {
    const sheet = this.sheet(firstRow.sheet);
    if (tints) this.addTints(this.book().getId(), sheet.getSheetId(), tints);
    const rangeOf = ({ top, left, rows, columns }: Area) => sheet.getRange(top, left, rows, columns);
    rangeOf(firstRow).setFontWeight(isBold ? "bold" : null);
    widths.forEach((characters, at) => {
      const pixels = Math.ceil(PIXELS_PER_CHARACTER * characters + PADDING_PIXELS);
      if (sheet.getColumnWidth(firstRow.left + at) < pixels) sheet.setColumnWidth(firstRow.left + at, pixels);
    });
    for (const { area, format } of formats) {
      if (sheet.getMaxRows() < bottomOf(area)) sheet.setRowCount(bottomOf(area));
      rangeOf(area).setNumberFormat(format);
    }
  }

  private hasMergedCells(area: Area): boolean {
    return this.sheet(area.sheet)
      .getMergedRanges()
      .some((merged) => overlap(area, areaOfRange(area.sheet, merged.getRange())));
  }

  private put({ sheet: name, top, left, rows, columns }: Area, cells: Cells, formats: Formats): void {
    const sheet = this.sheet(name);
    if (sheet.getMaxRows() < top + rows) sheet.setRowCount(top + rows + SPARE.rows);
    if (sheet.getMaxColumns() < left + columns) sheet.setColumnCount(left + columns + SPARE.columns);
    const dataOf = (value: CellValue, pattern: string, old: string): ICellData => ({
      ...cellHolding(value),
      ...{ f: null, si: null, p: null },
      ...(pattern !== old && { s: { n: pattern === "General" ? null : { pattern } } }),
    });
    const oldFormat = (down: number, across: number) =>
      this.formatOf(sheet.getSheet().getCellRaw(top + down, left + across));
    sheet
      .getRange(top, left, rows, columns)
      .setValues(
        cells.map((row, down) =>
          row.map((value, across) => dataOf(value, formats[down][across], oldFormat(down, across))),
        ),
      );
  }

  private async setFormula({ sheet, top, left }: Area, formula: string): Promise<void> {
    this.sheet(sheet)
      .getRange(top, left)
      .setValue({ f: onOneLine(formula) });
    await this.api.getFormula().onCalculationResultApplied();
  }

  private book(): FWorkbook {
    const book = this.api.getActiveWorkbook() as FWorkbook;
    if (book.isCellEditing()) throw new Problem("editing");
    return book;
  }

  private sheet(name: string): FWorksheet {
    const sheet = this.book().getSheetByName(name);
    if (!sheet) throw new Problem("sheetGone");
    return sheet;
  }

  private formatOf(cell: ICellData | null | undefined | void): string {
    return (
      (cell?.s && this.api.getActiveWorkbook()?.getWorkbook().getStyles().getStyleByCell(cell)?.n?.pattern) || "General"
    );
  }

  private reader(name: string) {
    return cellReader(this.univer, this.sheet(name));
  }
}
