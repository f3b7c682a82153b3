/** GROUPLIST: lists the values of each key across a row. */

import { type Cell, isUsable } from "../../cells/cell";
import { allIndexes, pick } from "../../cells/indexes";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { forEachIndex, mapIndexes, type Task } from "../../cells/task";
import { firstRows, type Groups, membersOf, mostMembers, rowsOfGroup } from "../../engine/keys/groups";
import { combineKeys, encodeCells, encodeKeys, type EncodingOptions } from "../../engine/keys/keys";
import { type GroupOrderOptions, orderGroups, withEndGroupsInPlace } from "../../engine/order/orderGroups";
import type { TableOptions } from "../../reading/knowledge/options";
import { readSideBySide } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";
import { totalColumnsBeside } from "./grouped";

type GroupListOptions = GroupOrderOptions &
  TableOptions & {
    readonly unique?: boolean;
  };

export function* groupList(keyRange: Range, valueRange: Range | null, options: GroupListOptions): Task<Result> {
  const [keys, values] = readSideBySide([keyRange], valueRange, options);
  const keyColumns = keys.columns();
  const groups = yield* encodeKeys(keyColumns, options);

  const items: Cell[] = [];
  const ownerOfItem: number[] = [];
  yield* forEachIndex(keys.rows.length, (row) => {
    for (const item of values ? values.rows[row] : [keys.kept.sourceOf(row) + 1]) {
      if (!isUsable(item, options)) continue;
      items.push(item);
      ownerOfItem.push(groups.codes[row]);
    }
  });
  const owners = { codes: new Int32Array(ownerOfItem), count: groups.count };
  const kept = options.unique ? yield* firstOfEachPair(owners, items, options) : allIndexes(items.length);
  const members = membersOf(owners, kept);
  checkResultSize(groups.count, keys.width + mostMembers(members));

  const lists = yield* mapIndexes(groups.count, (group) => pick(items, rowsOfGroup(members, group)));
  const firsts = firstRows(groups);
  const leaders = lists.map((list) => list[0] ?? null);
  const sorted = yield* orderGroups(keyColumns, firsts, leaders, options);
  const order = values
    ? yield* withEndGroupsInPlace(sorted, firsts, totalColumnsBeside([keys, values]), options)
    : sorted;
  const rows = yield* mapIndexes(order.length, (at) => keys.rows[firsts[order[at]]].concat(lists[order[at]]));
  return { header: keys.header && [...keys.header, values ? values.column(0).heading : "Position"], rows };
}

/** Where each value is first met within its group, in order. */
function* firstOfEachPair(groups: Groups, values: readonly Cell[], options: EncodingOptions): Task<Int32Array> {
  return firstRows(yield* combineKeys(groups, yield* encodeCells("values", values, options)));
}
