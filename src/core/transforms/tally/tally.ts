/** TALLY: counts how often each row or cell occurs. */

import { flatten, isFilled, isSkipped, type Row } from "../../cells/cell";
import { largest } from "../../cells/indexes";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { mapIndexes, type Task } from "../../cells/task";
import { groupSizes, membersOf } from "../../engine/keys/groups";
import { groupByKeys, type ShowingOptions } from "../../engine/keys/shownGroups";
import { orderGroups } from "../../engine/order/orderGroups";
import type { OrderOptions } from "../../engine/order/rankTexts";
import { type Column, ListColumn } from "../../reading/column/column";
import type { TableOptions } from "../../reading/knowledge/options";
import { asList } from "../../reading/table/across";
import { readTable, readWithBlanks } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";
import { withoutTotals } from "../../reading/table/totals";

export const TALLY_ORDERS = ["count", "seen", "key", "-key"] as const;

type TallyOptions = OrderOptions &
  ShowingOptions &
  TableOptions & {
    readonly sort?: (typeof TALLY_ORDERS)[number];
    readonly cells?: boolean;
    readonly blanks?: boolean;
    readonly percent?: boolean;
  };

interface Items {
  readonly header: Row | null;
  readonly columns: readonly Column[];
}

export function* tally(data: Range, options: TallyOptions): Task<Result> {
  const { header, columns } = options.cells
    ? cellItems(asList(data, options), options)
    : yield* rowItems(asList(data, options), options);
  const keys = yield* groupByKeys(columns, columns[0].length, options);
  const added = options.percent ? ["Count", "Percent"] : ["Count"];
  checkResultSize(keys.count, columns.length + added.length);

  const counts = groupSizes(keys);
  const { sort = "count" } = options;
  const order =
    sort === "count" ? mostFirst(counts) : yield* orderGroups(columns, keys.firsts, [], { ...options, sort });
  const rows = yield* mapIndexes(order.length, (at) => {
    const count = counts[order[at]];
    const key = columns.map((_, part) => keys.keyAt(order[at], part));
    return key.concat(options.percent ? [count, count / keys.codes.length] : count);
  });
  return { header: header && [...header, ...added], rows };
}

/** Positions from the highest count down, ties in their own order. */
function mostFirst(counts: Int32Array): Int32Array {
  const most = largest(counts);
  return membersOf({ codes: counts.map((count) => most - count), count: most + 1 }).rows;
}

function* rowItems(data: Range, options: TallyOptions): Task<Items> {
  const whole = readTable(data, options, options.blanks);
  const table = options.percent ? yield* withoutTotals(whole) : whole;
  return { header: table.header, columns: table.columns() };
}

function cellItems(data: Range, options: TallyOptions): Items {
  const { header, rows, width } = readWithBlanks(data, options);
  const cells = flatten(rows).filter((cell) => (options.blanks || isFilled(cell)) && !isSkipped(cell, options));
  return {
    header: header && width > 1 ? ["Value"] : header,
    columns: [new ListColumn({ name: data.name }, cells, options)],
  };
}
