/** Decides which columns of a text file or a paste become real numbers and dates. */

import type { Grid } from "../../cells/cell";
import type { Task } from "../../cells/task";
import type { Column } from "../column/column";
import { findDates } from "../column/dates/readDates";
import type { ColumnKind } from "../column/kinds/columnKind";
import { readRealValues, type RealValues } from "../column/kinds/realValues";
import type { ReadingOptions } from "../knowledge/options";
import { scanNumber } from "../numbers/numberText";
import { findLikelyHeaderRow } from "../shape/headerRow";
import { filledRows, tableUnder } from "../table/read";
import type { Table } from "../table/table";

/** What is certain of the cells of a column of text, as it comes from a file or the clipboard. */
export interface CertainColumn {
  readonly kind: "number" | "date" | "duration";
  /** By row of the cells; NaN for a cell that stays text. */
  readonly values: Float64Array;
}

export interface CertainValues {
  readonly headerRow: number;
  /** Null for a column that stays text, and "doubtful" for one that does because it can be read in two ways. */
  readonly columns: readonly (CertainColumn | "doubtful" | null)[];
}

/** A column is converted whole or not at all, as its typed cells are evidence for each other. */
export function* readCertainValues(cells: Grid, options: ReadingOptions): Task<CertainValues> {
  const headerRow = findLikelyHeaderRow(cells, options);
  const table = tableUnder(headerRow, { name: "data", cells }, options, filledRows([cells]));
  const reads: RealValues[] = [];
  for (const column of table.columns()) reads.push(yield* readRealValues(column));
  const numberColumns = table.columns().filter(({ index }) => reads[index].kind === "number");
  const isMarkKnown = numberColumns.some((column) => textsIn(column).some(showsDecimalMark));

  const columns: (CertainColumn | "doubtful" | null)[] = [];
  for (const column of table.columns()) {
    const { kind, values, doubt, unsettledRows, otherCurrencyRows } = reads[column.index];
    const isGuessed = kind === "number" && !isMarkKnown && textsIn(column).some(dependsOnDecimalMark);
    if (!values || otherCurrencyRows.length > 0 || !(yield* losesNothing(column, kind))) columns.push(null);
    else if (doubt || unsettledRows.length > 0 || isGuessed) columns.push("doubtful");
    else columns.push({ kind: kind as CertainColumn["kind"], values: byRowOfCells(values, table) });
    yield;
  }
  return { headerRow, columns };
}

function textsIn(column: Column): string[] {
  return column.cells.filter((cell) => typeof cell === "string");
}

function showsDecimalMark(text: string): boolean {
  const number = /[.,]/.test(text) ? scanNumber(text) : null;
  return number !== null && Number.isNaN(number.point) !== Number.isNaN(number.comma);
}

function dependsOnDecimalMark(text: string): boolean {
  const number = /[.,]/.test(text) ? scanNumber(text) : null;
  return number !== null && Number.isNaN(number.point) === Number.isNaN(number.comma) && number.point !== number.comma;
}

/** A month is not its first day, 1:30 may be hours or minutes, and 1.10 and 41E2 may be names. */
function* losesNothing(column: Column, kind: ColumnKind): Task<boolean> {
  const texts = textsIn(column);
  if (kind === "date") return (yield* findDates(column))?.uses.every(({ meaning }) => meaning.form === "day") ?? false;
  if (kind === "duration") return texts.every((text) => !/\d/.test(text) || /:.*:/.test(text));
  if (texts.some((text) => /^\s*\d+e\d+\s*$/i.test(text))) return false;
  const decimals = new Set(texts.filter((text) => /^\d+\.\d\d?$/.test(text)));
  return ![...decimals].some((text) => /\.[1-9]$/.test(text) && decimals.has(`${text}0`));
}

function byRowOfCells(values: Float64Array, { range, kept }: Table): Float64Array {
  const spread = new Float64Array(range.cells.length).fill(NaN);
  for (let row = 0; row < values.length; row++) spread[kept.sourceOf(row)] = values[row];
  return spread;
}
