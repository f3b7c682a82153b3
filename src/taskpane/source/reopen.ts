import { hasContent } from "../../functions/forPane";
import type { Answers } from "../../steps/evaluation/notice";
import { type Argument, columnsIn, isCall, isExpression } from "../../steps/expression/expression";
import { recallCommonFields } from "../../steps/form/commonFields";
import { fill, type Wizard } from "../../steps/form/wizard";
import { placesIn, readFormula } from "../../steps/formula/readFormula";
import { WIZARDS } from "../../steps/kinds";
import { formulaOf } from "../../steps/plan/plan";
import { SAMPLE_ROWS, type Source, withChoices } from "../../steps/table/source";
import { type Area, around, bottomOf, contains, firstCellOf, overlap } from "../../workbook/area";
import type { Job } from "../../workbook/blocks";
import { parseFormula, type Term } from "../../workbook/parseFormula";
import { Problem } from "../../workbook/problems";
import type { Host, Spill, Workbook } from "../../workbook/workbook";
import { loadDecisions } from "./decisionSheets";
import { loadArea, loadSource } from "./loadSource";

/** A wizard as it was when it wrote a formula. */
export interface Reopened {
  readonly wizard: Wizard;
  readonly sources: readonly Source[];
  readonly decisions: readonly Source[];
  readonly answers: Answers;
  readonly resultCell: Area;
  /** Whether those answers give the very same formula. */
  readonly isFaithful: boolean;
}

/** The formula is the only record, so its ranges are read in each way that could have led to it. */
export async function reopenSelection(workbook: Workbook, job: Job): Promise<Reopened> {
  const spill = await workbook.spillAt(firstCellOf(await workbook.selection()));
  if (!spill?.formula.includes("SIFT.")) throw new Problem("noFormula");
  const term = parsed(spill.formula);
  const places = await placesIn(workbook, term, spill.area.sheet);
  const decisions = await loadDecisions(workbook, [], job);
  const areas = [...places.values()].filter((area) => !decisions.some((sheet) => sheet.area.sheet === area.sheet));

  let nearest: Reopened | undefined;
  for (const isNarrow of [false, true]) {
    const loaded = await sourcesBehind(workbook, areas, isNarrow, job);
    for (const headerRow of [undefined, -1, 0]) {
      const choices = { headerRow, keepsTotals: /\ballrows\b/.test(spill.formula) };
      const sources = loaded.map((source) => withChoices(source, choices));
      const found = recalled(readFormula(term, places, [...sources, ...decisions]), decisions, spill, workbook.host);
      if (found?.isFaithful) return found;
      nearest ??= found;
    }
  }
  if (!nearest) throw new Problem("foreignFormula");
  return nearest;
}

function parsed(formula: string): Term {
  try {
    return parseFormula(formula);
  } catch {
    throw new Problem("foreignFormula");
  }
}

function recalled(expression: Argument, decisions: readonly Source[], spill: Spill, host: Host): Reopened | undefined {
  const call = isExpression(expression) && "otherwise" in expression ? expression.otherwise : expression;
  if (!isCall(call)) return undefined;
  for (const wizard of WIZARDS) {
    const own = wizard.recall(call);
    const sources = wizard.sources.flatMap((_, at) => columnsIn(call.args[at])[0]?.source ?? []);
    if (!own || sources.length < wizard.sources.length) continue;
    const answers = { ...recallCommonFields(call), ...own };
    const { plan } = fill(wizard, sources, decisions, answers);
    const isFaithful =
      plan !== undefined && withoutLayout(formulaOf(plan, spill.area.sheet, host)) === withoutLayout(spill.formula);
    return { wizard, sources, decisions, answers, resultCell: firstCellOf(spill.area), isFaithful };
  }
  return undefined;
}

/** Excel may change the spaces and the quotes of sheet names. */
function withoutLayout(formula: string): string {
  return formula.replace(/("[^"]*")|[\s'$]/g, "$1");
}

/** A source for each table that the areas lie in: with all its columns or, if narrow, those between the first and last used. */
async function sourcesBehind(
  workbook: Workbook,
  areas: readonly Area[],
  isNarrow: boolean,
  job: Job,
): Promise<Source[]> {
  const sources: Source[] = [];
  for (const area of areas) {
    if (sources.some((source) => contains(source.area, area))) continue;
    const block = await loadSource(workbook, await filledCellIn(workbook, area), job);
    const header = block.area.top + block.headerRow;
    const used = areas.filter((other) => overlap(other, block.area)).reduce(around, area);
    const wanted = isNarrow ? used : around(used, { ...block.area, top: used.top, rows: 1 });
    const withHeader =
      used.top === header + 1 && block.headerRow >= 0 ? around(wanted, { ...wanted, top: header }) : wanted;
    sources.push(!isNarrow && spansData(block, used) ? block : await loadArea(workbook, withHeader, {}, job));
  }
  return sources;
}

async function filledCellIn(workbook: Workbook, area: Area): Promise<Area> {
  const cells = await workbook.read({ ...area, rows: Math.min(area.rows, SAMPLE_ROWS), columns: 1 });
  return { ...firstCellOf(area), top: area.top + Math.max(0, cells.findIndex(hasContent)) };
}

function spansData({ area, headerRow, extraRows }: Source, used: Area): boolean {
  const end = extraRows.firstClosing < 0 ? area.rows : extraRows.firstClosing;
  return contains(area, used) && used.top <= area.top + headerRow + 1 && bottomOf(used) >= area.top + end;
}
