import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import { textOf } from "../../functions/forPane";
import { type Area, contains } from "../../workbook/area";
import { type Shift, shifted } from "../../workbook/shift";
import { areaOfRange, type BookData, rangeOfArea, type TableData } from "../files/book/bookData";
import { valueIn } from "./cellData";
import { watchUniver } from "./watchUniver";

interface PlacedTable extends TableData {
  readonly sheetId: string;
}

/** The tables of an opened workbook. Univer has no tables of its own here, but its engine can be told where they are. */
export class Tables {
  private tables: PlacedTable[] = [];

  constructor(private readonly api: FUniver) {
    watchUniver(api, (shift) => shift && this.move(shift));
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

  /** A file's table must have a header whose cells hold its columns' names, all different. */
  toSave(sheet: FWorksheet): TableData[] {
    const own = this.tables.filter(({ sheetId, hasHeader }) => hasHeader && sheetId === sheet.getSheetId());
    return own.map((table) => ({ ...table, columnNames: columnNamesOf(table, sheet) }));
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

function columnNamesOf({ range }: TableData, sheet: FWorksheet): string[] {
  const names: string[] = [];
  for (let column = range.startColumn; column <= range.endColumn; column++) {
    const heading = textOf(valueIn(sheet.getSheet().getCellRaw(range.startRow, column), false));
    names.push(heading === "" || names.includes(heading) ? `Column${names.length + 1}` : heading);
  }
  return names;
}
