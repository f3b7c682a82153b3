/** Pieces of plans that several wizards share. */

import { GENERAL } from "../../workbook/formats";
import { inRow, type Reference } from "../expression/expression";
import type { ResultShape } from "../plan/plan";
import { type Column, hasHeader } from "../table/columns";

export function formatsOf(columns: readonly Column[]): string[] {
  return columns.map(({ format }) => format);
}

/** A format that all the columns share, or none. */
export function commonFormat(formats: readonly string[]): string {
  return new Set(formats).size === 1 ? formats[0] : GENERAL;
}

/** The shape of a result that is rows of these columns. */
export function sameColumns(columns: readonly Column[]): ResultShape {
  return {
    hasHeader: hasHeader(columns),
    formats: formatsOf(columns),
    headerFormats: columns.map(({ headerFormat }) => headerFormat),
  };
}

/** The option headers, unless naming a column says it already. */
export function headersOption(columns: readonly Column[], named: readonly Column[] = []): string | false {
  return hasHeader(columns) && !named.some(({ reference }) => typeof reference === "string") && "headers";
}

/** As `headersOption`, for a function that might take a first row for a header if it were not told. */
export function headersOrNot(columns: readonly Column[], named: readonly Column[] = []): string | false {
  return hasHeader(columns) ? headersOption(columns, named) : "noheaders";
}

/** Two tables as a function takes them, with their headers only if both have one, and the columns that they meet on. */
export function bothTables(
  first: readonly Column[],
  second: readonly Column[],
  keys: readonly (readonly Column[])[] = [],
) {
  const headers = hasHeader(first) && hasHeader(second);
  const tables = [first, second];
  const lists = keys.map((list, side) =>
    list.map((column) =>
      headers && typeof column.reference === "string" ? column.reference : tables[side].indexOf(column) + 1,
    ),
  );
  const isOneList = JSON.stringify(lists[0]) === JSON.stringify(lists[1]);
  const on = isOneList ? lists[0] && inRow(lists[0]) : lists;
  return {
    headers,
    args: [...tables.map((columns): Reference => ({ columns, rows: headers ? undefined : "body" })), on ?? null],
    headersOption: headers && !lists.flat().some((name) => typeof name === "string") && "headers",
  };
}

export function checkSameCount(first: readonly Column[], second: readonly Column[]): void {
  if (first.length !== second.length) throw new Error("Choose as many matching columns in one table as in the other.");
}

export function placesOf(wanted: readonly (Column | null)[], columns: readonly Column[]): number[] {
  return columns.flatMap((column, at) => (wanted.includes(column) ? [at] : []));
}

/** As in "Region, Product and Day". */
export function inWords(items: readonly (Column | string)[], type: Intl.ListFormatType = "conjunction"): string {
  return new Intl.ListFormat("en-GB", { type }).format(
    items.map((item) => (typeof item === "string" ? item : item.label)),
  );
}

export function requireHeader(columns: readonly Column[]): void {
  if (!hasHeader(columns)) throw new Error("This needs a header. Choose the header row under More options.");
}
