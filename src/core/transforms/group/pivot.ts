/** PIVOT: summarises values by one key down and another across. */

import { blanks, type Cell, type Row, textOf } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { SiftError } from "../../cells/errors";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { forEachIndex, mapIndexes, type Task } from "../../cells/task";
import { firstRows, type Groups, oneGroup } from "../../engine/keys/groups";
import { combineKeys } from "../../engine/keys/keys";
import { groupByKeys } from "../../engine/keys/shownGroups";
import { shareBasisOf, shareOf } from "../../engine/summaries/shares";
import { summarize, type Summary } from "../../engine/summaries/summarizer";
import type { Result } from "../../reading/table/table";
import {
  type Grouped,
  type GroupOptions,
  orderOfGroups,
  type Output,
  outputsOf,
  readGrouped,
  totalLabel,
} from "./grouped";

export type PivotOptions = GroupOptions & {
  readonly fill?: Cell;
  readonly rowtotal?: boolean;
  readonly percent?: true | "row" | "column" | "all";
};

export function* pivot(rows: Range, columns: Range, values: Range, how: Summary, options: PivotOptions): Task<Result> {
  const { total, rowtotal, percent } = options;
  const grouped = yield* readGrouped([rows, columns], values, [how], options, Boolean(total || rowtotal || percent));
  if (grouped.values.length > 1) {
    throw new SiftError({ cause: phrase`${values} has ${grouped.values.length} columns`, remedy: "give one" });
  }
  return yield* crossTable(grouped, outputsOf(grouped.values, [how]), options);
}

/** Each key along the top gets a column for each output. */
export function* crossTable(grouped: Grouped, outputs: readonly Output[], options: PivotOptions): Task<Result> {
  const { keys, periods } = grouped;
  const [{ column, how }] = outputs;
  const sideHeader = grouped.hasHeader ? keys.map(({ heading }) => heading) : null;
  if (column.length === 0) return { header: sideHeader, rows: [] };

  const across = yield* groupByKeys(grouped.across, column.length, options);
  const bodyWidth = across.count * outputs.length;
  checkResultSize(1, keys.length + bodyWidth);
  const down = yield* groupByKeys(keys, column.length, options);
  checkResultSize(grouped.across.length + down.count, keys.length + bodyWidth);

  const byValue = options.sort?.endsWith("value");
  const rowFigures = byValue ? yield* summarize(column, how, down, options) : [];
  const rowOrder = yield* orderOfGroups(keys, down.firsts, rowFigures, grouped, options);
  const topOptions = byValue ? { ...options, sort: undefined } : options;
  const columnOrder = yield* orderOfGroups(grouped.across, across.firsts, [], { periods }, topOptions);
  const placeOfColumn = new Int32Array(across.count);
  columnOrder.forEach((code, place) => {
    placeOfColumn[code] = keys.length + place * outputs.length;
  });

  const all = oneGroup(column.length);
  const gaps = new Array<Cell>(bodyWidth).fill(options.fill ?? "");
  const body = yield* mapIndexes(down.count, (code) => keys.map((_, part) => down.keyAt(code, part)).concat(gaps));
  const pairs = yield* combineKeys(down, across);
  const firstOfPair = firstRows(pairs);
  for (const [output, figures] of (yield* figuresOf(outputs, { groups: pairs, down, across }, options)).entries()) {
    yield* forEachIndex(pairs.count, (pair) => {
      const row = firstOfPair[pair];
      body[down.codes[row]][placeOfColumn[across.codes[row]] + output] = figures[pair];
    });
  }
  const rowTotals = options.rowtotal ? yield* figuresOf(outputs, { groups: down, down, across: all }, options) : [];
  for (const totals of rowTotals) body.forEach((row, code) => row.push(totals[code]));

  const headings = grouped.across.map((_, level): Row => {
    const labels = Array.from(columnOrder, (code) => across.keyAt(code, level));
    if (options.rowtotal) labels.push(totalLabel(grouped.across.length)[level]);
    if (level < grouped.across.length - 1)
      return [...blanks(keys.length), ...labels.flatMap((label) => outputs.map(() => label))];
    return [...(sideHeader ?? blanks(keys.length)), ...labels.flatMap((label) => headingsUnder(label, outputs))];
  });
  const rows = headings.concat(Array.from(rowOrder, (code) => body[code]));
  if (options.total && keys.length > 0) {
    const totals = yield* figuresOf(outputs, { groups: across, down: all, across }, options);
    const corner = options.rowtotal ? yield* figuresOf(outputs, { groups: all, down: all, across: all }, options) : [];
    const inOrder = Array.from(columnOrder).flatMap((code) => totals.map((figures) => figures[code]));
    rows.push([...totalLabel(keys.length), ...inOrder, ...corner.flat()]);
  }
  return { rows };
}

/** Several outputs are told apart as "Jan Qty" and "Jan Price". */
function headingsUnder(label: Cell, outputs: readonly Output[]): Cell[] {
  if (outputs.length === 1) return [label];
  return outputs.map(({ heading }) => `${textOf(label)} ${textOf(heading)}`.trim());
}

/** Cells of the pivot, with the rows and the columns that they lie in. */
interface PivotCells {
  readonly groups: Groups;
  readonly down: Groups;
  readonly across: Groups;
}

/** Each output's figure for each cell. */
function* figuresOf(outputs: readonly Output[], cells: PivotCells, options: PivotOptions): Task<Row[]> {
  const figures: Row[] = [];
  for (const output of outputs) {
    const { column, how } = output;
    figures.push(
      yield* options.percent ? sharesOf(output, cells, options) : summarize(column, how, cells.groups, options),
    );
  }
  return figures;
}

function* sharesOf({ column, how }: Output, { groups, down, across }: PivotCells, options: PivotOptions): Task<Cell[]> {
  let wholes = oneGroup(column.length);
  if (options.percent === "row") wholes = down;
  if (options.percent === "column") wholes = across;
  const parts = yield* summarize(column, shareBasisOf(how), groups, options);
  const totals = yield* summarize(column, shareBasisOf(how), wholes, options);
  const firsts = firstRows(groups);
  return parts.map((part, group) => shareOf(part, totals[wholes.codes[firsts[group]]]));
}
