import { isError } from "../../functions/forPane";
import { columnsIn } from "../../steps/expression/expression";
import type { Plan } from "../../steps/plan/plan";
import { bodyOf } from "../../steps/table/columns";
import type { Host } from "../../workbook/workbook";
import { LONGEST_FORMULA } from "./insert";

/** Past this, Excel on the web may answer a custom function with #CALC!. */
const WEB_FORMULA_CELLS = 10_000;

/** What the user should know before choosing between a live formula and plain values. */
export interface FormAdvice {
  readonly prefersValues: boolean;
  readonly reason: string;
}

export function adviceOnForm(host: Host, formula: string, plan: Plan): FormAdvice | null {
  const columns = columnsIn(plan.expression);
  const values = (reason: string) => ({ prefersValues: true, reason: `Values are recommended: ${reason}` });
  if (formula.length > LONGEST_FORMULA)
    return values("the formula is longer than the 8,192 characters that Excel allows.");
  if (host.isLimited && columns.some((column) => bodyOf(column).some(isError))) {
    return values("in this edition of Excel, one error cell in the data makes the whole formula fail.");
  }
  if (host.isWeb && columns.reduce((cells, { source }) => cells + source.area.rows, 0) > WEB_FORMULA_CELLS) {
    return values("Excel on the web may not calculate a formula over a range this big.");
  }
  if (plan.formatsOfRow)
    return values("the formats differ from row to row, and would not move when a formula's rows move.");
  if (!host.isLimited) return null;
  return {
    prefersValues: false,
    reason: "Each range is inside an IF, because this edition of Excel may pass an empty cell as 0.",
  };
}
