import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { CommandType, type FUniver, ICommandService, IUndoRedoService, type Univer } from "@univerjs/presets";
import { textOf } from "../../functions/forPane";
import { type Area, contains, overlap } from "../../workbook/area";
import { type Shift, shifted } from "../../workbook/shift";
import type { ExcelTable } from "../../workbook/workbook";
import { areaOfRange, type BookData, rangeOfArea, type TableData } from "../files/book/bookData";
import { valueIn } from "./cellData";
import { watchUniver } from "./watchUniver";

interface PlacedTable extends TableData {
  readonly sheetId: string;
  /** How many of its last rows it took in. It lets go of those when they are emptied, as by undo. */
  readonly grownRows?: number;
}

interface TableChange {
  readonly name: string;
  readonly table: PlacedTable | null;
}

interface WrittenCells {
  readonly subUnitId: string;
  readonly cellValue?: Record<number, Record<number, unknown> | undefined>;
}

/** Named as the sheet's own changes are, so that those who watch the sheet hear of it. */
const SET_TABLE = "sheet.mutation.sheetsift-set-table";

/** The workbook's tables. Univer has no tables of its own here, but its engine can be told where they are. */
export class Tables {
  private tables: PlacedTable[] = [];

  constructor(
    private readonly univer: Univer,
    private readonly api: FUniver,
  ) {
    univer
      .__getInjector()
      .get(ICommandService)
      .registerCommand({
        id: SET_TABLE,
        type: CommandType.MUTATION,
        handler: (_, change) => {
          this.apply(change as TableChange);
          return true;
        },
      });
    watchUniver(api, (shift) => shift && this.move(shift));
    api.addEvent(api.Event.CommandExecuted, ({ id, params }) => {
      if (id === "sheet.mutation.set-range-values") this.follow(params as WrittenCells);
    });
  }

  /** Makes a table of an area whose first row is its header, as a step that can be undone. */
  add(sheet: FWorksheet, area: Area): void {
    if (this.touching(area)) throw new Error("A table cannot overlap another table.");
    let number = 1;
    while (this.tables.some(({ name }) => name.toLowerCase() === `table${number}`)) number++;
    const name = `Table${number}`;
    const range = rangeOfArea(area);
    const columnNames = columnNamesOf({ range }, sheet);
    const table = { name, sheetId: sheet.getSheetId(), range, hasHeader: true, hasTotals: false, columnNames };
    this.api.syncExecuteCommand(SET_TABLE, { name, table });
    this.univer
      .__getInjector()
      .get(IUndoRedoService)
      .pushUndoRedo({
        unitID: sheet.getSheet().getUnitId(),
        undoMutations: [{ id: SET_TABLE, params: { name, table: null } }],
        redoMutations: [{ id: SET_TABLE, params: { name, table } }],
      });
  }

  touching(area: Area): ExcelTable | null {
    const table = this.tables.find((one) => overlap(area, this.areaOf(one)));
    return table ? this.describe(table) : null;
  }

  named(wanted: string): ExcelTable | null {
    const table = this.tables.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    return table ? this.describe(table) : null;
  }

  replaceAll({ sheets }: BookData): void {
    const idOf = (name: string) => this.api.getActiveWorkbook()?.getSheetByName(name)?.getSheetId() ?? "";
    this.tables = sheets.flatMap(({ name, tables = [] }) => tables.map((table) => ({ ...table, sheetId: idOf(name) })));
    for (const table of this.tables) this.register(table);
  }

  areaAround(cell: Area): Area | undefined {
    const id = this.api.getActiveWorkbook()?.getSheetByName(cell.sheet)?.getSheetId();
    const own = this.tables.filter(({ sheetId }) => sheetId === id);
    return own.map(({ range }) => areaOfRange(cell.sheet, range)).find((area) => contains(area, cell));
  }

  /** In a file, a table's columns have different names, which are those in its header if it has one. */
  toSave(sheet: FWorksheet): TableData[] {
    const own = this.tables.filter(({ sheetId }) => sheetId === sheet.getSheetId());
    return own.map((table) => ({
      ...table,
      columnNames: table.hasHeader ? columnNamesOf(table, sheet) : plainNamesOf(table),
    }));
  }

  /** Null if its sheet has been deleted. */
  private areaOf({ sheetId, range }: PlacedTable): Area | null {
    const sheet = this.api.getActiveWorkbook()?.getSheetBySheetId(sheetId);
    return sheet ? areaOfRange(sheet.getSheetName(), range) : null;
  }

