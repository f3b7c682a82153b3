import { columnsIn } from "../../steps/expression/expression";
import { formulaOf, mainSourceOf, outgrowsSource, type Plan } from "../../steps/plan/plan";
import { type Area, firstCellOf } from "../../workbook/area";
import { Problem } from "../../workbook/problems";
import type { Cells, Workbook } from "../../workbook/workbook";
import { cellBeside, type InsertJob } from "./claim";
import { insert, type Inserted } from "./insert";

export type Place = "beside" | "sheet" | "cell" | "earlier";

export interface InsertChoices {
  readonly asFormula: boolean;
  readonly place: Place;
  /** What to call a new sheet. */
  readonly newSheet: string;
  /** Where the formula that is being edited stands. */
  readonly earlier: Area | null;
}

/** Inserts the very cells that were previewed, or the formula that gives them. */
export async function insertPlan(
  workbook: Workbook,
  plan: Plan,
  cells: Cells,
  choices: InsertChoices,
  job: InsertJob,
): Promise<Inserted> {
  const { asFormula, place, newSheet, earlier } = choices;
  const sources = [...new Set(columnsIn(plan.expression).map(({ source }) => source.area))];
  const cellFor = {
    beside: () => cellBeside(workbook, sources, topBeside(plan)),
    cell: async () => firstCellOf(await workbook.selection()),
    earlier: () => earlier,
    sheet: () => null,
  };
  const formulaFor = asFormula ? (sheet: string) => formulaOf(plan, sheet, workbook.host) : undefined;
  const destination = { cell: await cellFor[place](), newSheet, sources, replacesFormula: place === "earlier" };
  return insert(workbook, { ...plan, cells, formulaFor }, destination, job);
}

/** Whether the result would be misread beside its source: its rows would be hidden, or beside the wrong ones. */
export function needsOwnSheet(plan: Plan, cells: Cells | undefined): boolean {
  const { area, headerRow, hasHiddenRows } = mainSourceOf(plan);
  if (hasHiddenRows) return true;
  return Boolean(plan.linesUp) && ((plan.hasHeader && area.top + headerRow < 0) || outgrowsSource(plan, cells));
}

/** The result's first data row goes beside the source's. */
function topBeside(plan: Plan): number {
  const { area, headerRow } = mainSourceOf(plan);
  const top = area.top + headerRow + (plan.hasHeader ? 0 : 1);
  if (!plan.linesUp) return Math.max(area.top, top);
  if (top < 0) throw new Problem("noRoomForHeader");
  return top;
}
