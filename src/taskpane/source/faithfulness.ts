/** Judges whether steps that were read from a formula would write one that does the same. */

import { hasContent } from "../../functions/forPane";
import type { StepState } from "../../steps/chain/chainRunner";
import { spellFormula } from "../../steps/formula/spellFormula";
import { keyOf } from "../../steps/table/columns";
import { type Job, readInBlocks } from "../../workbook/blocks";
import type { Cells, Spill, Workbook } from "../../workbook/workbook";

/** An earlier release may have spelled the same steps with other functions, so equal results count too. */
export async function doTheSame(
  workbook: Workbook,
  states: readonly StepState[],
  spill: Spill,
  job: Job,
): Promise<boolean> {
  const plans = states.flatMap(({ plan }) => plan ?? []);
  if (plans.length < states.length) return false;
  const formula = spellFormula(plans, { sheet: spill.area.sheet, isLimited: workbook.host.isLimited });
  if (withoutLayout(formula) === withoutLayout(spill.formula)) return true;

  const result = states[states.length - 1].outcome?.result;
  const words = new Set(wordsInQuotes(formula));
  if (!result || !wordsInQuotes(spill.formula).every((word) => words.has(word))) return false;
  const bodyOfResult = (cells: Cells) =>
    JSON.stringify(
      cells
        .slice(plans[plans.length - 1].hasHeader ? 1 : 0)
        .filter(hasContent)
        .map((row) => row.map(keyOf)),
    );
  return bodyOfResult(result) === bodyOfResult(await readInBlocks(workbook, spill.area, job));
}

/** Excel may change the spaces, and the quotes of sheet names. */
function withoutLayout(formula: string): string {
  return formula.replace(/("[^"]*")|[\s'$]/g, "$1");
}

/** An option that makes no difference today must not be lost either. */
function wordsInQuotes(formula: string): string[] {
  const texts = formula.match(/"[^"]*"/g) ?? [];
  return texts.flatMap((text) => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? []);
}