  private describe(table: PlacedTable): ExcelTable | null {
    const area = this.areaOf(table);
    const totalRows = table.hasTotals ? 1 : 0;
    return area && { name: table.name, area: { ...area, rows: area.rows - totalRows }, hasHeader: table.hasHeader };
  }

  private apply({ name, table }: TableChange): void {
    this.tables = this.tables.filter((other) => other.name !== name).concat(table ?? []);
    const unitId = this.api.getActiveWorkbook()?.getId();
    if (table) this.register(table);
    else this.api.syncExecuteCommand("formula.mutation.remove-super-table", { unitId, tableName: name });
  }

  /** A table takes in what is entered right under it, and the headings that are entered in it. */
  private follow(written: WrittenCells): void {
    const sheet = this.api.getActiveWorkbook()?.getSheetBySheetId(written.subUnitId);
    if (!sheet) return;
    for (const table of this.tables.filter(({ sheetId }) => sheetId === written.subUnitId)) {
      const endRow = table.hasTotals ? table.range.endRow : this.lastRowAfter(written, table, sheet);
      const columnNames = table.hasHeader ? columnNamesOf(table, sheet) : table.columnNames;
      const added = endRow - table.range.endRow;
      if (added === 0 && columnNames.every((heading, at) => heading === table.columnNames[at])) continue;
      const grownRows = (table.grownRows ?? 0) + added;
      const changed = { ...table, range: { ...table.range, endRow }, columnNames, grownRows };
      this.api.syncExecuteCommand(SET_TABLE, { name: table.name, table: changed });
    }
  }

  private lastRowAfter({ cellValue = {} }: WrittenCells, table: PlacedTable, sheet: FWorksheet): number {
    const { startRow, endRow, startColumn } = table.range;
    const columns = table.columnNames.map((_, at) => startColumn + at);
    const isFilled = (row: number, column: number) => valueIn(sheet.getSheet().getCellRaw(row, column), false) !== null;
    const isEntered = (row: number) => columns.some((column) => cellValue[row]?.[column] && isFilled(row, column));
    const isEmptied = (row: number) => cellValue[row] && !columns.some((column) => isFilled(row, column));
    const isFree = (top: number) =>
      !this.touching({ sheet: sheet.getSheetName(), top, left: startColumn, rows: 1, columns: columns.length });
    const leastRow = Math.max(startRow + 1, endRow - (table.grownRows ?? 0));
    let last = endRow;
    while (isEntered(last + 1) && isFree(last + 1)) last++;
    while (last > leastRow && isEmptied(last)) last--;
    return last;
  }

  private move(shift: Shift): void {
    const sheet = this.api.getActiveWorkbook()?.getSheetByName(shift.sheet);
    this.tables = this.tables.map((table) => {
      if (table.sheetId !== sheet?.getSheetId()) return table;
      const range = rangeOfArea(shifted(areaOfRange(shift.sheet, table.range), shift));
      const moved = {
        ...table,
        range,
        columnNames: table.hasHeader ? columnNamesOf({ ...table, range }, sheet) : table.columnNames,
      };
      this.register(moved);
      return moved;
    });
  }

  private register({ name, sheetId, range, hasHeader, hasTotals, columnNames }: PlacedTable): void {
    const titleMap = new Map(columnNames.map((heading, at) => [heading, at]));
    const reference = { sheetId, range, titleMap, showHeader: hasHeader, showFooter: hasTotals };
    this.api.syncExecuteCommand("formula.mutation.set-super-table", {
      unitId: this.api.getActiveWorkbook()?.getId(),
      tableName: name,
      reference,
    });
  }
}

function columnNamesOf({ range }: Pick<TableData, "range">, sheet: FWorksheet): string[] {
  const names: string[] = [];
  for (let column = range.startColumn; column <= range.endColumn; column++) {
    const heading = textOf(valueIn(sheet.getSheet().getCellRaw(range.startRow, column), false));
    names.push(heading === "" || names.includes(heading) ? `Column${names.length + 1}` : heading);
  }
  return names;
}

function plainNamesOf({ range, columnNames }: TableData): readonly string[] {
  const width = range.endColumn - range.startColumn + 1;
  return width === columnNames.length ? columnNames : Array.from({ length: width }, (_, at) => `Column${at + 1}`);
}
