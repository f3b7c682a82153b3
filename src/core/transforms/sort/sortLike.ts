/** SORTLIKE: sorts rows into the order of a list. */

import { flatten, hasContent, isFilled, widthOf } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { plural, SiftError } from "../../cells/errors";
import { indexesWhere } from "../../cells/indexes";
import type { KeyOptions } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import type { Task } from "../../cells/task";
import { membersOf } from "../../engine/keys/groups";
import { encodeBoth } from "../../engine/keys/keys";
import { withEndsInPlace } from "../../engine/order/orderRows";
import { ListColumn } from "../../reading/column/column";
import type { TableOptions } from "../../reading/knowledge/options";
import { findEndRows } from "../../reading/shape/totalRows";
import { readKeyed, totalColumnsOfKeyed } from "../../reading/table/keyed";
import type { Result } from "../../reading/table/table";

type SortLikeOptions = KeyOptions &
  TableOptions & {
    readonly rest?: "last" | "first" | "drop";
  };

export function* sortLike(data: Range, list: Range, by: Range | null, options: SortLikeOptions): Task<Result> {
  const keyed = readKeyed(data, { by }, "first", options);
  const { table, keys } = keyed;
  const { first: listed, second: rows } = yield* encodeBoth(
    listColumns(list, keys.length).map((cells) => new ListColumn({ name: list.name }, cells, options)),
    keys,
    options,
  );
  // The list was encoded first, so a code is a place in it, and higher codes are not in it.
  const listSize = listed.codes.reduce((size, code) => Math.max(size, code + 1), 0);
  const restPlace = options.rest === "first" ? 0 : listSize + 1;
  const places = rows.codes.map((code) => (code < listSize ? code + 1 : restPlace));
  const kept = indexesWhere(places.length, (row) => options.rest !== "drop" || places[row] !== restPlace);
  const order = membersOf({ codes: places, count: listSize + 2 }, kept).rows;
  const { opening, closing } = yield* findEndRows(totalColumnsOfKeyed(keyed), options);
  // A total that the list names goes where the list says.
  const isUnlisted = (row: number) => places[row] === restPlace;
  return table.select(
    withEndsInPlace(order, { opening: opening.filter(isUnlisted), closing: closing.filter(isUnlisted) }),
  );
}

function listColumns({ name, cells }: Range, width: number) {
  if (width === 1) return [flatten(cells).filter(isFilled)];
  if (widthOf(cells) !== width) {
    throw new SiftError({
      cause: phrase`${{ name }} has ${plural(widthOf(cells), "column")} but the key has ${width}`,
      remedy: "give it a column for each",
    });
  }
  const rows = cells.filter(hasContent);
  return cells[0].map((_, column) => rows.map((row) => row[column]));
}
