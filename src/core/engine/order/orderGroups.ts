import type { Row } from "../../cells/cell";
import { allIndexes } from "../../cells/indexes";
import type { Task } from "../../cells/task";
import { type Column, ListColumn } from "../../reading/column";
import type { HeaderRules } from "../../reading/rules";
import { findFinalTotal, type TotalColumns } from "../../reading/shape/totalRows";
import { orderRows, withLast } from "./orderRows";
import type { OrderRules } from "./rankTexts";

export const GROUP_ORDERS = ["seen", "key", "-key", "value", "-value"] as const;

export type GroupOrderRules = OrderRules & { readonly sort?: (typeof GROUP_ORDERS)[number] };

/** The order in which to show groups, given each one's first row and the value that it is ranked by. */
export function* orderGroups(
  keys: readonly Column[],
  firstRows: Int32Array,
  values: Row,
  rules: GroupOrderRules,
): Task<Int32Array> {
  const { sort = "seen" } = rules;
  if (sort === "seen") return allIndexes(firstRows.length);
  const columns = sort.endsWith("key")
    ? keys.map((key) => key.select(firstRows))
    : [new ListColumn("values", values, rules)];
  return yield* orderRows(
    columns.map((column) => ({ column, descending: sort.startsWith("-") })),
    rules,
  );
}

/** Keeps the group that a table's final total row makes at the end of a sorted order. */
export function* withFinalTotalLast(
  order: Int32Array,
  firstRows: Int32Array,
  columns: TotalColumns,
  rules: GroupOrderRules & HeaderRules,
): Task<Int32Array> {
  if ((rules.sort ?? "seen") === "seen") return order;
  return withLast(order, firstRows.indexOf(yield* findFinalTotal(columns, rules)));
}
