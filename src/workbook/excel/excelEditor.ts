import { type Area, areaAt, columnLetters, overlap } from "../area";
import { pause } from "../blocks";
import { isProblem, messageOf, type ProblemKind } from "../problems";
import {
  type Cells,
  type CellValue,
  type DefinedName,
  type Editor,
  type Formats,
  type Looks,
  TINTED_TEXT,
  type Tints,
} from "../workbook";
import { cellValueOf, codeOf, explain, rangeOf, run, supports } from "./requests";

type Undo = (context: Excel.RequestContext) => void;

/** Excel misses a merge that starts outside the range asked about, so the question reaches this far up and left. */
const MERGE_REACH = 50;
const POINTS = { perCharacter: 6, padding: 8 };
const EDITING_POLL_MS = 400;
/** A request that ends in one of these has changed nothing. */
const REFUSALS: readonly ProblemKind[] = ["tooLarge", "editing", "locked"];

/** The apostrophe keeps Excel from reading text as a formula, number or date. Null would leave the cell as it is. */
function entryFor(value: CellValue): string | number | boolean {
  if (typeof value === "string") return value === "" ? "" : `'${value}`;
  return typeof value === "object" ? (value?.basicValue ?? "") : value;
}

/** Excel has no rollback, so each change first notes how to take it back. */
class ExcelEditor implements Editor {
  readonly undos: Undo[] = [];
  private readonly addedSheets = new Set<string>();

  constructor(private readonly context: Excel.RequestContext) {}

  async hasMergedCells(area: Area): Promise<boolean> {
    if (!supports("1.13")) return false;
    const [up, back] = [Math.min(area.top, MERGE_REACH), Math.min(area.left, MERGE_REACH)];
    const asked = {
      ...area,
      top: area.top - up,
      left: area.left - back,
      rows: area.rows + up,
      columns: area.columns + back,
    };
    const merged = rangeOf(this.context, asked).getMergedAreasOrNullObject();
    merged.load("address");
    await this.context.sync().catch(explain);
    if (merged.isNullObject) return false;
    const addresses = merged.address.match(/![A-Z]+\d+(?::[A-Z]+\d+)?/g) ?? [];
    return addresses.some((address) => overlap(area, areaAt(address.slice(1), area.sheet)));
  }

  async addSheet(name: string): Promise<void> {
    this.context.workbook.worksheets.add(name);
    await this.send((context) => context.workbook.worksheets.getItem(name).delete());
    this.addedSheets.add(name);
  }

  async addTable(area: Area): Promise<void> {
    // Excel rewrites headers that are empty, repeated or not text.
    const restoreHeader = await this.undoFor({ ...area, rows: 1 });
    const table = this.context.workbook.worksheets.getItem(area.sheet).tables.add(rangeOf(this.context, area), true);
    table.load("name");
    await this.send(restoreHeader);
    const { name } = table;
    // Deleting the table would delete its cells too.
    this.undos.push((context) => context.workbook.tables.getItem(name).convertToRange());
  }

  async put(area: Area, cells: Cells, formats: Formats): Promise<void> {
    const undo = this.addedSheets.has(area.sheet) ? null : await this.undoFor(area);
    const range = rangeOf(this.context, area);
    // Formats first: in a cell formatted as text, a number or formula would become text.
    range.numberFormat = formats as string[][];
    range.values = cells.map((row) => row.map(entryFor));
    await this.send(undo);
  }

  async setFormula(cell: Area, formula: string): Promise<void> {
    rangeOf(this.context, cell).formulas = [[formula]];
    await this.send(null);
  }

  async redefine({ name, sheet, formula: before }: DefinedName, formula: string): Promise<void> {
    const set = ({ workbook }: Excel.RequestContext, to: string) => {
      const { names } = sheet === null ? workbook : workbook.worksheets.getItem(sheet);
      names.getItem(name).formula = to;
    };
    set(this.context, formula);
    await this.send((context) => set(context, before));
  }

  async valueIn(cell: Area): Promise<CellValue> {
    const range = rangeOf(this.context, cell).load(["values", "valueTypes"]);
    await this.context.sync().catch(explain);
    return cellValueOf(range.values[0][0] as CellValue, range.valueTypes[0][0]);
  }

