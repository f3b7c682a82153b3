/** Puts the result of a chain of steps into the workbook, in the form and the place that the user chose. */

import type { FinishedStep } from "../../steps/chain/chainRunner";
import { isCall } from "../../steps/expression/expression";
import { spellFormula } from "../../steps/formula/spellFormula";
import { mainSourceOf, outgrowsSource, type Plan, sheetSourcesOf } from "../../steps/plan/plan";
import type { Source } from "../../steps/table/source";
import { addressOf, type Area, around, firstCellOf, overlap, SHEET_SIZE } from "../../workbook/area";
import { Problem } from "../../workbook/problems";
import type { Cells, Host, Workbook } from "../../workbook/workbook";
import { cellBeside, type InsertJob } from "./claim";
import { type Inserted, type Insertion, insertSideBySide } from "./insert";

export type Place = "beside" | "sheet" | "cell" | "earlier" | "example";
/** One formula, a formula for each step side by side, or plain values. */
export type InsertForm = "formula" | "blocks" | "values";

export interface InsertChoices {
  readonly form: InsertForm;
  readonly place: Place;
  /** What to call a new sheet. */
  readonly newSheet: string;
  /** Where the formula that is being edited stands. */
  readonly earlier: Area | null;
  /** Where the rows stand that were typed to find the steps. */
  readonly example: Area | null;
}

/** Inserts the very cells that were previewed, or the formulas that give them. */
export async function insertSteps(
  workbook: Workbook,
  steps: readonly FinishedStep[],
  { form, place, newSheet, earlier, example }: InsertChoices,
  job: InsertJob,
): Promise<Inserted> {
  if (place === "example" && !example) throw new Problem("exampleChanged");
  const plans = steps.map(({ plan }) => plan);
  const sources = sheetSourcesOf(plans).map(({ area }) => area);
  const cellFor = {
    beside: () => cellBeside(workbook, sources, topBeside(plans)),
    cell: async () => firstCellOf(await workbook.selection()),
    earlier: () => earlier,
    example: () => example && firstCellOf(example),
    sheet: () => null,
  };
  const destination = {
    cell: await cellFor[place](),
    newSheet,
    sources,
    replacesFormula: place === "earlier",
    replaces: place === "example" ? example : null,
  };
  return insertSideBySide(workbook, insertionsOf(steps, form, workbook.host), destination, job);
}

function insertionsOf(steps: readonly FinishedStep[], form: InsertForm, { isLimited }: Host): Insertion[] {
  // The colours of one step stay with its rows through the later ones.
  const tints = steps.find(({ plan }) => plan.tints)?.plan.tints;
  const live = ({ plan, cells }: FinishedStep, calculated: readonly Plan[]): Insertion => ({
    ...plan,
    tints,
    cells,
    spareRows: plan.linesUp ? mainSourceOf(plan).spareRows : 0,
    formulaFor(sheet, blocks) {
      const stepNames = form === "blocks" ? blocks.map((block) => `${addressOf(firstCellOf(block))}#`) : undefined;
      return spellFormula(calculated, { sheet, isLimited, result: blocks.reduce(around), stepNames });
    },
  });
  const last = steps[steps.length - 1];
  if (form === "values") return [{ ...last.plan, tints, cells: last.cells }];
  if (form === "blocks") return steps.map((step) => live(step, [step.plan]));
  const plans = steps.map(({ plan }) => plan);
  return [live(last, plans)];
}

/** A report of several steps or sheets, or one that would be misread beside its source, gets a sheet of its own. */
export function likelyPlace(plans: readonly Plan[], cells: Cells | undefined): Place {
  const [plan] = plans;
  const { area, headerRow, hasHiddenRows } = mainSourceOf(plan);
  const isOfAll = isCall(plan.expression) && ["STACKBY", "RECONCILE"].includes(plan.expression.name);
  const isOutOfLine = plan.linesUp && ((plan.hasHeader && area.top + headerRow < 0) || outgrowsSource(plan, cells));
  return plans.length > 1 || isOfAll || hasHiddenRows || isOutOfLine ? "sheet" : "beside";
}

/** Under a table a result would stop it from growing, and above one it would run into it. */
export function suitsResult(example: Area, plans: readonly Plan[]): boolean {
  const columns = { ...example, top: 0, rows: SHEET_SIZE.rows };
  const isClear = ({ area, hasHiddenRows }: Source) =>
    area.sheet !== example.sheet || (!hasHiddenRows && !overlap(area, columns));
  return sheetSourcesOf(plans).every(isClear);
}

/** The result's first data row goes beside the source's. */
function topBeside(plans: readonly Plan[]): number {
  const { area, headerRow } = mainSourceOf(plans[0]);
  const { hasHeader, linesUp } = plans[plans.length - 1];
  const top = area.top + headerRow + (hasHeader ? 0 : 1);
  if (!linesUp) return Math.max(area.top, top);
  if (top < 0) throw new Problem("noRoomForHeader");
  return top;
}
