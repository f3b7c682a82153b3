/** WINDOW: gives each row a figure from its group. */

import { blanks, type Cell, isUsable, type Row } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import { indexesOf, largest, pickIntegers } from "../../cells/indexes";
import type { Range } from "../../cells/range";
import { forEachIndex, mapIndexes, type Task } from "../../cells/task";
import { type Groups, oneGroup } from "../../engine/keys/groups";
import { encodeKeys } from "../../engine/keys/keys";
import { ranksInGroups } from "../../engine/order/ranksInGroups";
import { sequenceOf } from "../../engine/rolling/sequence";
import { shareOf } from "../../engine/summaries/shares";
import { summarize, type Summary, takesNumbers } from "../../engine/summaries/summarizer";
import type { Column } from "../../reading/column/column";
import { spoilerTest, weighComparableValues } from "../../reading/column/comparing/comparableValues";
import { refuseIfInDoubt } from "../../reading/column/doubt";
import { readNumbers } from "../../reading/column/numbers/readNumbers";
import type { TableOptions } from "../../reading/knowledge/options";
import { findTotalRows } from "../../reading/shape/totalRows";
import { type CodedCells, readRowByRow, replaceColumns } from "../../reading/table/cellByCell";
import type { Result } from "../../reading/table/table";
import { withoutRows } from "../../reading/table/totals";
import { type AlongOptions, figuresAlong } from "./windowAlong";
import { dayOrderOf, downTheSheet, type RowOrder, rowOrderOf, withUnplacedRows } from "./windowOrder";

export const WINDOW_FIGURES = ["share", "rank", "denserank", "number", "previous", "next", "change", "run"] as const;
type WindowFigure = (typeof WINDOW_FIGURES)[number];

type WindowOptions = AlongOptions & TableOptions & { readonly asc?: boolean };

/** How the rows are grouped and ordered. */
interface Frame {
  readonly groups: Groups;
  /** Null for down the sheet, and where the order makes no difference. */
  readonly order: RowOrder | null;
}

/** The figures that depend on the order of the rows even when they are not rolling. */
const ORDERED: readonly string[] = ["number", "previous", "next", "change", "run", "first", "last", "join", "mode"];

function isSummary(how: Summary | WindowFigure): how is Summary {
  return !(WINDOW_FIGURES as readonly string[]).includes(how);
}

export function* windowFigures(
  valueRange: Range,
  how: Summary | WindowFigure,
  groupRange: Range | null,
  orderRange: Range | null,
  options: WindowOptions,
): Task<Result> {
  checkRolling(how, orderRange, options);
  const takesText = isSummary(how) ? !takesNumbers(how) : ["number", "previous", "next", "run"].includes(how);
  const [whole, ...beside] = readRowByRow(
    valueRange,
    [groupRange, orderRange],
    takesText ? "anything" : "numbers",
    options,
  );
  const [groupColumns, orderColumns] = beside.map((table) => table?.columns() ?? []);
  const keys = groupColumns.length > 0 ? groupColumns : orderColumns;
  const totals = yield* findTotalRows(
    { labels: [...groupColumns, ...orderColumns], keys, figures: whole.columns() },
    options,
  );

  const tables = withoutRows(whole.beside, totals);
  const [groupTable, orderTable] = beside.map((table) => table && tables[whole.beside.indexOf(table)]);
  const [table] = tables;
  const frame = {
    groups: groupTable ? yield* encodeKeys(groupTable.columns(), options) : oneGroup(table.rows.length),
    order: orderTable && (yield* orderFor(how, orderTable.columns(), options)),
  };
  const totalRows = new Set(totals.map((row) => whole.rows[row]));
  return yield* replaceColumns(
    table,
    (column) => figuresOf(column, how, frame, options),
    (row) => (totalRows.has(row) ? blanks(table.width) : row),
  );
}

function checkRolling(how: Summary | WindowFigure, order: Range | null, { last, days }: WindowOptions): void {
  if (last && days) throw new SiftError({ cause: "options has both last and days", remedy: "remove one" });
  if ((last || days) && !isSummary(how)) {
    throw new SiftError({
      cause: `The option ${days ? "days" : "last"} makes a summary rolling, and ${how} is not a summary`,
      remedy: "remove it or change how",
    });
  }
  if (days && !order) throw new SiftError({ cause: "The option days needs order", remedy: "select the dates" });
}

