/** ADDCOLS: a table with more columns, or with some of them replaced. */

import { type Cell, isBlank, isError, quote, type Row, widthOf } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { SiftError } from "../../cells/errors";
import { checkResultSize } from "../../cells/limits";
import { type KeyOptions, keyText } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { mapIndexes, type Task } from "../../cells/task";
import type { TableOptions } from "../../reading/knowledge/options";
import { readHeaded } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";
import { lineUp } from "./lineUp";
import { namesFor, unnamed } from "./names";

export function* addCols(
  range: Range,
  added: Range,
  names: Range | null,
  options: KeyOptions & TableOptions,
): Task<Result> {
  const table = readHeaded(range, options);
  const given = namesFor(names, widthOf(added.cells));
  const linedUp = yield* lineUp(added, table);

  const header = table.header?.slice() ?? range.cells[0].map((_, column) => unnamed(column));
  const places = added.cells[0].map((_, at) => {
    const heading = given[at] ?? linedUp.header?.[at] ?? null;
    if (isBlank(heading) || isError(heading)) return header.push(unnamed(header.length)) - 1;
    return namesakeIn(header, heading, range, options) ?? header.push(heading) - 1;
  });
  const repeated = places.find((place, at) => places.indexOf(place) < at);
  if (repeated !== undefined) {
    throw new SiftError({
      cause: phrase`Two of ${added} are named ${quote(header[repeated])}`,
      remedy: "give each its own name in names",
    });
  }
  checkResultSize(table.rows.length, header.length);

  const rows = yield* mapIndexes(table.rows.length, (row) => {
    const own = table.rows[row];
    const cells = new Array<Cell>(header.length);
    for (let column = 0; column < own.length; column++) cells[column] = own.at(column) ?? null;
    const more = linedUp.rowAt(row);
    for (let at = 0; at < places.length; at++) cells[places[at]] = more?.at(at) ?? "";
    return cells;
  });
  return { header: table.header || names ? header : null, rows };
}

function namesakeIn(header: Row, name: Cell, range: Range, options: KeyOptions): number | undefined {
  const columns = [...header.keys()].filter((column) => keyText(header[column], options) === keyText(name, options));
  if (columns.length < 2) return columns[0];
  throw new SiftError({
    cause: phrase`${quote(name)} is the heading of ${columns.length} columns of ${range}`,
    remedy: "give the new column another name",
  });
}
