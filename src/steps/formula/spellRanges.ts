/** Spells where a source's cells are, in the way that follows them as they grow. */

import { textOf } from "../../functions/forPane";
import { addressOf, type Area, firstCellOf, fullAddressOf, overlap } from "../../workbook/area";
import type { Reference } from "../expression/expression";
import { accessOf } from "../expression/referenceRows";
import type { Column } from "../table/columns";
import { reachOf, type Source } from "../table/source";

/** Where a formula will stand. */
export interface Spelling {
  /** Null for a new sheet. */
  readonly sheet: string | null;
  /** The host may hand a function 0 for an empty cell, and may lack HSTACK. */
  readonly isLimited: boolean;
  /** The cells that the result will fill, which no range may reach into. */
  readonly result?: Area;
  /** What the result of each earlier step is called, if not step_1 and so on. */
  readonly stepNames?: readonly string[];
}

export function stepName(step: number): string {
  return `step_${step + 1}`;
}

/** Neighbouring `columns` of a reference's source, from its row `first`. */
export function spellRange(reference: Reference, columns: readonly Column[], spelling: Spelling): string {
  const { source, index } = columns[0];
  const addressIn = (area: Area) => (area.sheet === spelling.sheet ? addressOf(area) : fullAddressOf(area));
  if (source.step !== null) return spelling.stepNames?.[source.step] ?? stepName(source.step);
  if (source.spill) return `${addressIn(firstCellOf(source.area))}#`;

  const { first } = accessOf(reference);
  const { top, left, sheet } = source.area;
  const end = reference.rows === "closed" ? source.area.rows : rowsShortOf(spelling.result, source);
  const area = { sheet, top: top + first, left: left + index, rows: end - first, columns: columns.length };
  const range = spellTableColumns(columns, first) ?? addressIn(area);
  return spelling.isLimited ? `IF(${range}="","",${range})` : range;
}

/** A source's rows and spare rows, but for those where a result is put. */
function rowsShortOf(result: Area | undefined, source: Source): number {
  const reach = reachOf(source);
  const covered = overlap(reach, result ?? null);
  return covered ? Math.max(source.area.rows, covered.top - reach.top) : reach.rows;
}

/** Cuts a list of columns where the next is not the neighbour in the sheet. */
export function runsOf(columns: readonly Column[]): Column[][] {
  const runs: Column[][] = [];
  columns.forEach((column, at) => {
    if (at > 0 && column.index === columns[at - 1].index + 1) runs[runs.length - 1].push(column);
    else runs.push([column]);
  });
  return runs;
}

/** Not [#All], which would take in a total row that is switched on later. */
function spellTableColumns(columns: readonly Column[], first: number): string | null {
  const { table, headerRow, cells } = columns[0].source;
  if (!table) return null;
  const isAll = columns.length === table.area.columns;
  if (!table.hasHeader) return headerRow < 0 && isAll ? table.name : null;
  if (headerRow !== 0) return null;
  const nameOf = ({ index }: Column) => `[${textOf(cells[0][index]).replace(/[[\]#'@]/g, "'$&")}]`;
  const ends = columns.length === 1 ? columns : [columns[0], columns[columns.length - 1]];
  const specifiers = first > 0 ? ["[#Data]"] : ["[#Headers]", "[#Data]"];
  if (!isAll) specifiers.push(ends.map(nameOf).join(":"));
  return specifiers.length === 1 ? table.name : `${table.name}[${specifiers.join(",")}]`;
}
