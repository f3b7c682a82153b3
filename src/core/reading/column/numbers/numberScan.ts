/** Sorts a column's cells into plain numbers, layouts of typed numbers and the rest, in one pass. */

import { cellIn, type CellList, isBlankText, valueOf } from "../../../cells/cell";
import { inBlocks, type Task } from "../../../cells/task";
import type { AmountLayout } from "../../numbers/amountLayout";
import type { DurationLayout } from "../../numbers/durationLayout";
import {
  accountingZeroIn,
  mayBeAmount,
  type NumberLayout,
  numberLayoutOf,
  simpleNumber,
} from "../../numbers/numberText";
import type { Column } from "../column";

/** The texts of a column that share a layout. */
export interface LayoutUse {
  readonly layout: NumberLayout;
  readonly meaning: AmountLayout | DurationLayout;
  readonly rows: number[];
}

/** What a column holds, before anything is decided about it. */
export interface NumberScan {
  /** The real numbers, simple texts and accounting zeros; NaN elsewhere. */
  readonly numbers: Float64Array;
  /** The texts that need the column's conventions, in the order first met. */
  readonly uses: readonly LayoutUse[];
  /** The first simple text with a decimal point, or -1. */
  readonly pointRow: number;
  /** The filled cells that are in neither, in order. */
  readonly otherRows: readonly number[];
}

export function cellCountOf(uses: readonly LayoutUse[]): number {
  return uses.reduce((count, { rows }) => count + rows.length, 0);
}

export function scanNumbers(column: Column): Task<NumberScan> {
  return column.remember(scan);
}

function* scan(column: Column): Task<NumberScan> {
  const found: Found = { numbers: new Float64Array(column.length), uses: new Map(), pointRow: -1, otherRows: [] };
  const { lines, index } = column;
  const takesPoint = column.options.locale?.decimalMark !== "comma";
  yield* inBlocks(column.length, (from, to) => scanBlock(lines, index, from, to, takesPoint, found));
  return { ...found, uses: [...found.uses.values()] };
}

interface Found {
  readonly numbers: Float64Array;
  readonly uses: Map<NumberLayout, LayoutUse>;
  pointRow: number;
  readonly otherRows: number[];
}

function scanBlock(
  lines: CellList["lines"],
  index: number,
  from: number,
  to: number,
  takesPoint: boolean,
  found: Found,
): void {
  const { numbers } = found;
  for (let row = from; row < to; row++) {
    const cell = cellIn(lines, index, row);
    const value = typeof cell === "object" ? valueOf(cell) : cell;
    if (typeof value === "number") {
      numbers[row] = value;
    } else if (typeof value === "string") {
      const simple = takesPoint ? simpleNumber(value) : NaN;
      numbers[row] = simple;
      if (Number.isNaN(simple)) noteText(value, row, found);
      else if (found.pointRow < 0 && value.includes(".")) found.pointRow = row;
    } else {
      numbers[row] = NaN;
      if (value !== null) found.otherRows.push(row);
    }
  }
}

function noteText(text: string, row: number, { numbers, uses, otherRows }: Found): void {
  if (!mayBeAmount(text)) {
    otherRows.push(row);
    return;
  }
  const layout = numberLayoutOf(text);
  if (layout?.meaning) {
    const use = uses.get(layout);
    if (use) use.rows.push(row);
    else uses.set(layout, { layout, meaning: layout.meaning, rows: [row] });
  } else if (accountingZeroIn(text)) {
    numbers[row] = 0;
  } else if (!isBlankText(text)) {
    otherRows.push(row);
  }
}