  async style({ firstRow, isBold, widths, formats, tints }: Looks): Promise<void> {
    const columns = widths.map(
      (_, at) => rangeOf(this.context, { ...firstRow, left: firstRow.left + at, columns: 1 }).format,
    );
    for (const column of columns) column.load("columnWidth");
    await this.context.sync().catch(explain);
    // Autofit would measure #BUSY!, and could narrow a column that holds something else.
    columns.forEach((column, at) => {
      const points = POINTS.perCharacter * widths[at] + POINTS.padding;
      if (column.columnWidth < points) column.columnWidth = points;
    });
    rangeOf(this.context, firstRow).format.font.bold = isBold;
    // One value for a whole range is much quicker than a grid of them.
    for (const { area, format } of formats) rangeOf(this.context, area).numberFormat = format as unknown as string[][];
    if (tints && supports("1.6")) this.addTints(tints);
    await this.send(null);
  }

  private addTints({ area, column, colours }: Tints): void {
    const { conditionalFormats } = rangeOf(this.context, area);
    for (const [text, colour] of Object.entries(colours)) {
      const { rule, format } = conditionalFormats.add("Custom").custom;
      rule.formula = `=$${columnLetters(column)}${area.top + 1}="${text}"`;
      format.fill.color = colour;
      format.font.color = TINTED_TEXT;
    }
  }

  /** Sends the waiting changes. A request that fails may have made some of them, unless it was refused whole. */
  private async send(undo: Undo | null): Promise<void> {
    if (undo) this.undos.push(undo);
    try {
      await this.context.sync().catch(explain);
    } catch (error) {
      const wasRefused = REFUSALS.some((kind) => isProblem(error, kind)) || codeOf(error) === "ItemAlreadyExists";
      if (undo && wasRefused) this.undos.pop();
      throw error;
    }
  }

  private async undoFor(area: Area): Promise<Undo> {
    const range = rangeOf(this.context, area).load(["formulas", "values", "valueTypes", "numberFormat"]);
    await this.context.sync().catch(explain);
    const { values, numberFormat } = range;
    const types: string[][] = range.valueTypes;
    const entries = (range.formulas as CellValue[][]).map((row, down) =>
      row.map((entry, across) =>
        types[down][across] === "String" && entry === values[down][across] ? entryFor(entry) : entry,
      ),
    );
    return (context) => {
      const restored = rangeOf(context, area);
      restored.formulas = entries;
      restored.numberFormat = numberFormat;
    };
  }
}

export async function editInExcel(change: (editor: Editor) => Promise<void>): Promise<void> {
  if (!supports("1.20")) return attempt(change, {});
  try {
    await attempt(change, { mergeUndoGroup: true });
  } catch (error) {
    // Grouping fails in more ways than UndoNotSupported, so any error of Excel's that has no plain cause is tried again.
    if (codeOf(error) === undefined) throw error;
    await attempt(change, {});
  }
}

async function attempt(change: (editor: Editor) => Promise<void>, options: Excel.RunOptions): Promise<void> {
  let undos: Undo[] = [];
  try {
    await run((context) => {
      const editor = new ExcelEditor(context);
      undos = editor.undos;
      return change(editor);
    }, options);
  } catch (error) {
    await takeBack(undos, error);
    throw error;
  }
}

async function takeBack(undos: Undo[], cause: unknown): Promise<void> {
  try {
    for (const undo of undos.reverse()) await runOnceEditingEnds(undo);
  } catch (error) {
    throw new Error(
      `The change stopped (${messageOf(cause)}) and could not be undone (${messageOf(error)}). Check the sheet.`,
    );
  }
}

async function runOnceEditingEnds(undo: Undo): Promise<void> {
  const send = async (context: Excel.RequestContext) => {
    undo(context);
    await context.sync();
  };
  for (;;) {
    try {
      return await run(send, { delayForCellEdit: true });
    } catch (error) {
      if (isProblem(error, "sheetGone")) return;
      // Not every host can delay a request.
      if (!isProblem(error, "editing")) throw error;
      await pause(EDITING_POLL_MS);
    }
  }
}
