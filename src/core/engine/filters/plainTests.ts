/** Tests blocks of rows against the conditions that need no reading of their whole column. */

import { type Cell, cellIn, type Grid, isBlank, textOf } from "../../cells/cell";
import { addRecentText, copyRecentCodes, noRecentTexts } from "../../cells/recentTexts";
import { equalTo } from "../../reading/column/comparing/amountLimit";
import { dateLayoutsFor } from "../../reading/dates/dateText";
import { simpleNumber } from "../../reading/numbers/numberText";
import type { CriteriaOptions } from "../criteria/criteriaIndex";
import { KeyEncoder } from "../keys/encoder";
import { intervalFor } from "./comparisonTests";
import type { Condition } from "./condition";

/** Writes 1 for a row that fails, else 0. False if a cell may change how its column is read. */
export type BlockTest = (block: Grid, fails: Int32Array) => boolean;

/** The condition's own column is the reader's sample of the column at `index`. Null unless the condition is plain. */
export function plainTest(condition: Condition, index: number, options: CriteriaOptions): BlockTest | null {
  if (condition.kind === "comparison") {
    const limit = simpleNumber(condition.operand);
    // With = or <>, it names a period.
    if (Number.isNaN(limit) || /^(=|<>)$/.test(condition.operator)) return null;
    const { low, high } = intervalFor(condition.operator, equalTo(limit), new Float64Array());
    return (block, fails) => testAmounts(block, index, low, high, fails);
  }
  if (condition.kind !== "key") return null;
  const { value, isNegated, column } = condition;
  const mayBeDate = (cell: Cell) => typeof cell === "string" && dateLayoutsFor(undefined).of(cell)?.meaning;
  if ([textOf(value), ...column.cells].some(mayBeDate)) return null;

  const encoder = new KeyEncoder(options);
  const recent = noRecentTexts();
  return (block, fails) => {
    for (let row = 0; ; row++) {
      row = copyRecentCodes(block, index, fails, row, block.length, recent);
      if (row === block.length) return true;
      const cell = cellIn(block, index, row);
      // A text that faces numbers is read as an amount.
      if (typeof cell !== typeof value && !isBlank(cell)) return false;
      fails[row] = Number(encoder.areSame(cell, value) === isNegated);
      if (typeof cell === "string") addRecentText(recent, cell, fails[row]);
    }
  };
}

function testAmounts(block: Grid, index: number, low: number, high: number, fails: Int32Array): boolean {
  for (let row = 0; row < block.length; row++) {
    const cell = cellIn(block, index, row);
    const amount = typeof cell === "number" ? cell : simpleNumber(typeof cell === "string" ? cell : "");
    if (Number.isNaN(amount) && !isBlank(cell)) return false;
    // Without a branch, which the processor would often guess wrong.
    fails[row] = 1 - (+(amount >= low) & +(amount <= high));
  }
  return true;
}
