import { isFilled, type Value, valueOf } from "../../cells/cell";
import { inBlocks, type Task } from "../../cells/task";
import type { Column } from "../column";
import type { AmountLayout } from "./amountLayout";
import type { DurationLayout } from "./durationLayout";
import { type NumberLayout, numberLayoutOf, simpleNumber } from "./numberText";

/** The texts of a column that share a layout. */
export interface LayoutUse {
  readonly layout: NumberLayout;
  readonly meaning: AmountLayout | DurationLayout;
  readonly rows: number[];
}

/** What a column holds, before anything is decided about it. */
export interface NumberScan {
  /** The real numbers and simple texts; NaN elsewhere. */
  readonly numbers: Float64Array;
  /** The texts that need the column's conventions, in the order first met. */
  readonly uses: readonly LayoutUse[];
  /** The first simple text with a decimal point, or -1. */
  readonly pointRow: number;
  /** The filled cells that are in neither, in order. */
  readonly otherRows: readonly number[];
}

export function scanNumbers(column: Column): Task<NumberScan> {
  return column.remember(scan);
}

function* scan(column: Column): Task<NumberScan> {
  const numbers = new Float64Array(column.length);
  const uses = new Map<NumberLayout, LayoutUse>();
  const otherRows: number[] = [];
  const takesPoint = column.rules.locale?.decimalMark !== "comma";
  let pointRow = -1;

  function noteOther(row: number, value: Value): void {
    numbers[row] = NaN;
    const layout = typeof value === "string" ? numberLayoutOf(value) : null;
    if (!layout?.meaning) {
      if (isFilled(value)) otherRows.push(row);
      return;
    }
    const use = uses.get(layout);
    if (use) use.rows.push(row);
    else uses.set(layout, { layout, meaning: layout.meaning, rows: [row] });
  }

  yield* inBlocks(column.length, (from, to) => {
    for (let row = from; row < to; row++) {
      const cell = column.at(row);
      const value = typeof cell === "object" ? valueOf(cell) : cell;
      if (typeof value === "number") {
        numbers[row] = value;
        continue;
      }
      const simple = takesPoint && typeof value === "string" ? simpleNumber(value) : NaN;
      numbers[row] = simple;
      if (Number.isNaN(simple)) noteOther(row, value);
      else if (pointRow < 0 && (value as string).includes(".")) pointRow = row;
    }
  });
  return { numbers, uses: [...uses.values()], pointRow, otherRows };
}
