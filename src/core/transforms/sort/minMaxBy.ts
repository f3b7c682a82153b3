/** MINMAXBY: picks the rows with the lowest or the highest key. */

import { isError } from "../../cells/cell";
import { unreadable } from "../../cells/errors";
import { indexesWhere } from "../../cells/indexes";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { forEachIndex, mapIndexes, type Task } from "../../cells/task";
import { membersOf, oneGroup, rowsOfGroup } from "../../engine/keys/groups";
import { encodeKeys } from "../../engine/keys/keys";
import { directed, thenBy } from "../../engine/order/orderRows";
import { rankColumn, type Ranking, ranksNumbersByValue, type SortMode } from "../../engine/order/rankColumn";
import type { OrderOptions } from "../../engine/order/rankTexts";
import type { Column } from "../../reading/column/column";
import { onlyNumbers } from "../../reading/column/numbers/readNumbers";
import type { TableOptions } from "../../reading/knowledge/options";
import { findTotalRows } from "../../reading/shape/totalRows";
import { keyedWithout, readKeyed, totalColumnsOfKeyed } from "../../reading/table/keyed";
import type { Result } from "../../reading/table/table";
import { perKey } from "./sortMixed";

export const EXTREMES = ["both", "min", "max"] as const;

type MinMaxOptions = OrderOptions &
  TableOptions & {
    readonly ties?: "all" | "first" | "last";
    readonly n?: number;
    readonly label?: boolean;
  };

export function* minMaxBy(
  data: Range,
  by: Range | null,
  which: (typeof EXTREMES)[number],
  modes: readonly SortMode[],
  groupBy: Range | null,
  options: MinMaxOptions,
): Task<Result> {
  const given = readKeyed(data, { by, groups: groupBy }, "last", options);
  const totals = yield* findTotalRows(totalColumnsOfKeyed(given), options);
  const { table, keys, groups: groupColumns } = keyedWithout(given, totals);
  const keyModes = perKey(modes, keys.length, "mode");
  const rankings: Ranking[] = [];
  for (const [at, column] of keys.entries()) {
    const needsEndsOnly = keys.length === 1 && !groupBy && (options.n ?? 1) === 1;
    const numbers = needsEndsOnly && ranksNumbersByValue(keyModes[at], options) ? onlyNumbers(column) : null;
    if (!numbers) reportErrorKey(column);
    rankings.push(numbers ? rankEnds(numbers) : yield* rankColumn(column, keyModes[at], options));
  }
  const { ranks, size, leading } = rankings[0];
  const end = leading > 0 && keyModes[0] !== "text" ? leading : size;
  const candidates = indexesWhere(ranks.length, (row) => ranks[row] < end);
  const groups = groupBy ? yield* encodeKeys(groupColumns, options) : oneGroup(ranks.length);

  const sides = (which === "both" ? ["min", "max"] : [which]).map((label) => {
    const order = rankings.map((ranking) => directed(ranking, label === "max")).reduce(thenBy);
    return { label, ranks: order.codes, members: membersOf(groups, membersOf(order, candidates).rows) };
  });
  const chosen: number[] = [];
  const labels: string[] = [];
  yield* forEachIndex(groups.count, (group) => {
    for (const side of sides) {
      for (const row of best(rowsOfGroup(side.members, group), side.ranks, options)) {
        chosen.push(row);
        labels.push(side.label);
      }
    }
  });

  checkResultSize(chosen.length, table.width + (options.label ? 1 : 0));
  if (!options.label) return table.select(chosen);
  const rows = yield* mapIndexes(chosen.length, (at) => [labels[at], ...table.rows[chosen[at]]]);
  return { header: table.header && ["Label", ...table.header], rows };
}

/** Ranks the lowest and the highest numbers, and all others as blanks, which saves sorting them. */
function rankEnds(numbers: Float64Array): Ranking {
  let [lowest, highest] = [Infinity, -Infinity];
  for (let row = 0; row < numbers.length; row++) {
    if (numbers[row] < lowest) lowest = numbers[row];
    if (numbers[row] > highest) highest = numbers[row];
  }
  const ranks = new Int32Array(numbers.length);
  for (let row = 0; row < numbers.length; row++) {
    if (numbers[row] !== lowest) ranks[row] = numbers[row] === highest ? 1 : 3;
  }
  return { ranks, size: 2, leading: 2 };
}

function reportErrorKey(column: Column): void {
  const row = column.cells.findIndex(isError);
  if (row >= 0) throw unreadable(column.cells[row], column.placeOf(row), "a value to rank").toError();
}

/** The first `n` of rows that stand best first, with those that tie for the last place dealt with as asked. */
function best(rows: Int32Array, ranks: Int32Array, { n = 1, ties = "all" }: MinMaxOptions): Iterable<number> {
  if (rows.length <= n) return rows;
  if (ties === "first") return rows.subarray(0, n);
  const lastRank = ranks[rows[n - 1]];
  let tieEnd = n;
  while (tieEnd < rows.length && ranks[rows[tieEnd]] === lastRank) tieEnd++;
  if (ties === "all") return rows.subarray(0, tieEnd);
  const tieStart = rows.findIndex((row) => ranks[row] === lastRank);
  return [...rows.subarray(0, tieStart), ...rows.subarray(tieEnd - (n - tieStart), tieEnd)];
}
