import { blanks, type Cell, isUsable, type Row } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import { indexesOf, largest, pickIntegers } from "../../cells/indexes";
import { sumOfTwo } from "../../cells/precision";
import type { Range } from "../../cells/range";
import { forEachIndex, mapIndexes, type Task } from "../../cells/task";
import { type Groups, oneGroup } from "../../engine/keys/groups";
import { encodeKeys } from "../../engine/keys/keys";
import { ranksInGroups } from "../../engine/order/ranksInGroups";
import { rollingSummary } from "../../engine/rolling/rollingSummary";
import { type Sequence, sequenceOf } from "../../engine/rolling/sequence";
import { currencyClashesAlong } from "../../engine/rolling/spoilers";
import type { SummaryOptions } from "../../engine/summaries/cellSummaries";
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
import { downTheSheet, type RowOrder, rowOrderOf, withUnplacedRows } from "./windowOrder";

export const WINDOW_FIGURES = ["share", "rank", "denserank", "number", "previous", "next", "change"] as const;
type WindowFigure = (typeof WINDOW_FIGURES)[number];

type WindowOptions = SummaryOptions & TableOptions & { readonly asc?: boolean; readonly last?: number };

/** How the rows are grouped and ordered. */
interface Frame {
  readonly groups: Groups;
  /** Null for down the sheet, and where the order makes no difference. */
  readonly order: RowOrder | null;
}

/** The figures that depend on the order of the rows even when they are not rolling. */
const ORDERED: readonly string[] = ["number", "previous", "next", "change", "first", "last", "join", "mode"];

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
  if (options.last !== undefined && !isSummary(how)) {
    throw new SiftError({
      cause: `The option last makes a summary rolling, and ${how} is not a summary`,
      remedy: "remove it or change how",
    });
  }
  const takesText = isSummary(how) ? !takesNumbers(how) : ["number", "previous", "next"].includes(how);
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
  const needsOrder = ORDERED.includes(how) || options.last !== undefined;
  const frame = {
    groups: groupTable ? yield* encodeKeys(groupTable.columns(), options) : oneGroup(table.rows.length),
    order: orderTable && needsOrder ? yield* rowOrderOf(orderTable.columns(), options) : null,
  };
  const totalRows = new Set(totals.map((row) => whole.rows[row]));
  return yield* replaceColumns(
    table,
    (column) => figuresOf(column, how, frame, options),
    (row) => (totalRows.has(row) ? blanks(table.width) : row),
  );
}

function figuresOf(
  column: Column,
  how: Summary | WindowFigure,
  frame: Frame,
  options: WindowOptions,
): Task<Row | CodedCells> {
  if (how === "rank" || how === "denserank") return ranksOf(column, frame.groups, how === "denserank", options);
  if (how === "share") return sharesOf(column, frame.groups, options);
  if (isSummary(how) && options.last === undefined) return summariesOf(column, how, frame, options);
  return figuresAlong(column, how, frame, options);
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

function* figuresAlong(
  column: Column,
  how: Summary | "number" | "previous" | "next" | "change",
  { groups, order }: Frame,
  options: WindowOptions,
): Task<Row> {
  const counts = yield* countingRows(column, isSummary(how) ? takesNumbers(how) : how === "change");
  const rowOrder = order ?? downTheSheet(column.length);
  const sequence = sequenceOf(groups, rowOrder.rows.filter(counts));
  const { rows, groupStarts } = sequence;
  const along = isSummary(how)
    ? yield* rollingSummary(column, how, sequence, options.last ?? 1, options)
    : yield* mapIndexes(rows.length, how === "change" ? yield* changesAlong(column, sequence) : neighbourAt);

  function neighbourAt(place: number): Cell {
    if (how === "number") return place - groupStarts[place] + 1;
    const other = how === "next" ? place + 1 : place - 1;
    return groupStarts[other] === groupStarts[place] ? column.at(rows[other]) : "";
  }

  const figures = blanks(column.length);
  for (let place = 0; place < rows.length; place++) figures[rows[place]] = along[place];
  return withUnplacedRows(figures, rowOrder);
}

function* changesAlong(column: Column, sequence: Sequence): Task<(place: number) => Cell> {
  const { rows, groupStarts } = sequence;
  const { values, doubt, faultAt } = yield* weighComparableValues(column);
  refuseIfInDoubt(doubt);
  const clashAt = yield* currencyClashesAlong(column, sequence);
  return (place) => {
    const clash = clashAt(place);
    const [row, previous] = [rows[place], rows[place - 1]];
    if (Number.isNaN(values[row])) return faultAt(row);
    if (place === groupStarts[place]) return "";
    if (Number.isNaN(values[previous])) return faultAt(previous);
    return clash?.since === place - 1 ? clash.fault : sumOfTwo(values[row], -values[previous]);
  };
}
