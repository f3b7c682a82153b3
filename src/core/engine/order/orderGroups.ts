import type { Row } from "../../cells/cell";
import { allIndexes } from "../../cells/indexes";
import type { Task } from "../../cells/task";
import { named, type NamedCells } from "../../reading/numbers/numberColumn";
import { orderRows } from "./orderRows";
import type { OrderRules } from "./rankTexts";

export const GROUP_ORDERS = ["seen", "key", "-key", "value", "-value"] as const;

export interface GroupOrderRules extends OrderRules {
  readonly sort?: (typeof GROUP_ORDERS)[number];
}

/** The order in which to show groups, given each one's first row and the value that it is ranked by. */
export function* orderGroups(
  keys: readonly NamedCells[],
  firstRows: Int32Array,
  values: Row,
  rules: GroupOrderRules,
): Task<Int32Array> {
  const { sort = "seen" } = rules;
  if (sort === "seen") return allIndexes(firstRows.length);
  const columns = sort.endsWith("key")
    ? keys.map((key) => ({ name: key.name, length: firstRows.length, at: (group: number) => key.at(firstRows[group]) }))
    : [named("values", values)];
  return yield* orderRows(
    columns.map((column) => ({ column, descending: sort.startsWith("-") })),
    rules,
  );
}
