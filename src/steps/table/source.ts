/** Defines the table that a step works on. */

import { type ExtraRows, findExtraRows } from "../../functions/forPane";
import { type Area, firstCellOf } from "../../workbook/area";
import type { Cells, ExcelTable, Formats } from "../../workbook/workbook";

/** The data that a wizard works on. */
export interface Source {
  readonly area: Area;
  readonly cells: Cells;
  /** Of the first rows only. */
  readonly formats: Formats;
  /** Which of the area's rows is the header, or -1. Rows above it are titles. */
  readonly headerRow: number;
  readonly extraRows: ExtraRows;
  /** The table whose rows the area spans. */
  readonly table: ExcelTable | null;
  readonly hasHiddenRows: boolean;
  /** Whether the workbook counts days from 1904, as far as can be told. */
  readonly is1904: boolean;
  /** The area with the like rows that lie above or below it, if there are any. */
  readonly withMoreData: Area | null;
  readonly choices: SourceChoices;
}

/** What the user has said of a source, which holds when its cells change. */
export interface SourceChoices {
  /** The one cell that the source grew from, counted from its top left. Without one, its rows were chosen. */
  readonly selected?: { readonly row: number; readonly column: number };
  readonly headerRow?: number;
  readonly keepsTotals?: boolean;
}

export const SAMPLE_ROWS = 200;

export function withChoices(source: Source, changes: SourceChoices): Source {
  const headerRow = changes.headerRow ?? source.headerRow;
  const extraRows = headerRow === source.headerRow ? source.extraRows : findExtraRows(source.cells, headerRow);
  return { ...source, headerRow, extraRows, choices: { ...source.choices, ...changes } };
}

export function cellOfSource({ area }: Source, row: number, column = 0): Area {
  return { ...firstCellOf(area), top: area.top + row, left: area.left + column };
}
