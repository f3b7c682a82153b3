import { flatten, hasContent, isFilled, widthOf } from "../../cells/cell";
import { plural, SiftError } from "../../cells/errors";
import { indexesWhere } from "../../cells/indexes";
import type { KeyRules } from "../../cells/normalize";
import type { Task } from "../../cells/task";
import { membersOf } from "../../engine/keys/groups";
import { encodeBoth } from "../../engine/keys/keys";
import { readKeyed } from "../../reading/table/keyed";
import type { TableRules } from "../../reading/table/read";
import type { Range, Result } from "../../reading/table/table";

interface SortLikeOptions extends KeyRules, TableRules {
  readonly rest?: "last" | "first" | "drop";
}

export function* sortLike(data: Range, list: Range, by: Range | null, options: SortLikeOptions): Task<Result> {
  const { table, keys } = readKeyed(data, { by }, "first", options);
  const { first: listed, second: rows } = yield* encodeBoth(listColumns(list, keys.length), keys, options);
  // The list was encoded first, so a code is a place in it, and higher codes are not in it.
  const listSize = listed.codes.reduce((size, code) => Math.max(size, code + 1), 0);
  const restPlace = options.rest === "first" ? 0 : listSize + 1;
  const places = rows.codes.map((code) => (code < listSize ? code + 1 : restPlace));
  const kept = indexesWhere(places.length, (row) => options.rest !== "drop" || places[row] !== restPlace);
  return table.select(membersOf({ codes: places, count: listSize + 2 }, kept).rows);
}

function listColumns({ name, cells }: Range, width: number) {
  if (width === 1) return [flatten(cells).filter(isFilled)];
  if (widthOf(cells) !== width) {
    throw new SiftError(
      `${name} has ${plural(widthOf(cells), "column")} but the key has ${width}; give it a column for each.`,
    );
  }
  const rows = cells.filter(hasContent);
  return cells[0].map((_, column) => rows.map((row) => row[column]));
}
