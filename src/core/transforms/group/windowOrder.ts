/** Puts WINDOW's rows in the order that its `order` argument gives. */

import { type Cell, isBlank, isError } from "../../cells/cell";
import { allIndexes } from "../../cells/indexes";
import { forEachIndex, type Task } from "../../cells/task";
import { orderRows, type SortKey } from "../../engine/order/orderRows";
import type { OrderOptions } from "../../engine/order/rankTexts";
import type { Column } from "../../reading/column/column";
import { findDates } from "../../reading/column/dates/readDates";

export interface RowOrder {
  /** The rows that have a place in the order, from first to last. */
  readonly rows: Int32Array;
  /** What each of the other rows shows. */
  readonly unplaced: ReadonlyMap<number, Cell>;
}

export function downTheSheet(height: number): RowOrder {
  return { rows: allIndexes(height), unplaced: new Map() };
}

/** Rule "no order": a row whose order is blank or an error is neither first nor last, so it gets no figure. */
export function* rowOrderOf(columns: readonly Column[], options: OrderOptions): Task<RowOrder> {
  const keys: SortKey[] = [];
  for (const column of columns) {
    // A plain sort may let the order as text decide between day and month first. Mode date never does.
    const isInDoubt = Boolean((yield* findDates(column))?.doubt);
    keys.push({ column, mode: isInDoubt ? "date" : "natural" });
  }
  const unplaced = new Map<number, Cell>();
  yield* forEachIndex(columns[0].length, (row) => {
    const shown = insteadOfFigure(columns, row);
    if (shown !== null) unplaced.set(row, options.skip ? "" : shown);
  });
  const rows = yield* orderRows(keys, options);
  return { rows: unplaced.size === 0 ? rows : rows.filter((row) => !unplaced.has(row)), unplaced };
}

/** The error in a row's order, "" if all of it is blank, and otherwise null. */
function insteadOfFigure(columns: readonly Column[], row: number): Cell {
  let shown: Cell = "";
  for (const column of columns) {
    const cell = column.at(row);
    if (isError(cell)) return cell;
    if (!isBlank(cell)) shown = null;
  }
  return shown;
}

export function withUnplacedRows(figures: Cell[], { unplaced }: RowOrder): Cell[] {
  for (const [row, shown] of unplaced) figures[row] = shown;
  return figures;
}
