import type { Area } from "../workbook/area";
import { isProblem, messageOf, Problem } from "../workbook/problems";
import type { Cells, CellValue, Editor, Formats } from "../workbook/workbook";
import { explain, rangeOf, run, supports } from "./requests";

type Undo = (context: Excel.RequestContext) => void;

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

  async addSheet(name: string): Promise<void> {
    this.context.workbook.worksheets.add(name);
    await this.context.sync().catch(explain);
    this.addedSheets.add(name);
    this.undos.push((context) => context.workbook.worksheets.getItem(name).delete());
  }

  async put(area: Area, cells: Cells, formats: Formats): Promise<void> {
    const isKept = !this.addedSheets.has(area.sheet);
    if (isKept) this.undos.push(await this.undoFor(area));
    const range = rangeOf(this.context, area);
    // Formats first: in a cell formatted as text, a number or formula would become text.
    range.numberFormat = formats as string[][];
    range.values = cells.map((row) => row.map(entryFor));
    try {
      await this.context.sync().catch(explain);
    } catch (error) {
      // A request that was refused whole has changed nothing.
      const wasRefused = isProblem(error, "tooLarge") || isProblem(error, "editing");
      if (isKept && wasRefused) this.undos.pop();
      throw error;
    }
  }

  async setFormula(cell: Area, formula: string): Promise<void> {
    const range = rangeOf(this.context, cell);
    range.formulas = [[formula]];
    range.load("values");
    await this.context.sync().catch(explain);
    if (range.values[0][0] === "#SPILL!") throw new Problem("blockedSpill");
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
  let undos: Undo[] = [];
  try {
    await run(
      (context) => {
        const editor = new ExcelEditor(context);
        undos = editor.undos;
        return change(editor);
      },
      supports("1.20") ? { mergeUndoGroup: true } : {},
    );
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
      `The insert stopped (${messageOf(cause)}) and could not be taken back (${messageOf(error)}). Check the sheet.`,
    );
  }
}

function runOnceEditingEnds(undo: Undo): Promise<void> {
  return run(
    async (context) => {
      undo(context);
      await context.sync();
    },
    { delayForCellEdit: true },
  );
}
