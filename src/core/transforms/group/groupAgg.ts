/** GROUPSUM and GROUPAGG: summarise values for each key. */

import { blanks, type Cell, isBlank, type Row, textOf } from "../../cells/cell";
import { plural, SiftError } from "../../cells/errors";
import { pickIntegers } from "../../cells/indexes";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { forEachIndex, mapIndexes, type Task } from "../../cells/task";
import { firstRows, type Groups, membersOf, oneGroup, rowsOfGroup } from "../../engine/keys/groups";
import { encodeKeys } from "../../engine/keys/keys";
import { type GroupOrderOptions, orderGroups, withEndGroupsInPlace } from "../../engine/order/orderGroups";
import type { SummaryOptions } from "../../engine/summaries/cellSummaries";
import { shareBasisOf, shareOf } from "../../engine/summaries/shares";
import { summarize, type Summary, summaryTitle } from "../../engine/summaries/summarizer";
import type { Column } from "../../reading/column/column";
import type { TableOptions } from "../../reading/knowledge/options";
import type { Result, Table } from "../../reading/table/table";
import { readGrouped } from "./grouped";

export type GroupOptions = SummaryOptions &
  GroupOrderOptions &
  TableOptions & {
    readonly total?: boolean;
  };

type GroupAggOptions = GroupOptions & {
  readonly subtotals?: boolean;
  readonly percent?: boolean;
  readonly each?: boolean;
};

interface Output {
  readonly column: Column;
  readonly how: Summary;
  readonly heading: Cell;
}

export function totalLabel(keyColumns: number): Cell[] {
  return ["Total", ...blanks(keyColumns - 1)];
}

export function* groupAgg(
  keyRange: Range,
  valueRange: Range,
  hows: readonly Summary[],
  options: GroupAggOptions,
): Task<Result> {
  const { total, subtotals, percent } = options;
  const grouped = yield* readGrouped([keyRange], valueRange, hows, options, Boolean(total || subtotals || percent));
  const [keys] = grouped.keys;
  if (subtotals && keys.width < 2)
    throw new SiftError({
      cause: "The option subtotals needs two or more columns of keys",
      remedy: "add one, or use total",
    });
  const outputs = planOutputs(grouped.values, hows, options.each);
  const keyColumns = keys.columns();
  const groups = yield* encodeKeys(keyColumns, options);
  checkResultSize(groups.count, keys.width + outputs.length);

  const figures = yield* summarizeAll(outputs, groups, options);
  const firsts = firstRows(groups);
  const sorted = yield* orderGroups(keyColumns, firsts, figures[0], options);
  const order = yield* withEndGroupsInPlace(sorted, firsts, grouped.totalColumns, options);
  const details = yield* mapIndexes(order.length, (at) => groupRow(keys.rows[firsts[order[at]]], figures, order[at]));
  const rows = subtotals ? yield* withSubtotals(details, pickIntegers(firsts, order), keys, outputs, options) : details;
  if (total && rows.length > 0) {
    rows.push(groupRow(totalLabel(keys.width), yield* summarizeAll(outputs, oneGroup(keys.rows.length), options), 0));
  }
  const headings = [...outputs.map((output) => output.heading), ...(percent ? ["Percent"] : [])];
  return { header: keys.header && [...keys.header, ...headings], rows };
}

function groupRow(key: Row, figures: readonly Row[], group: number): Row {
  const row = new Array<Cell>(key.length + figures.length);
  for (let column = 0; column < key.length; column++) row[column] = key[column];
  for (let output = 0; output < figures.length; output++) row[key.length + output] = figures[output][group];
  return row;
}

/** Gathers the groups' rows by their first key. `sources` has, for each, a row of the data that is in that group. */
function* withSubtotals(
  details: readonly Row[],
  sources: Int32Array,
  keys: Table,
  outputs: readonly Output[],
  options: GroupAggOptions,
): Task<Row[]> {
  const firstKey = keys.column(0);
  const sections = yield* encodeKeys([firstKey], options);
  checkResultSize(details.length + sections.count, details[0]?.length ?? 0);
  const figures = yield* summarizeAll(outputs, sections, options);
  const firsts = firstRows(sections);
  const order = yield* orderGroups([firstKey], firsts, figures[0], options);
  const members = membersOf({ codes: pickIntegers(sections.codes, sources), count: sections.count });
  const rows: Row[] = [];
  yield* forEachIndex(order.length, (at) => {
    const section = order[at];
    for (const detail of rowsOfGroup(members, section)) rows.push(details[detail]);
    rows.push(groupRow([firstKey.at(firsts[section]), ...totalLabel(keys.width - 1)], figures, section));
  });
  return rows;
}

function planOutputs(values: Table, hows: readonly Summary[], each = false): Output[] {
  const columns = values.columns();
  if (!each && (hows.length === 1 || hows.length === columns.length)) {
    return columns.map((column, at) => ({ column, how: hows[at] ?? hows[0], heading: column.heading }));
  }
  if (!each && columns.length > 1) {
    throw new SiftError({
      cause: `how has ${hows.length} words for ${plural(values.width, "column")} of values`,
      remedy: "give one, or one per column, or add each to options",
      option: "each",
    });
  }
  return columns.flatMap((column) => {
    const subject = isBlank(column.heading) ? "" : ` of ${textOf(column.heading)}`;
    return hows.map((how) => ({ column, how, heading: summaryTitle(how) + subject }));
  });
}

/** Each output's figure for each group and, under `percent`, each group's share after them. */
function* summarizeAll(outputs: readonly Output[], groups: Groups, options: GroupAggOptions): Task<Cell[][]> {
  const figures: Cell[][] = [];
  for (const { column, how } of outputs) {
    figures.push(yield* summarize(column, how, groups, options));
    yield;
  }
  if (options.percent) {
    const [{ column, how }] = outputs;
    const basis = shareBasisOf(how);
    const [whole] = yield* summarize(column, basis, oneGroup(column.length), options);
    const parts = basis === how ? figures[0] : yield* summarize(column, basis, groups, options);
    figures.push(parts.map((part) => shareOf(part, whole)));
  }
  return figures;
}
