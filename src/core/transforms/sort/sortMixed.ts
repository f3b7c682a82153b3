/** SORTMIXED: sorts rows by keys of any kind. */

import { plural, SiftError } from "../../cells/errors";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import type { Task } from "../../cells/task";
import { orderRows, type SortKey, withEndsInPlace } from "../../engine/order/orderRows";
import type { SortMode } from "../../engine/order/rankColumn";
import type { OrderOptions } from "../../engine/order/rankTexts";
import type { TableOptions } from "../../reading/knowledge/options";
import { findEndRows } from "../../reading/shape/totalRows";
import { turned } from "../../reading/table/across";
import { type KeyedTable, readKeyed, totalColumnsOfKeyed } from "../../reading/table/keyed";
import type { Result } from "../../reading/table/table";

type SortOptions = OrderOptions &
  TableOptions & {
    readonly across?: boolean;
  };

/** Spreads an argument that is one setting for all keys, or one per key. */
export function perKey<T>(settings: readonly T[], keys: number, argument: string): T[] {
  if (settings.length === 1) return new Array<T>(keys).fill(settings[0]);
  if (settings.length === keys) return [...settings];
  throw new SiftError({
    cause: `${argument} has ${settings.length} values for ${plural(keys, "key")}`,
    remedy: "give one, or one per key",
  });
}

export function sortMixed(
  data: Range,
  by: Range | null,
  descending: readonly boolean[],
  modes: readonly SortMode[],
  options: SortOptions,
): Result {
  const keyed = options.across
    ? readKeyed(turned(data), { by: by && turnedKeys(by, data) }, "all", options)
    : readKeyed(data, { by }, "all", options);
  const { table, keys } = keyed;
  checkResultSize(table.rows.length, table.width, options.across);

  const directions = perKey(descending, keys.length, "order");
  const keyModes = perKey(modes, keys.length, "mode");
  const sortKeys = keys.map((column, at) => ({ column, mode: keyModes[at], descending: directions[at] }));
  const order = orderBetweenEnds(keyed, sortKeys, options);
  return { header: table.header, rows: table.rows, order, horizontal: table.range.horizontal };
}

/** Across, `by` is a range as wide as the data, or else row numbers and names in either direction. */
function turnedKeys(by: Range, data: Range): Range {
  const isRowOfReferences = by.cells.length === 1 && by.cells[0].length !== data.cells[0].length;
  return isRowOfReferences ? by : turned(by);
}

function* orderBetweenEnds(keyed: KeyedTable, keys: readonly SortKey[], options: SortOptions): Task<Int32Array> {
  const ends = yield* findEndRows(totalColumnsOfKeyed(keyed), options);
  return withEndsInPlace(yield* orderRows(keys, options), ends);
}
