/** Defines the table that a step works on. */

import { allExtraRows, type ExtraRows, findExtraRows, hasContent } from "../../functions/forPane";
import { type Area, firstCellOf } from "../../workbook/area";
import type { Cells, ExcelTable, Formats, Spill } from "../../workbook/workbook";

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
  /** The formula whose whole result the area is. */
  readonly spill: Spill | null;
  /** Which step of a chain gives these cells, if they are in no sheet. */
  readonly step: number | null;
  /** How many empty rows under plain cells a formula takes in too, for the rows to come. */
  readonly spareRows: number;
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
/** For a source that grew from a cell which says nothing of the column that the user has in mind. */
export const NO_COLUMN = { row: 0, column: -1 };

export function withChoices(source: Source, changes: SourceChoices): Source {
  const headerRow = changes.headerRow ?? source.headerRow;
  const extraRows = headerRow === source.headerRow ? source.extraRows : findExtraRows(source.cells, headerRow);
  return { ...source, headerRow, extraRows, choices: { ...source.choices, ...changes } };
}

/** A source of which nothing is known but its cells. */
export function bareSource(area: Area, cells: Cells, headerRow: number): Source {
  return {
    area,
    cells,
    formats: [],
    headerRow,
    extraRows: findExtraRows(cells, headerRow),
    table: null,
    spill: null,
    step: null,
    spareRows: 0,
    hasHiddenRows: false,
    is1904: false,
    withMoreData: null,
    choices: {},
  };
}

/** The result of a step has no cell in any sheet. */
export function cellOfSource({ area, step }: Source, row: number, column = 0): Area | undefined {
  return step === null ? { ...firstCellOf(area), top: area.top + row, left: area.left + column } : undefined;
}

/** What to call a source: its table, its sheet or its step. */
export function nameOfSource({ table, area }: Source): string {
  return table?.name ?? area.sheet;
}

/** With the empty rows that a formula takes in. */
export function reachOf({ area, spareRows }: Source): Area {
  return { ...area, rows: area.rows + spareRows };
}

const dataRows = new WeakMap<Source, readonly number[]>();

/** Which of a source's rows are records: those under its header, without blank ones, totals and footers. */
export function dataRowsOf(source: Source): readonly number[] {
  const known = dataRows.get(source);
  if (known) return known;
  const { cells, headerRow, extraRows, choices } = source;
  const extra = new Set(choices.keepsTotals ? [] : allExtraRows(extraRows));
  const rows = [...cells.keys()].filter((row) => row > headerRow && !extra.has(row) && hasContent(cells[row]));
  dataRows.set(source, rows);
  return rows;
}
