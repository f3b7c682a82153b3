/** Decides which columns of a text file or a paste become real numbers and dates. */

import type { Grid } from "../../cells/cell";
import { anyHolds, type Rule } from "../../cells/rule";
import type { Task } from "../../cells/task";
import type { Column } from "../column/column";
import { type Dates, findDates } from "../column/dates/readDates";
import type { ColumnKind } from "../column/kinds/columnKind";
import { readRealValues, type RealValues } from "../column/kinds/realValues";
import { weighNumbers } from "../column/numbers/readNumbers";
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
  /** Some were typed as $1.2M is, with a letter that is now part of the number. */
  readonly hasMultiples: boolean;
}

export interface CertainValues {
  readonly headerRow: number;
  /** Null for a column that stays text, and "doubtful" for one that does because it can be read in two ways. */
  readonly columns: readonly (CertainColumn | "doubtful" | null)[];
}

interface ReadColumn {
  readonly column: Column;
  readonly kind: ColumnKind;
  readonly dates: Dates | null;
}

/** TIDY's rules hold here too. These stop more, as an opened file keeps no typed cells to go back to. */
const FILE_RULES: readonly Rule<ReadColumn>[] = [
  {
    // A month is not its first day.
    rule: "partial dates",
    looksFor: ({ dates }) => dates !== null && dates.uses.some(({ meaning }) => meaning.form !== "day"),
  },
  {
    // 1:30 may be hours or minutes.
    rule: "short durations",
    looksFor: ({ column, kind }) =>
      kind === "duration" && textsIn(column).some((text) => /\d/.test(text) && !/:.*:/.test(text)),
  },
];

/** A column is converted whole or not at all, as its typed cells are evidence for each other. */
export function* readCertainValues(cells: Grid, options: ReadingOptions): Task<CertainValues> {
  const headerRow = findLikelyHeaderRow(cells, options);
  const table = tableUnder(headerRow, { name: "data", cells }, options, filledRows([cells]));
  const reads: RealValues[] = [];
  for (const column of table.columns()) reads.push(yield* readRealValues(column));
  const numberColumns = table.columns().filter(({ index }) => reads[index].kind === "number");
  const isMarkKnown = numberColumns.some((column) => numberTextsIn(column, reads[column.index]).some(showsDecimalMark));

  const columns: (CertainColumn | "doubtful" | null)[] = [];
  for (const column of table.columns()) {
    const { kind, values, doubt, unsettledRows, otherCurrencyRows } = reads[column.index];
    const isGuessed =
      kind === "number" && !isMarkKnown && numberTextsIn(column, reads[column.index]).some(dependsOnDecimalMark);
    const hasMultiples =
      kind === "number" && (yield* weighNumbers(column)).amounts.some(({ meaning }) => meaning.power > 0);
    const dates = kind === "date" ? yield* findDates(column) : null;
    if (!values || otherCurrencyRows.length > 0 || anyHolds(FILE_RULES, { column, kind, dates })) columns.push(null);
    else if (doubt || unsettledRows.length > 0 || isGuessed) columns.push("doubtful");
    else columns.push({ kind: kind as CertainColumn["kind"], values: byRowOfCells(values, table), hasMultiples });
    yield;
  }
  return { headerRow, columns };
}

function textsIn(column: Column): string[] {
  return column.cells.filter((cell) => typeof cell === "string");
}

function numberTextsIn(column: Column, { values }: RealValues): string[] {
  return column.cells.filter(
    (cell, row): cell is string => typeof cell === "string" && !Number.isNaN(values?.[row] ?? NaN),
  );
}

function showsDecimalMark(text: string): boolean {
  const number = /[.,]/.test(text) ? scanNumber(text) : null;
  return number !== null && Number.isNaN(number.point) !== Number.isNaN(number.comma);
}

function dependsOnDecimalMark(text: string): boolean {
  const number = /[.,]/.test(text) ? scanNumber(text) : null;
  return number !== null && Number.isNaN(number.point) === Number.isNaN(number.comma) && number.point !== number.comma;
}

function byRowOfCells(values: Float64Array, { range, kept }: Table): Float64Array {
  const spread = new Float64Array(range.cells.length).fill(NaN);
  for (let row = 0; row < values.length; row++) spread[kept.sourceOf(row)] = values[row];
  return spread;
}
