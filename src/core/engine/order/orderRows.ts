/** Puts rows in order by one or more keys. */

import type { Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import type { EndRows } from "../../reading/shape/totalRows";
import { type Groups, membersOf } from "../keys/groups";
import type { Ranks } from "./denseRanks";
import { rankColumn, type Ranking, type SortMode } from "./rankColumn";
import type { OrderOptions } from "./rankTexts";

export interface SortKey {
  readonly column: Column;
  readonly mode?: SortMode;
  readonly descending?: boolean;
}

/** The rows' positions in sorted order; stable in both directions. */
export function* orderRows(keys: readonly SortKey[], options: OrderOptions): Task<Int32Array> {
  let combined: Ranks | undefined;
  for (const { column, mode = "natural", descending = false } of keys) {
    const ranking = yield* rankColumn(column, mode, options);
    combined = thenBy(combined, directed(ranking, descending));
    if (ranking.tieBreak) combined = thenBy(combined, ranking.tieBreak);
    if (keys.length > 1 && !hasTies(combined)) break;
  }
  return combined ? membersOf(combined).rows : new Int32Array(0);
}

/** Turns the values round if asked; errors and blanks stay last. */
export function directed({ ranks, size }: Ranking, descending: boolean): Ranks {
  return { codes: descending ? ranks.map((rank) => (rank < size ? size - 1 - rank : rank)) : ranks, count: size + 2 };
}

/** Ranks by `first`, and by `second` where that ties. */
export function thenBy(first: Ranks | undefined, second: Groups): Ranks {
  if (!first) return second;
  const order = membersOf(first, membersOf(second).rows).rows;
  const codes = new Int32Array(order.length);
  let count = 0;
  for (let at = 0; at < order.length; at++) {
    const row = order[at];
    const previous = order[at > 0 ? at - 1 : 0];
    if (at === 0 || first.codes[row] !== first.codes[previous] || second.codes[row] !== second.codes[previous]) count++;
    codes[row] = count - 1;
  }
  return { codes, count };
}

function hasTies({ codes, count }: Ranks): boolean {
  const seen = new Uint8Array(count);
  return codes.some((code) => seen[code]++ > 0);
}

/** Moves those of the end rows that are in an order to its start and its end, in their own order. */
export function withEndsInPlace(order: Int32Array, { opening, closing }: EndRows): Int32Array {
  for (const row of [...opening].reverse()) {
    const place = order.indexOf(row);
    if (place >= 0) order.copyWithin(1, 0, place).fill(row, 0, 1);
  }
  for (const row of closing) {
    const place = order.indexOf(row);
    if (place >= 0) order.copyWithin(place, place + 1).fill(row, -1);
  }
  return order;
}