function* orderFor(
  how: Summary | WindowFigure,
  columns: readonly Column[],
  options: WindowOptions,
): Task<RowOrder | null> {
  if (!options.days) return ORDERED.includes(how) || options.last ? yield* rowOrderOf(columns, options) : null;
  if (columns.length > 1) throw new SiftError({ cause: "With days, order is one column", remedy: "select the dates" });
  return yield* dayOrderOf(columns[0]);
}

function* figuresOf(
  column: Column,
  how: Summary | WindowFigure,
  frame: Frame,
  options: WindowOptions,
): Task<Row | CodedCells> {
  if (how === "rank" || how === "denserank") return yield* ranksOf(column, frame.groups, how === "denserank", options);
  if (how === "share") return yield* sharesOf(column, frame.groups, options);
  if (isSummary(how) && !options.last && !options.days) return yield* summariesOf(column, how, frame, options);
  const counts = yield* countingRows(column, isSummary(how) ? takesNumbers(how) : how === "change");
  const order = frame.order ?? downTheSheet(column.length);
  const sequence = sequenceOf(frame.groups, order.rows.filter(counts));
  const along = yield* figuresAlong(column, how, sequence, order.days, options);
  const figures = blanks(column.length);
  for (let place = 0; place < along.length; place++) figures[sequence.rows[place]] = along[place];
  return withUnplacedRows(figures, order);
}

function* ranksOf(column: Column, groups: Groups, dense: boolean, { asc }: WindowOptions): Task<CodedCells> {
  const measures = yield* weighComparableValues(column);
  const { doubt } = measures;
  const rankUnder = (values: Float64Array) => ranksInGroups(values, groups, { descending: !asc, dense });
  const ranks = yield* rankUnder(measures.values);
  const otherwise = doubt && (yield* rankUnder(doubt.otherwise));
  if (doubt && (doubt.isContradiction || ranks.some((rank, row) => rank !== otherwise?.[row]))) refuseIfInDoubt(doubt);
  const [unsettled] = measures.unsettledRows;
  if (unsettled !== undefined) throw measures.faultAt(unsettled).toError();
  const spoils = spoilerTest(column, measures);
  const cells = yield* mapIndexes<Cell>(largest(ranks) + 1, (rank) => (rank === 0 ? "" : rank));
  const unranked = indexesOf(ranks, 0);
  yield* forEachIndex(unranked.length, (at) => {
    if (spoils(unranked[at])) ranks[unranked[at]] = cells.push(measures.faultAt(unranked[at])) - 1;
  });
  return { codes: ranks, cells };
}

function* sharesOf(column: Column, groups: Groups, options: WindowOptions): Task<Row> {
  const sums = yield* summarize(column, "sum", groups, options);
  const { numbers } = yield* readNumbers(column);
  const counts = yield* countingRows(column, true);
  return yield* mapIndexes(column.length, (row) => (counts(row) ? shareOf(numbers[row], sums[groups.codes[row]]) : ""));
}

/** Whether a row has a value to work with. All others give a blank. */
function* countingRows(column: Column, needsNumbers: boolean): Task<(row: number) => boolean> {
  if (!needsNumbers || !column.options.skip) return (row) => isUsable(column.at(row), column.options);
  const measures = yield* weighComparableValues(column);
  const spoils = spoilerTest(column, measures);
  return (row) => !Number.isNaN(measures.values[row]) || spoils(row);
}

function* summariesOf(column: Column, how: Summary, { groups, order }: Frame, options: WindowOptions): Task<Row> {
  const figures = order
    ? yield* summarize(
        column.select(order.rows),
        how,
        { ...groups, codes: pickIntegers(groups.codes, order.rows) },
        options,
      )
    : yield* summarize(column, how, groups, options);
  const counts = yield* countingRows(column, takesNumbers(how));
  const shown = yield* mapIndexes(column.length, (row) => (counts(row) ? figures[groups.codes[row]] : ""));
  return order ? withUnplacedRows(shown, order) : shown;
}
