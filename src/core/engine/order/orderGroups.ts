/** Puts groups in the order that the option sort asks for. */

import type { Row } from "../../cells/cell";
import { allIndexes } from "../../cells/indexes";
import type { Task } from "../../cells/task";
import { type Column, ListColumn } from "../../reading/column/column";
import type { HeaderOptions } from "../../reading/knowledge/options";
import { findEndRows, type TotalColumns } from "../../reading/shape/totalRows";
import { orderRows, withEndsInPlace } from "./orderRows";
import type { OrderOptions } from "./rankTexts";

export const GROUP_ORDERS = ["seen", "key", "-key", "value", "-value"] as const;

export type GroupOrderOptions = OrderOptions & { readonly sort?: (typeof GROUP_ORDERS)[number] };

/** The order in which to show groups, given each one's first row and the value that it is ranked by. */
export function* orderGroups(
  keys: readonly Column[],
  firstRows: Int32Array,
  values: Row,
  options: GroupOrderOptions,
): Task<Int32Array> {
  const { sort = "seen" } = options;
  if (sort === "seen") return allIndexes(firstRows.length);
  const columns = sort.endsWith("key")
    ? keys.map((key) => key.select(firstRows))
    : [new ListColumn({ name: "values" }, values, options)];
  return yield* orderRows(
    columns.map((column) => ({ column, descending: sort.startsWith("-") })),
    options,
  );
}

/** Keeps the groups that a table's first or final total and its footers make at the ends of a sorted order. */
export function* withEndGroupsInPlace(
  order: Int32Array,
  firstRows: Int32Array,
  columns: TotalColumns,
  options: GroupOrderOptions & HeaderOptions,
): Task<Int32Array> {
  if ((options.sort ?? "seen") === "seen") return order;
  const { opening, closing } = yield* findEndRows(columns, options);
  const groupOf = (row: number) => firstRows.indexOf(row);
  return withEndsInPlace(order, { opening: opening.map(groupOf), closing: closing.map(groupOf) });
}
