import type { Row } from "../../cells/cell";
import { allIndexes } from "../../cells/indexes";
import type { Task } from "../../cells/task";
import { type Column, ListColumn } from "../../reading/column/column";
import type { HeaderOptions } from "../../reading/knowledge/options";
import { findFinalTotal, type TotalColumns } from "../../reading/shape/totalRows";
import { orderRows, withLast } from "./orderRows";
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

/** Keeps the group that a table's final total row makes at the end of a sorted order. */
export function* withFinalTotalLast(
  order: Int32Array,
  firstRows: Int32Array,
  columns: TotalColumns,
  options: GroupOrderOptions & HeaderOptions,
): Task<Int32Array> {
  if ((options.sort ?? "seen") === "seen") return order;
  return withLast(order, firstRows.indexOf(yield* findFinalTotal(columns, options)));
}
