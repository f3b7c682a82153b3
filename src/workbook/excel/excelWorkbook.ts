import type { Area } from "../area";
import type { Cells, CellValue, ExcelTable, Formats, Spill, Workbook } from "../workbook";
import { editInExcel } from "./excelEditor";
import { excelFile, openInExcel } from "./excelFile";
import { definedNames, mayHaveFormulas, readFormulas, spillAreas } from "./excelFormulas";
import { excelHost } from "./excelHost";
import { areaOf, cellValueOf, POSITION, rangeOf, run, supports } from "./requests";
import { watchExcel } from "./watchExcel";

async function areaIfAny(context: Excel.RequestContext, sheet: string, range: Excel.Range): Promise<Area | null> {
  range.load(POSITION);
  await context.sync();
  return range.isNullObject ? null : areaOf(sheet, range);
}

async function describeTable(context: Excel.RequestContext, table: Excel.Table): Promise<ExcelTable> {
  const { name, showHeaders, showTotals, worksheet } = table;
  const range = table.getRange().load(POSITION);
  worksheet.load("name");
  await context.sync();
  const whole = areaOf(worksheet.name, range);
  return { name, hasHeader: showHeaders, area: { ...whole, rows: whole.rows - (showTotals ? 1 : 0) } };
}

export class ExcelWorkbook implements Workbook {
  readonly host = excelHost();
  readonly edit = editInExcel;
  readonly watch = watchExcel;
  readonly file = excelFile;
  readonly openFile = openInExcel;
  readonly definedNames = definedNames;
  readonly mayHaveFormulas = mayHaveFormulas;
  readonly readFormulas = readFormulas;
  readonly spillAreas = spillAreas;

  selection(): Promise<Area> {
    return run(async (context) => {
      const range = context.workbook.getSelectedRange().load(POSITION);
      const sheet = context.workbook.worksheets.getActiveWorksheet();
      sheet.load("name");
      await context.sync();
      return areaOf(sheet.name, range);
    });
  }

  async regionAround(cell: Area): Promise<Area> {
    if (!supports("1.7")) return (await this.usedArea(cell.sheet)) ?? cell;
    return run(async (context) => {
      const region = rangeOf(context, cell).getSurroundingRegion().load(POSITION);
      await context.sync();
      return areaOf(cell.sheet, region);
    });
  }

  usedArea(sheet: string): Promise<Area | null> {
    // ExcelApi 1.4, which every host with a shared runtime has.
    return run((context) =>
      areaIfAny(context, sheet, context.workbook.worksheets.getItem(sheet).getUsedRangeOrNullObject(true)),
    );
  }

  async tableAt(area: Area): Promise<ExcelTable | null> {
    if (!supports("1.9")) return null;
    return run(async (context) => {
      const tables = rangeOf(context, area).getTables(false);
      tables.load("items/name, items/showHeaders, items/showTotals");
      await context.sync();
      // eslint-disable-next-line office-addins/load-object-before-read -- it does not know that items/name loads items.
      const [table] = tables.items;
      return table ? describeTable(context, table) : null;
    });
  }

  tableNamed(name: string): Promise<ExcelTable | null> {
    return run(async (context) => {
      const table = context.workbook.tables.getItemOrNullObject(name);
      table.load(["name", "showHeaders", "showTotals"]);
      await context.sync();
      return table.isNullObject ? null : describeTable(context, table);
    });
  }

  spillAt(cell: Area): Promise<Spill | null> {
    return run(async (context) => {
      const first =
        (supports("1.12") &&
          (await areaIfAny(context, cell.sheet, rangeOf(context, cell).getSpillParentOrNullObject()))) ||
        cell;
      const range = rangeOf(context, first).load("formulas");
      await context.sync();
      const formula: unknown = range.formulas[0][0];
      if (typeof formula !== "string" || !formula.startsWith("=")) return null;
      const filled = supports("1.12") && (await areaIfAny(context, cell.sheet, range.getSpillingToRangeOrNullObject()));
      return { area: filled || first, formula };
    });
  }

  async focusSheet(): Promise<void> {
    if (!Office.context.requirements.isSetSupported("ExcelApiDesktop", "1.1")) return;
    await run(async (context) => {
      context.workbook.focus();
      await context.sync();
    });
  }

  hasHiddenRows(area: Area): Promise<boolean> {
    return run(async (context) => {
      const range = rangeOf(context, area).load("rowHidden");
      await context.sync();
      // Null means that some are.
      return range.rowHidden !== false;
    });
  }

  isProtected(sheet: string): Promise<boolean> {
    return run(async (context) => {
      const { protection } = context.workbook.worksheets.getItem(sheet);
      protection.load("protected");
      await context.sync();
      return protection.protected;
    });
  }

  sheetNames(): Promise<string[]> {
    return run(async (context) => {
      const sheets = context.workbook.worksheets.load("items/name");
      await context.sync();
      return sheets.items.map((sheet) => sheet.name);
    });
  }

  isHidden(name: string): Promise<boolean> {
    return run(async (context) => {
      const sheet = context.workbook.worksheets.getItem(name);
      sheet.load("visibility");
      await context.sync();
      return (sheet.visibility as string) !== "Visible";
    });
  }

  read(area: Area): Promise<Cells> {
    return run(async (context) => {
      // Not valuesAsJson, which cuts text at 255 characters.
      const range = rangeOf(context, area).load(["values", "valueTypes"]);
      await context.sync();
      const types: string[][] = range.valueTypes;
      // The value of a linked data type is a placeholder error; its text is what the functions compare.
      if (types.some((row) => row.includes("RichValue"))) {
        range.load("text");
        await context.sync();
      }
      return (range.values as CellValue[][]).map((row, down) =>
        row.map((value, across): CellValue => {
          const type = types[down][across];
          return type === "RichValue" ? range.text[down][across] : cellValueOf(value, type);
        }),
      );
    });
  }

  readFormats(area: Area): Promise<Formats> {
    return run(async (context) => {
      const range = rangeOf(context, area).load("numberFormat");
      await context.sync();
      return range.numberFormat as Formats;
    });
  }

  readTexts(area: Area): Promise<Formats> {
    return run(async (context) => {
      const range = rangeOf(context, area).load("text");
      await context.sync();
      return range.text;
    });
  }

  select(area: Area): Promise<void> {
    return run(async (context) => {
      context.workbook.worksheets.getItem(area.sheet).activate();
      rangeOf(context, area).select();
      await context.sync();
    });
  }
}
