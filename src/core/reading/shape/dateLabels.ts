/** Finds the headers, titles and total labels in a column of dates. */

import { textOf } from "../../cells/cell";
import { keyText } from "../../cells/normalize";
import { cellKindOf } from "../column/cellKind";
import type { Column } from "../column/column";
import type { Dates } from "../column/dates/readDates";
import type { TableOptions } from "../knowledge/options";
import { isTotalLabel } from "../knowledge/totalLabels";
import { findHeaderRow } from "./headerRow";

const TOP_ROWS = 200;

/**
 * Tells the labels in a column of dates from cells that are wrong: the header and titles over the dates, their
 * repeats, and the label of a total row.
 */
export function labelTestFor(
  column: Column,
  { serials, unreadableRows }: Dates,
  options: TableOptions,
): (row: number) => boolean {
  const shapedLikeDates = new Set(unreadableRows);
  const isText = (row: number) => cellKindOf(column.at(row)) === "text" && !shapedLikeDates.has(row);
  const firstDate = serials.findIndex((serial) => !Number.isNaN(serial));
  if (firstDate < 0) return () => false;

  const top = Array.from({ length: Math.min(column.length, TOP_ROWS) }, (_, row) => [column.at(row)]);
  const end = options.headers || options.noheaders ? 0 : Math.max(firstDate, findHeaderRow([top], options) + 1);
  const headings = new Set([column.heading, ...top.slice(0, end).flat()].map((cell) => keyText(cell)));
  return (row) => {
    const cell = column.at(row);
    return isText(row) && (row < end || headings.has(keyText(cell)) || isTotalLabel(textOf(cell)));
  };
}
