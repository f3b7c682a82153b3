/** PIVOT: summarises values by one key down and another across. */

import { blanks, type Cell } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { SiftError } from "../../cells/errors";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { forEachIndex, mapIndexes, type Task } from "../../cells/task";
import { firstRows, type Groups, oneGroup } from "../../engine/keys/groups";
import { combineKeys, encodeKeys } from "../../engine/keys/keys";
import { orderGroups, withEndGroupsInPlace } from "../../engine/order/orderGroups";
import { shareBasisOf, shareOf } from "../../engine/summaries/shares";
import { summarize, type Summary } from "../../engine/summaries/summarizer";
import type { Column } from "../../reading/column/column";
import type { Result } from "../../reading/table/table";
import { type GroupOptions, totalLabel } from "./groupAgg";
import { readGrouped } from "./grouped";

type PivotOptions = GroupOptions & {
  readonly fill?: Cell;
  readonly rowtotal?: boolean;
  readonly percent?: true | "row" | "column" | "all";
};

export function* pivot(
  rowRange: Range,
  columnRange: Range,
  valueRange: Range,
  how: Summary,
  options: PivotOptions,
): Task<Result> {
  const { total, rowtotal, percent } = options;
  const grouped = yield* readGrouped(
    [rowRange, columnRange],
    valueRange,
    [how],
    options,
    Boolean(total || rowtotal || percent),
  );
  const {
    keys: [side, top],
    values,
  } = grouped;
  if (values.width > 1)
    throw new SiftError({ cause: phrase`${valueRange} has ${values.width} columns`, remedy: "give one" });
  if (side.rows.length === 0) return { header: side.header, rows: [] };

  const [sideColumns, topColumns] = [side.columns(), top.columns()];
  const across = yield* encodeKeys(topColumns, options);
  checkResultSize(1, side.width + across.count);
  const down = yield* encodeKeys(sideColumns, options);
  checkResultSize(top.width + down.count, side.width + across.count);

  const column = values.column(0);
  const [firstDown, firstAcross] = [firstRows(down), firstRows(across)];
  const byValue = options.sort?.endsWith("value");
  const sortedRows = yield* orderGroups(
    sideColumns,
    firstDown,
    byValue ? yield* summarize(column, how, down, options) : [],
    options,
  );
  const rowOrder = yield* withEndGroupsInPlace(sortedRows, firstDown, grouped.totalColumns, options);
  const columnOrder = yield* orderGroups(topColumns, firstAcross, [], byValue ? {} : options);
  const placeOfColumn = new Int32Array(across.count);
  columnOrder.forEach((code, place) => {
    placeOfColumn[code] = side.width + place;
  });

  const all = oneGroup(column.length);
  const gaps = new Array<Cell>(across.count).fill(options.fill ?? "");
  const body = yield* mapIndexes(down.count, (code) => side.rows[firstDown[code]].concat(gaps));
  const pairs = yield* combineKeys(down, across);
  const figures = yield* figuresOf(column, how, { groups: pairs, down, across }, options);
  const firstOfPair = firstRows(pairs);
  yield* forEachIndex(pairs.count, (pair) => {
    const row = firstOfPair[pair];
    body[down.codes[row]][placeOfColumn[across.codes[row]]] = figures[pair];
  });
  if (rowtotal) {
    const rowTotals = yield* figuresOf(column, how, { groups: down, down, across: all }, options);
    body.forEach((row, code) => row.push(rowTotals[code]));
  }

  const headings = topColumns.map((keys, level) => [
    ...((level === top.width - 1 && side.header) || blanks(side.width)),
    ...Array.from(columnOrder, (code) => keys.at(firstAcross[code])),
    ...(rowtotal ? [totalLabel(top.width)[level]] : []),
  ]);
  const rows = headings.concat(Array.from(rowOrder, (code) => body[code]));
  if (total) {
    const totals = yield* figuresOf(column, how, { groups: across, down: all, across }, options);
    const corner = rowtotal ? yield* figuresOf(column, how, { groups: all, down: all, across: all }, options) : [];
    rows.push([...totalLabel(side.width), ...Array.from(columnOrder, (code) => totals[code]), ...corner]);
  }
  return { rows };
}

/** Cells of the pivot, with the rows and the columns that they lie in. */
interface PivotCells {
  readonly groups: Groups;
  readonly down: Groups;
  readonly across: Groups;
}

function* figuresOf(
  column: Column,
  how: Summary,
  { groups, down, across }: PivotCells,
  options: PivotOptions,
): Task<Cell[]> {
  const { percent } = options;
  if (!percent) return yield* summarize(column, how, groups, options);
  const wholes = { row: down, column: across, all: oneGroup(column.length) }[percent === true ? "all" : percent];
  const parts = yield* summarize(column, shareBasisOf(how), groups, options);
  const totals = yield* summarize(column, shareBasisOf(how), wholes, options);
  const firsts = firstRows(groups);
  return parts.map((part, group) => shareOf(part, totals[wholes.codes[firsts[group]]]));
}
