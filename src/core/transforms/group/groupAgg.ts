import { blanks, type Cell, isBlank, textOf } from "../../cells/cell";
import { plural, SiftError } from "../../cells/errors";
import { checkResultSize } from "../../cells/limits";
import { mapIndexes, type Task } from "../../cells/task";
import { firstRows, type Groups, oneGroup } from "../../engine/keys/groups";
import { encodeKeys } from "../../engine/keys/keys";
import { type GroupOrderRules, orderGroups, withFinalTotalLast } from "../../engine/order/orderGroups";
import type { SummaryRules } from "../../engine/summaries/cellSummaries";
import { summarize, type Summary, summaryTitle } from "../../engine/summaries/summarizer";
import type { Column } from "../../reading/column";
import type { TableRules } from "../../reading/rules";
import type { Range, Result, Table } from "../../reading/table/table";
import { readGrouped } from "./grouped";

export type GroupOptions = SummaryRules &
  GroupOrderRules &
  TableRules & {
    readonly total?: boolean;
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
  options: GroupOptions,
): Task<Result> {
  const grouped = yield* readGrouped([keyRange], valueRange, hows, options, options.total === true);
  const [keys] = grouped.keys;
  const outputs = planOutputs(grouped.values, hows);
  const keyColumns = keys.columns();
  const groups = yield* encodeKeys(keyColumns, options);
  checkResultSize(groups.count, keys.width + outputs.length);

  const figures = yield* summarizeAll(outputs, groups, options);
  const firsts = firstRows(groups);
  const sorted = yield* orderGroups(keyColumns, firsts, figures[0], options);
  const order = yield* withFinalTotalLast(sorted, firsts, grouped.totalColumns, options);
  const rows = yield* mapIndexes(order.length, (at) => {
    const group = order[at];
    const key = keys.rows[firsts[group]];
    const row = new Array<Cell>(key.length + figures.length);
    for (let column = 0; column < key.length; column++) row[column] = key[column];
    for (let output = 0; output < figures.length; output++) row[key.length + output] = figures[output][group];
    return row;
  });
  if (options.total && rows.length > 0) {
    const totals = yield* summarizeAll(outputs, oneGroup(keys.rows.length), options);
    rows.push([...totalLabel(keys.width), ...totals.map(([total]) => total)]);
  }
  return { header: keys.header && [...keys.header, ...outputs.map((output) => output.heading)], rows };
}

function planOutputs(values: Table, hows: readonly Summary[]): Output[] {
  const columns = values.columns();
  if (hows.length === 1 || hows.length === columns.length) {
    return columns.map((column, at) => ({ column, how: hows[at] ?? hows[0], heading: column.heading }));
  }
  if (columns.length > 1) {
    throw new SiftError(
      `how has ${hows.length} words for ${plural(values.width, "column")} of values; give one, or one per column.`,
    );
  }
  const [column] = columns;
  const subject = isBlank(column.heading) ? "" : ` of ${textOf(column.heading)}`;
  return hows.map((how) => ({ column, how, heading: summaryTitle(how) + subject }));
}

function* summarizeAll(outputs: readonly Output[], groups: Groups, rules: SummaryRules): Task<Cell[][]> {
  const figures: Cell[][] = [];
  for (const { column, how } of outputs) {
    figures.push(yield* summarize(column, how, groups, rules));
    yield;
  }
  return figures;
}
