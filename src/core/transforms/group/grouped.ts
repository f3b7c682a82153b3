/** Reads keys and values for the functions that group, and says what they summarise and in which order. */

import { blanks, type Cell, isBlank, type Row, textOf } from "../../cells/cell";
import { plural, SiftError } from "../../cells/errors";
import type { Range } from "../../cells/range";
import type { Task } from "../../cells/task";
import { encodeKeys } from "../../engine/keys/keys";
import type { ShowingOptions } from "../../engine/keys/shownGroups";
import { type GroupOrderOptions, orderGroups, withEndGroupsInPlace } from "../../engine/order/orderGroups";
import { orderRows, type SortKey } from "../../engine/order/orderRows";
import type { SummaryOptions } from "../../engine/summaries/cellSummaries";
import { type Summary, summaryTitle, valueUseOf } from "../../engine/summaries/summarizer";
import { type Column, ListColumn } from "../../reading/column/column";
import type { TableOptions } from "../../reading/knowledge/options";
import { findTotalRows, type TotalColumns } from "../../reading/shape/totalRows";
import { readSideBySide } from "../../reading/table/read";
import type { Table } from "../../reading/table/table";
import { withoutRows } from "../../reading/table/totals";

export type GroupOptions = SummaryOptions &
  ShowingOptions &
  GroupOrderOptions &
  TableOptions & { readonly total?: boolean };

/** Columns of one height, as the functions that group read them. */
export interface Grouped {
  /** The keys that go down the side, and those that go along the top. */
  readonly keys: readonly Column[];
  readonly across: readonly Column[];
  readonly values: readonly Column[];
  readonly hasHeader: boolean;
  /** Where its total rows would show, if it may have any. */
  readonly totalColumns?: TotalColumns;
  /** Those of the keys that are periods, which come in order of time unless an option says otherwise. */
  readonly periods?: readonly Column[];
}

/** One summary of one column. */
export interface Output {
  readonly column: Column;
  readonly how: Summary;
  readonly heading: Cell;
}

/** With `dropsTotals`, the data's own totals, which would count twice, and its footers are left out. */
export function* readGrouped(
  keys: readonly Range[],
  values: Range,
  hows: readonly Summary[],
  options: TableOptions,
  dropsTotals: boolean,
): Task<Grouped> {
  let tables = readSideBySide(keys, values, options, valueUseOf(hows));
  if (dropsTotals) tables = withoutRows(tables, yield* findTotalRows(totalColumnsBeside(tables), options));
  return {
    keys: tables[0].columns(),
    across: keys.length > 1 ? tables[1].columns() : [],
    values: tables[keys.length].columns(),
    hasHeader: tables[0].header !== null,
    totalColumns: totalColumnsBeside(tables),
  };
}

/** For tables of keys, and then one of values. */
export function totalColumnsBeside(tables: readonly Table[]): TotalColumns {
  const keys = tables.slice(0, -1).flatMap((table) => table.columns());
  return { labels: keys, keys, figures: tables[tables.length - 1].columns() };
}

export function outputsOf(columns: readonly Column[], hows: readonly Summary[], each = false): Output[] {
  if (!each && (hows.length === 1 || hows.length === columns.length)) {
    return columns.map((column, at) => ({ column, how: hows[at] ?? hows[0], heading: column.heading }));
  }
  if (!each && columns.length > 1) {
    throw new SiftError({
      cause: `how has ${hows.length} words for ${plural(columns.length, "column")} of values`,
      remedy: "give one, or one per column, or add each to options",
      option: "each",
    });
  }
  return columns.flatMap((column) => {
    const subject = isBlank(column.heading) ? "" : ` of ${textOf(column.heading)}`;
    return hows.map((how) => ({ column, how, heading: summaryTitle(how) + subject }));
  });
}

export function totalLabel(keyColumns: number): Cell[] {
  return ["Total", ...blanks(keyColumns - 1)];
}

/** The order in which to show the groups of some keys, given each one's first row and the figure that it is ranked by. */
export function* orderOfGroups(
  keys: readonly Column[],
  firsts: Int32Array,
  figures: Row,
  { periods = [], totalColumns }: Pick<Grouped, "periods" | "totalColumns">,
  options: GroupOptions,
): Task<Int32Array> {
  if (!options.sort && keys.some((key) => periods.includes(key))) {
    const sortKeys: SortKey[] = [];
    for (const key of keys) {
      const column = key.select(firsts);
      sortKeys.push({ column: periods.includes(key) ? column : yield* placesFirstSeen(column, options) });
    }
    return yield* orderRows(sortKeys, options);
  }
  const sorted = yield* orderGroups(keys, firsts, figures, options);
  return totalColumns ? yield* withEndGroupsInPlace(sorted, firsts, totalColumns, options) : sorted;
}

function* placesFirstSeen(column: Column, options: GroupOptions): Task<Column> {
  const { codes } = yield* encodeKeys([column], options);
  return new ListColumn(column.place, Array.from(codes), options);
}
