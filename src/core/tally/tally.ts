import { flatten, isError, isFilled } from "../cell";
import { orderGroups } from "../group/groupOrder";
import { largest } from "../indexes";
import { firstRows, groupSizes, membersOf } from "../keys/groups";
import { encodeKeys } from "../keys/keys";
import { checkResultSize } from "../limits";
import type { OrderRules } from "../order/text";
import { asList, readTable, readWithBlanks, rowsBelow, type TableRules } from "../table/read";
import { type Range, type Result, Table } from "../table/table";
import { mapIndexes, type Task } from "../task";

export const TALLY_ORDERS = ["count", "seen", "key", "-key"] as const;

interface TallyOptions extends OrderRules, TableRules {
  readonly sort?: (typeof TALLY_ORDERS)[number];
  readonly cells?: boolean;
  readonly blanks?: boolean;
  readonly percent?: boolean;
}

export function* tally(data: Range, options: TallyOptions): Task<Result> {
  const { table, header } = readItems(asList(data, options), options);
  const columns = table.columns();
  const keys = yield* encodeKeys(columns, options);
  const added = options.percent ? ["Count", "Percent"] : ["Count"];
  checkResultSize(keys.count, columns.length + added.length);

  const counts = groupSizes(keys);
  const firsts = firstRows(keys);
  const { sort = "count" } = options;
  const order = sort === "count" ? mostFirst(counts) : yield* orderGroups(columns, firsts, [], { ...options, sort });
  const rows = yield* mapIndexes(order.length, (at) => {
    const count = counts[order[at]];
    return table.rows[firsts[order[at]]].concat(options.percent ? [count, count / keys.codes.length] : count);
  });
  return { header: header && [...header, ...added], rows };
}

/** Positions from the highest count down, ties in their own order. */
export function mostFirst(counts: Int32Array): Int32Array {
  const most = largest(counts);
  return membersOf({ codes: counts.map((count) => most - count), count: most + 1 }).rows;
}

function readItems(data: Range, options: TallyOptions): { table: Table; header: Result["header"] } {
  if (!options.cells && !options.blanks) {
    const table = readTable(data, options);
    return { table, header: table.header };
  }
  const whole = readWithBlanks(data, options);
  const range = { name: data.name, cells: options.cells ? flatten(whole.rows).map((cell) => [cell]) : whole.rows };
  const counted = (row: number) =>
    (options.blanks || range.cells[row].some(isFilled)) && !(options.skip && range.cells[row].some(isError));
  const table = range.cells.length > 0 ? new Table(range, -1, rowsBelow(-1, range, counted)) : whole;
  return { table, header: whole.header && (options.cells && whole.width > 1 ? ["Value"] : whole.header) };
}
