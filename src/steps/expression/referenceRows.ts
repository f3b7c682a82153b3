/** Decides which of a source's rows a reference takes. */

import { allExtraRows, hasContent } from "../../functions/forPane";
import type { Source } from "../table/source";
import type { Reference } from "./expression";

/** Which rows of its source a reference takes. */
export interface ReferenceRows {
  readonly first: number;
  readonly end: number;
  /** Totals, footers or repeated headers lie among them, which the range alone cannot leave out. The formula then reads it through TIDY. */
  readonly tidyOptions: string | null;
}

export function rowsOf({ columns: [{ source }], rows }: Reference): ReferenceRows {
  const { area, headerRow, extraRows, table, choices } = source;
  if (rows === "all") return { first: 0, end: area.rows, tidyOptions: null };
  const first = rows === "body" ? Math.min(headerRow + 1, area.rows - 1) : Math.max(0, headerRow);
  if (choices.keepsTotals) return { first, end: area.rows, tidyOptions: null };

  // A reference to an Excel table cannot stop short of its end.
  const end = extraRows.firstClosing < 0 || table ? area.rows : extraRows.firstClosing;
  const hasInnerExtras = allExtraRows(extraRows).some((row) => row < end);
  if (!hasInnerExtras || rows === "inPlace") return { first, end, tidyOptions: null };
  // TIDY gets the final total too, as one total is evidence for the others.
  return {
    first,
    end: Math.min(area.rows, end + 1),
    tidyOptions: first === headerRow ? "astyped" : "astyped, noheaders",
  };
}

export function countDataRows({ cells, headerRow, extraRows, choices }: Source): number {
  const { firstClosing } = extraRows;
  const end = choices.keepsTotals || firstClosing < 0 ? cells.length : firstClosing;
  const extra = new Set(choices.keepsTotals ? [] : allExtraRows(extraRows));
  return cells.filter((row, at) => at > headerRow && at < end && !extra.has(at) && hasContent(row)).length;
}

/** Which row of its source a reference's row is. */
export function sourceRowOf(reference: Reference, row: number): number | undefined {
  const { first, tidyOptions } = rowsOf(reference);
  if (!tidyOptions) return first + row;
  const { cells, extraRows } = reference.columns[0].source;
  const extra = new Set(allExtraRows(extraRows));
  return cells.flatMap((cellsOfRow, at) => (at >= first && !extra.has(at) && hasContent(cellsOfRow) ? [at] : []))[row];
}
