import { blanks, type Cell } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import { checkResultSize } from "../../cells/limits";
import { forEachIndex, mapIndexes, type Task } from "../../cells/task";
import { firstRows, type Groups } from "../../engine/keys/groups";
import { combineKeys, encodeKeys } from "../../engine/keys/keys";
import { orderGroups, withFinalTotalLast } from "../../engine/order/orderGroups";
import { summarize, type Summary } from "../../engine/summaries/summarizer";
import type { Range, Result } from "../../reading/table/table";
import { type GroupOptions, totalLabel } from "./groupAgg";
import { readGrouped } from "./grouped";

type PivotOptions = GroupOptions & {
  readonly fill?: Cell;
};

export function* pivot(
  rowRange: Range,
  columnRange: Range,
  valueRange: Range,
  how: Summary,
  options: PivotOptions,
): Task<Result> {
  const grouped = yield* readGrouped([rowRange, columnRange], valueRange, [how], options, options.total === true);
  const {
    keys: [side, top],
    values,
  } = grouped;
  if (values.width > 1) throw new SiftError(`${valueRange.name} has ${values.width} columns; give one.`);
  if (side.rows.length === 0) return { header: side.header, rows: [] };

  const [sideColumns, topColumns] = [side.columns(), top.columns()];
  const across = yield* encodeKeys(topColumns, options);
  checkResultSize(1, side.width + across.count);
  const down = yield* encodeKeys(sideColumns, options);
  checkResultSize(top.width + down.count, side.width + across.count);

  const figuresBy = (groups: Groups) => summarize(values.column(0), how, groups, options);
  const [firstDown, firstAcross] = [firstRows(down), firstRows(across)];
  const byValue = options.sort?.endsWith("value");
  const sortedRows = yield* orderGroups(sideColumns, firstDown, byValue ? yield* figuresBy(down) : [], options);
  const rowOrder = yield* withFinalTotalLast(sortedRows, firstDown, grouped.totalColumns, options);
  const columnOrder = yield* orderGroups(topColumns, firstAcross, [], byValue ? {} : options);
  const placeOfColumn = new Int32Array(across.count);
  columnOrder.forEach((code, place) => (placeOfColumn[code] = side.width + place));

  const gaps = new Array<Cell>(across.count).fill(options.fill ?? "");
  const body = yield* mapIndexes(down.count, (code) => side.rows[firstDown[code]].concat(gaps));
  const pairs = yield* combineKeys(down, across);
  const figures = yield* figuresBy(pairs);
  const firstOfPair = firstRows(pairs);
  yield* forEachIndex(pairs.count, (pair) => {
    const row = firstOfPair[pair];
    body[down.codes[row]][placeOfColumn[across.codes[row]]] = figures[pair];
  });

  const headings = topColumns.map(({ cells }, level) => [
    ...((level === top.width - 1 && side.header) || blanks(side.width)),
    ...Array.from(columnOrder, (code) => cells[firstAcross[code]]),
  ]);
  const rows = headings.concat(Array.from(rowOrder, (code) => body[code]));
  if (options.total) {
    const totals = yield* figuresBy(across);
    rows.push([...totalLabel(side.width), ...Array.from(columnOrder, (code) => totals[code])]);
  }
  return { rows };
}
