import { textOf } from "../../cells/cell";
import { keyText } from "../../cells/normalize";
import type { Column } from "../column";
import { lookOf } from "../kinds/look";
import { isTotalLabel } from "../knowledge/labels";
import type { TableRules } from "../rules";
import { findHeaderRow } from "../shape/headerRow";
import type { Dates } from "./readDates";

const TOP_ROWS = 200;

/**
 * Tells the labels in a column of dates from cells that are wrong: the header and titles over the dates, their
 * repeats, and the label of a total row.
 */
export function labelTestFor(
  column: Column,
  { serials, unreadableRows }: Dates,
  rules: TableRules,
): (row: number) => boolean {
  const shapedLikeDates = new Set(unreadableRows);
  const isText = (row: number) => lookOf(column.at(row)) === "text" && !shapedLikeDates.has(row);
  const firstDate = serials.findIndex((serial) => !Number.isNaN(serial));
  if (firstDate < 0) return () => false;

  const top = Array.from({ length: Math.min(column.length, TOP_ROWS) }, (_, row) => [column.at(row)]);
  const end = rules.headers || rules.noheaders ? 0 : Math.max(firstDate, findHeaderRow([top], rules) + 1);
  const headings = new Set([column.heading, ...top.slice(0, end).flat()].map((cell) => keyText(cell)));
  return (row) => {
    const cell = column.at(row);
    return isText(row) && (row < end || headings.has(keyText(cell)) || isTotalLabel(textOf(cell)));
  };
}
