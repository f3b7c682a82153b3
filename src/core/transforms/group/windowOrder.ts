/** Puts WINDOW's rows in the order that its `order` argument gives. */

import { type Cell, isBlank, isError } from "../../cells/cell";
import { allIndexes, indexesWhere } from "../../cells/indexes";
import { forEachIndex, type Task } from "../../cells/task";
import { membersOf } from "../../engine/keys/groups";
import { rankNumbers } from "../../engine/order/denseRanks";
import { orderRows, type SortKey } from "../../engine/order/orderRows";
import type { OrderOptions } from "../../engine/order/rankTexts";
import type { Column } from "../../reading/column/column";
import { spoilerTest, weighComparableValues } from "../../reading/column/comparing/comparableValues";
import { findDates } from "../../reading/column/dates/readDates";
import { refuseIfInDoubt } from "../../reading/column/doubt";
import { momentOf } from "../../reading/dates/serials";

export interface RowOrder {
  /** The rows that have a place in the order, from first to last. */
  readonly rows: Int32Array;
  /** What each of the other rows shows. */
  readonly unplaced: ReadonlyMap<number, Cell>;
  /** The day of each row, for windows of days. */
  readonly days?: Float64Array;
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

/** Orders the rows by a column of dates. One that holds something else shows why it has no place. */
export function* dayOrderOf(column: Column): Task<RowOrder> {
  const dates = yield* weighComparableValues(column, true);
  refuseIfInDoubt(dates.doubt);
  const spoils = spoilerTest(column, dates);
  const unplaced = new Map<number, Cell>();
  yield* forEachIndex(column.length, (row) => {
    if (Number.isNaN(dates.values[row])) unplaced.set(row, spoils(row) ? dates.faultAt(row) : "");
  });
  const placed = indexesWhere(column.length, (row) => !unplaced.has(row));
  const { rows } = membersOf(yield* rankNumbers(dates.values), placed);
  return { rows, unplaced, days: dates.values.map((serial) => Math.floor(momentOf(serial))) };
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
