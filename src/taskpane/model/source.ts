import { findLikelyHeaderRow, hasContent, isBlank, LIMITS, profileColumns } from "../../functions/forPane";
import { type Area, firstCellOf, overlap, rightOf } from "../workbook/area";
import { type Job, readInBlocks } from "../workbook/blocks";
import { Problem } from "../workbook/problems";
import type { Cells, ExcelTable, Formats, Workbook } from "../workbook/workbook";
import { anySheetShows1904Dates, shows1904Dates } from "./dateSystem";

/** The data that a wizard works on. */
export interface Source {
  readonly area: Area;
  readonly cells: Cells;
  /** Of the first rows only. */
  readonly formats: Formats;
  /** Which of the area's rows is the header, or -1. Rows above it are titles. */
  readonly headerRow: number;
  /** The table whose rows the area spans. */
  readonly table: ExcelTable | null;
  readonly hasHiddenRows: boolean;
  /** Whether the workbook counts days from 1904, as far as can be told. */
  readonly is1904: boolean;
}

export const SAMPLE_ROWS = 200;
const FORMAT_ROWS = 30;

/** One cell grows to its table, and whole columns shrink to what is used. */
export async function loadSource(workbook: Workbook, selected: Area, job: Job): Promise<Source> {
  const table = await workbook.tableAt(selected);
  const isOneCell = selected.rows * selected.columns === 1;
  const wanted = isOneCell ? (table?.area ?? (await workbook.regionAround(selected))) : selected;
  const used = overlap(wanted, await workbook.usedArea(wanted.sheet));
  if (!used) throw new Problem("nothingSelected");
  const inTable = table && tableColumns(wanted, table);
  const area = inTable ?? used;
  if (area.rows * area.columns > LIMITS.inputCells) throw new Problem("tooManyCells");

  const cells = await readInBlocks(workbook, area, job);
  if (!cells.some(hasContent)) throw new Problem("nothingSelected");
  const headerRow = inTable ? (table.hasHeader ? 0 : -1) : findLikelyHeaderRow(cells, {});
  const hasDates = () => profileColumns(cells, headerRow).some(({ kind }) => kind === "date");
  return {
    area,
    cells,
    formats: await workbook.readFormats({ ...area, rows: Math.min(area.rows, FORMAT_ROWS) }),
    headerRow,
    table: inTable ? table : null,
    hasHiddenRows: await workbook.hasHiddenRows(area),
    is1904: (await shows1904Dates(workbook, area)) ?? (hasDates() && (await anySheetShows1904Dates(workbook))),
  };
}

/** Those columns of a table, header included, if the selection has all their data and nothing beside them. */
function tableColumns(selected: Area, { area, hasHeader }: ExcelTable): Area | null {
  const spansRows =
    selected.top <= area.top + (hasHeader ? 1 : 0) && selected.top + selected.rows >= area.top + area.rows;
  const isWithin = selected.left >= area.left && rightOf(selected) <= rightOf(area);
  return spansRows && isWithin ? { ...area, left: selected.left, columns: selected.columns } : null;
}

/** The next block of data to the right of a source: a first guess at the table to compare it with. */
export async function neighbourOf(workbook: Workbook, { area, headerRow }: Source): Promise<Area | null> {
  const left = rightOf(area);
  const strip = overlap(
    { ...area, top: area.top + Math.max(0, headerRow), rows: 1, left, columns: LIMITS.columns },
    await workbook.usedArea(area.sheet),
  );
  const across = strip ? (await workbook.read(strip))[0].findIndex((cell) => !isBlank(cell)) : -1;
  return strip && across > 0 ? { ...firstCellOf(strip), left: strip.left + across } : null;
}
