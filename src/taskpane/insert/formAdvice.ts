/** Says when plain values would serve better than a live formula. */

import { isError } from "../../functions/forPane";
import { columnsIn } from "../../steps/expression/expression";
import type { Plan } from "../../steps/plan/plan";
import { bodyOf } from "../../steps/table/columns";
import type { Host } from "../../workbook/workbook";
import { WEB_FORMULA_CELLS } from "../source/room";
import { LONGEST_FORMULA } from "./insert";

/** What the user should know before choosing between a live formula and plain values. */
export interface FormAdvice {
  readonly prefersValues: boolean;
  readonly reason: string;
}

export function adviceOnForm(host: Host, formula: string, plans: readonly Plan[]): FormAdvice | null {
  const columns = [...new Set(plans.flatMap(({ expression }) => columnsIn(expression)))].filter(
    ({ source }) => source.step === null,
  );
  const values = (reason: string) => ({ prefersValues: true, reason: `Values are recommended: ${reason}` });
  if (formula.length > LONGEST_FORMULA)
    return values("the formula is longer than the 8,192 characters that Excel allows.");
  if (host.isLimited && columns.some((column) => bodyOf(column).some(isError))) {
    return values("in this edition of Excel, one error cell in the data makes the whole formula fail.");
  }
  if (host.isWeb && columns.reduce((cells, { source }) => cells + source.cells.length, 0) > WEB_FORMULA_CELLS) {
    return values("Excel on the web may not calculate a formula over a range this big.");
  }
  if (plans[plans.length - 1].formatsOfRow)
    return values("the formats differ from row to row, and would not move when a formula's rows move.");
  if (!host.isLimited) return null;
  return {
    prefersValues: false,
    reason: "Each range is inside an IF, because this edition of Excel may pass an empty cell as 0.",
  };
}
