/** Reads the names that PICKCOLS and ADDCOLS give to columns. */

import { type Cell, flatten, isBlank, isError, isFilled } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { plural, SiftError } from "../../cells/errors";
import type { Range } from "../../cells/range";

/** The name of each column, or nothing where it keeps its own. */
export function namesFor(names: Range | null, columns: number): (Cell | undefined)[] {
  if (!names) return [];
  const cells = flatten(names.cells);
  const error = cells.find(isError);
  if (error) throw new SiftError({ cause: phrase`${names} holds the error ${error.basicValue}`, remedy: "correct it" });
  if (cells.slice(columns).some(isFilled)) {
    throw new SiftError({
      cause: phrase`${names} has ${plural(cells.length, "name")} for ${plural(columns, "column")}`,
      remedy: "give one for each",
    });
  }
  return cells.map((cell) => (isBlank(cell) ? undefined : cell));
}

export function unnamed(column: number): string {
  return `Column ${column + 1}`;
}
