/** GROUPSUM and GROUPAGG: summarise values for each key. */

import type { Cell, Row } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import { pickIntegers } from "../../cells/indexes";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { forEachIndex, mapIndexes, type Task } from "../../cells/task";
import { type Groups, membersOf, oneGroup, rowsOfGroup } from "../../engine/keys/groups";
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

export type GroupAggOptions = GroupOptions & {
  readonly subtotals?: boolean;
  readonly percent?: boolean;
  readonly each?: boolean;
};

export function* groupAgg(
  keys: Range,
  values: Range,
  hows: readonly Summary[],
  options: GroupAggOptions,
): Task<Result> {
  const { total, subtotals, percent } = options;
  const grouped = yield* readGrouped([keys], values, hows, options, Boolean(total || subtotals || percent));
  return yield* listOfGroups(grouped, outputsOf(grouped.values, hows, options.each), options);
}

/** A row for each group, with its key and its figures. */
export function* listOfGroups(grouped: Grouped, outputs: readonly Output[], options: GroupAggOptions): Task<Result> {
  const { keys } = grouped;
  if (options.subtotals && keys.length < 2) {
    throw new SiftError({
      cause: "The option subtotals needs two or more columns of keys",
      remedy: "add one, or use total",
    });
  }
  const rowCount = outputs[0].column.length;
  const groups = yield* groupByKeys(keys, rowCount, options);
  checkResultSize(groups.count, keys.length + outputs.length);

  const figures = yield* summarizeAll(outputs, groups, options);
  const order = yield* orderOfGroups(keys, groups.firsts, figures[0], grouped, options);
  const details = yield* mapIndexes<Row>(order.length, (at) => {
    const row = new Array<Cell>(keys.length + figures.length);
    for (let part = 0; part < keys.length; part++) row[part] = groups.keyAt(order[at], part);
    for (let output = 0; output < figures.length; output++) row[keys.length + output] = figures[output][order[at]];
    return row;
  });
  const rows = options.subtotals
    ? yield* withSubtotals(details, pickIntegers(groups.firsts, order), grouped, outputs, options)
    : details;
  if (options.total && rows.length > 0 && keys.length > 0) {
    const totals = yield* summarizeAll(outputs, oneGroup(rowCount), options);
    rows.push([...totalLabel(keys.length), ...totals.flat()]);
  }
  const headings = [...keys, ...outputs].map(({ heading }) => heading);
  if (options.percent) headings.push("Percent");
  return { header: grouped.hasHeader ? headings : null, rows };
}

/** Gathers the groups' rows by their first key. `sources` has, for each, a row of the data that is in that group. */
function* withSubtotals(
  details: readonly Row[],
  sources: Int32Array,
  { keys, periods }: Grouped,
  outputs: readonly Output[],
  options: GroupAggOptions,
): Task<Row[]> {
  const sections = yield* groupByKeys([keys[0]], keys[0].length, options);
  checkResultSize(details.length + sections.count, details[0]?.length ?? 0);
  const figures = yield* summarizeAll(outputs, sections, options);
  const order = yield* orderOfGroups([keys[0]], sections.firsts, figures[0], { periods }, options);
  const members = membersOf({ codes: pickIntegers(sections.codes, sources), count: sections.count });
  const rows: Row[] = [];
  yield* forEachIndex(order.length, (at) => {
    const section = order[at];
    for (const detail of rowsOfGroup(members, section)) rows.push(details[detail]);
    rows.push([sections.keyAt(section, 0), ...totalLabel(keys.length - 1), ...figures.map((list) => list[section])]);
  });
  return rows;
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
