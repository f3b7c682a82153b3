/** Loads the data that a wizard works on. */

import {
  findingExtraRows,
  findLikelyHeaderRow,
  hasContent,
  isError,
  LIMITS,
  nextTurn,
  profileColumns,
  schedule,
} from "../../functions/forPane";
import { NO_COLUMN, type Source, type SourceChoices, withChoices } from "../../steps/table/source";
import { type Area, around, bottomOf, contains, firstCellOf, overlap, rightOf } from "../../workbook/area";
import { type Job, readInBlocks } from "../../workbook/blocks";
import { Problem } from "../../workbook/problems";
import type { Cells, CellValue, ExcelTable, Spill, Workbook } from "../../workbook/workbook";
import { anySheetShows1904Dates, shows1904Dates } from "./dateSystem";
import { withLikeRows } from "./moreData";
import { spareRowsUnder } from "./room";
import { blockAt } from "./selectedBlock";

const FORMAT_ROWS = 60;

/** One cell grows to its table, and whole columns shrink to what is used. */
export async function loadSource(workbook: Workbook, selection: Area, job: Job): Promise<Source> {
  if (selection.rows * selection.columns > 1) return loadArea(workbook, selection, {}, job);
  const area = await blockAt(workbook, selection);
  const selected = { row: selection.top - area.top, column: selection.left - area.left };
  const source = await loadArea(workbook, area, { selected }, job);
  // A title is above no column in particular.
  return selected.row < Math.max(0, source.headerRow) ? withChoices(source, { selected: NO_COLUMN }) : source;
}

/** Reads a source again where it is now, with the rows that have been added at its ends. Gives the same one if nothing differs. */
export async function reloadSource(workbook: Workbook, source: Source, now: Area, job: Job): Promise<Source> {
  const table = source.table && (await workbook.tableNamed(source.table.name));
  let area = table ? { ...now, top: table.area.top, rows: table.area.rows } : now;
  const spill = source.spill && (await workbook.spillAt(firstCellOf(now)));
  if (spill) {
    area = spill.area;
  } else if (!table && (source.choices.selected || source.spareRows > 0)) {
    for (const top of source.choices.selected ? [now.top, bottomOf(now) - 1] : [bottomOf(now) - 1]) {
      const region = await workbook.regionAround({ ...firstCellOf(now), top });
      const grown = around(area, { ...region, left: now.left, columns: now.columns });
      area = source.choices.selected ? grown : { ...now, rows: bottomOf(grown) - now.top };
    }
    // The formula would take in whatever has been typed in its spare rows.
    area = around(area, { ...now, rows: now.rows + source.spareRows });
  }
  const fresh = await loadArea(workbook, area, source.choices, job, source);
  return isSame(source, fresh) ? source : fresh;
}

/** What is known of an `earlier` source is not worked out again if its cells are still the same. */
export async function loadArea(
  workbook: Workbook,
  wanted: Area,
  choices: SourceChoices,
  job: Job,
  earlier?: Source,
): Promise<Source> {
  const table = await workbook.tableAt(wanted);
  const sheetArea = await workbook.usedArea(wanted.sheet);
  const used = overlap(wanted, sheetArea);
  if (!used || !sheetArea) throw new Problem("nothingSelected");
  const inTable = table && tableColumns(wanted, table);
  const whole = inTable ?? used;
  if (whole.rows * whole.columns > LIMITS.inputCells) throw new Problem("tooManyCells");

  const read = await readInBlocks(workbook, whole, job);
  if (!read.some(hasContent)) throw new Problem("nothingSelected");
  const filled = inTable ? read : withoutEmptyEnd(read);
  const cells = earlier && areSameCells(earlier.cells, filled) ? earlier.cells : filled;
  const area = { ...whole, rows: cells.length };
  const spill = inTable ? null : await spillFilling(workbook, wanted, area);
  const isPlain = !inTable && !spill;
  const tableHeaderRow = table?.hasHeader ? 0 : -1;
  const headerRow = Math.min(
    cells.length - 1,
    choices.headerRow ?? (inTable ? tableHeaderRow : findLikelyHeaderRow(cells, {})),
  );
  const isKnown = cells === earlier?.cells && headerRow === earlier.headerRow;
  const extraRows = isKnown ? earlier.extraRows : await schedule(findingExtraRows(cells, headerRow), undefined);
  await nextTurn();
  const hasDates = () => profileColumns(cells, headerRow).some(({ kind }) => kind === "date");
  return {
    area,
    cells,
    formats: await workbook.readFormats({ ...area, rows: Math.min(area.rows, FORMAT_ROWS) }),
    headerRow,
    extraRows,
    table: inTable ? table : null,
    spill,
    step: null,
    spareRows: isPlain ? await spareRowsUnder(workbook, area) : 0,
    hasHiddenRows: await workbook.hasHiddenRows(area),
    is1904: (await shows1904Dates(workbook, area)) ?? (hasDates() && (await anySheetShows1904Dates(workbook))),
    withMoreData: isPlain ? await withLikeRows(workbook, area, sheetArea) : null,
    choices,
  };
}

function withoutEmptyEnd(cells: Cells): Cells {
  let end = cells.length;
  while (!hasContent(cells[end - 1])) end--;
  return cells.slice(0, end);
}

/** The formula whose whole result was `wanted`, and is all that the `filled` area holds. */
async function spillFilling(workbook: Workbook, wanted: Area, filled: Area): Promise<Spill | null> {
  const spill = await workbook.spillAt(firstCellOf(filled)).catch(() => null);
  if (!spill || spill.area.rows * spill.area.columns === 1) return null;
  return contains(wanted, spill.area) && contains(spill.area, filled) ? spill : null;
}

/** Those columns of a table, header included, if the selection has all their data and nothing beside them. */
function tableColumns(selected: Area, { area, hasHeader }: ExcelTable): Area | null {
  const spansRows = selected.top <= area.top + (hasHeader ? 1 : 0) && bottomOf(selected) >= bottomOf(area);
  const isWithin = selected.left >= area.left && rightOf(selected) <= rightOf(area);
  return spansRows && isWithin ? { ...area, left: selected.left, columns: selected.columns } : null;
}

function isSame(a: Source, b: Source): boolean {
  const allButCells = (source: Source) => JSON.stringify({ ...source, cells: null });
  return a.cells === b.cells && allButCells(a) === allButCells(b);
}

function areSameCells(a: Cells, b: Cells): boolean {
  const isSameCell = (x: CellValue, y: CellValue) =>
    x === y || (isError(x) && isError(y) && x.basicValue === y.basicValue);
  return (
    a.length === b.length &&
    a[0].length === b[0].length &&
    a.every((row, down) => row.every((cell, across) => isSameCell(cell, b[down][across])))
  );
}
