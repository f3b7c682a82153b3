/** Decides how a reference gets at its cells: which rows of its source, and through which functions. */

import { allExtraRows } from "../../functions/forPane";
import { dataRowsOf } from "../table/source";
import type { Reference } from "./expression";

export interface Access {
  /** The first of the source's rows that it takes. */
  readonly first: number;
  /** Totals, footers or repeated headers lie among them, which only TIDY can leave out. */
  readonly tidyOptions: string | null;
  /** The columns are taken from the whole table by PICKCOLS, with these options. */
  readonly pickOptions: string | null;
}

export function accessOf(reference: Reference): Access {
  const { columns, rows } = reference;
  const { area, headerRow, extraRows, choices, spill, step } = columns[0].source;
  const isHeaded = headerRow >= 0;
  const takesEveryRow = rows === "all" || rows === "inPlace" || rows === "closed";
  const isTidied = !takesEveryRow && !choices.keepsTotals && allExtraRows(extraRows).length > 0;
  // A spill or a step has no address for a part of it.
  const isNamed = spill !== null || step !== null;
  const dropsHeader = rows === "values" || (rows === "body" && isHeaded);
  const isPicked = rows === "values" || ((isTidied || isNamed) && (dropsHeader || !isWhole(reference)));

  let first = Math.max(0, headerRow);
  if (rows === "all" || isNamed) first = 0;
  else if (rows === "body" && !isPicked) first = Math.min(headerRow + 1, area.rows - 1);
  const options = (...words: (string | false | undefined)[]) =>
    [...words, !isHeaded && "noheaders"].filter(Boolean).join(", ");
  return {
    first,
    tidyOptions: isTidied ? options("astyped") : null,
    pickOptions: isPicked ? options(dropsHeader && "values", choices.keepsTotals && "allrows") : null,
  };
}

export function isWhole({ columns }: Reference): boolean {
  return columns.length === columns[0].source.area.columns && columns.every(({ index }, at) => index === at);
}

/** For each of a reference's rows, which row of its source that is. */
export function sourceRowsOf(reference: Reference): readonly number[] {
  const { source } = reference.columns[0];
  const { first, tidyOptions, pickOptions } = accessOf(reference);
  if (tidyOptions === null && pickOptions === null) return [...source.cells.keys()].slice(first);
  const hasHeader = source.headerRow >= 0 && !pickOptions?.includes("values");
  return hasHeader ? [source.headerRow, ...dataRowsOf(source)] : dataRowsOf(source);
}
