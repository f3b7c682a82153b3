/** Matches the columns of two tables, by name or by place. */

import { blanks, type Cell, isFilled, type Row } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { plural, SiftError } from "../../cells/errors";
import { pick } from "../../cells/indexes";
import { type Column, ListColumn } from "../column/column";
import { namesakes, otherColumns, type Pair } from "./pair";
import type { Table } from "./table";

/** For each of the first table's columns besides the key, the second's that has its name or else its place, or -1. */
export function partnerColumns([a, b]: Pair, byName: boolean): number[] {
  const [aColumns, bColumns] = [otherColumns(a), otherColumns(b)];
  const { header: aHeader } = a.table;
  const { header: bHeader } = b.table;
  const places =
    byName && aHeader && bHeader ? namesakes(pick(aHeader, aColumns), pick(bHeader, bColumns)) : [...aColumns.keys()];
  return places.map((place) => bColumns[place] ?? -1);
}

/** For tables of one layout, where each of the first's columns stands in the second. */
export function commonLayout(pair: Pair): number[] {
  const [a, b] = pair;
  const columns = otherColumns(a);
  if (a.table.width !== b.table.width || columns.length !== otherColumns(b).length) {
    throw new SiftError({
      cause: phrase`${a.table.range} has ${plural(a.table.width, "column")} and ${b.table.range} has ${b.table.width}, or their keys differ`,
      remedy: "select the same columns in both",
    });
  }
  const named = partnerColumns(pair, true);
  const partners = named.includes(-1) ? partnerColumns(pair, false) : named;
  const layout = new Array<number>(a.table.width);
  a.keys.forEach((key, at) => (layout[key] = b.keys[at]));
  columns.forEach((column, at) => (layout[column] = partners[at]));
  return layout;
}

/** A column of two tables put together: where it stands in each, or -1. */
export interface UnitedColumn {
  readonly first: number;
  readonly second: number;
}

/** Whether two tables both have a header, with a name in common. */
export function shareAName([a, b]: Pair): boolean {
  const [names, others] = [a.table.header, b.table.header];
  return (
    names !== null &&
    others !== null &&
    namesakes(names, others).some((partner, at) => partner >= 0 && isFilled(names[at]))
  );
}

/** The first table's columns, paired by key and then by name, and after them those that only the second has. */
export function unitedColumns(pair: Pair): UnitedColumn[] {
  const [a, b] = pair;
  const partners = partnerColumns(pair, true);
  const others = otherColumns(a);
  const united = a.table.range.cells[0].map((_, first) => ({
    first,
    second: a.keys.includes(first) ? b.keys[a.keys.indexOf(first)] : partners[others.indexOf(first)],
  }));
  const isUsed = (column: number) =>
    isFilled(b.table.column(column).heading) || b.table.column(column).cells.some(isFilled);
  const onlySecond = otherColumns(b).filter((column) => !partners.includes(column) && isUsed(column));
  return [...united, ...onlySecond.map((second) => ({ first: -1, second }))];
}

export function unitedRow(secondRow: Row, columns: readonly UnitedColumn[]): Cell[] {
  return columns.map(({ second }) => secondRow[second] ?? "");
}

export function unitedHeader(columns: readonly UnitedColumn[], first: Table, second: Table): Row | null {
  if (!first.header && !second.header) return null;
  return columns.map((column) => first.header?.[column.first] ?? second.header?.[column.second] ?? "");
}

/** A column that a table lacks, at -1, counts as blank. */
export function columnOrBlanks(table: Table, index: number): Column {
  return index < 0
    ? new ListColumn({ name: table.range.name }, blanks(table.rows.length), table.options)
    : table.column(index);
}
