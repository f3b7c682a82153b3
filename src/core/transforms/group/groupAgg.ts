import { blanks, type Cell, isBlank, textOf } from "../../cells/cell";
import { plural, SiftError } from "../../cells/errors";
import { checkResultSize } from "../../cells/limits";
import { mapIndexes, type Task } from "../../cells/task";
import { firstRows, type Groups, oneGroup } from "../../engine/keys/groups";
import { encodeKeys } from "../../engine/keys/keys";
import { type GroupOrderRules, orderGroups } from "../../engine/order/orderGroups";
import type { SummaryRules } from "../../engine/summaries/cellSummaries";
import { headerGuessFor, Summarizer, type Summary, summaryTitle } from "../../engine/summaries/summarizer";
import { readSideBySide, type TableRules } from "../../reading/table/read";
import type { Range, Result, Table } from "../../reading/table/table";

export interface GroupOptions extends SummaryRules, GroupOrderRules, TableRules {
  readonly total?: boolean;
}

interface Output {
  readonly summarizer: Summarizer;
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
  const [keys, values] = readSideBySide([keyRange], valueRange, options, headerGuessFor(hows));
  const outputs = planOutputs(values, hows, options);
  const keyColumns = keys.columns();
  const groups = yield* encodeKeys(keyColumns, options);
  checkResultSize(groups.count, keys.width + outputs.length);

  const figures = yield* summarizeAll(outputs, groups);
  const firsts = firstRows(groups);
  const order = yield* orderGroups(keyColumns, firsts, figures[0], options);
  const rows = yield* mapIndexes(order.length, (at) => {
    const group = order[at];
    const key = keys.rows[firsts[group]];
    const row = new Array<Cell>(key.length + figures.length);
    for (let column = 0; column < key.length; column++) row[column] = key[column];
    for (let output = 0; output < figures.length; output++) row[key.length + output] = figures[output][group];
    return row;
  });
  if (options.total && rows.length > 0) {
    const totals = yield* summarizeAll(outputs, oneGroup(keys.rows.length));
    rows.push([...totalLabel(keys.width), ...totals.map(([total]) => total)]);
  }
  return { header: keys.header && [...keys.header, ...outputs.map((output) => output.heading)], rows };
}

function planOutputs(values: Table, hows: readonly Summary[], rules: SummaryRules): Output[] {
  const summarizers = values.columns().map((column) => new Summarizer(column, rules));
  if (hows.length === 1 || hows.length === summarizers.length) {
    return summarizers.map((summarizer, at) => ({
      summarizer,
      how: hows[at] ?? hows[0],
      heading: summarizer.column.heading,
    }));
  }
  if (summarizers.length > 1) {
    throw new SiftError(
      `how has ${hows.length} words for ${plural(values.width, "column")} of values; give one, or one per column.`,
    );
  }
  const [summarizer] = summarizers;
  const { heading } = summarizer.column;
  const subject = isBlank(heading) ? "" : ` of ${textOf(heading)}`;
  return hows.map((how) => ({ summarizer, how, heading: summaryTitle(how) + subject }));
}

function* summarizeAll(outputs: readonly Output[], groups: Groups): Task<Cell[][]> {
  const figures: Cell[][] = [];
  for (const { summarizer, how } of outputs) {
    figures.push(yield* summarizer.summarize(how, groups));
    yield;
  }
  return figures;
}
