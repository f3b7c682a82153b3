/** Reads two ranges as two tables, each with its key columns. */

import { isError, type Row, widthOf } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { plural, SiftError } from "../../cells/errors";
import { type KeyOptions, keyText } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import type { TableOptions } from "../knowledge/options";
import { asList } from "./across";
import { findColumns } from "./columnNames";
import { findHeaderRowsOfPair, optionsForSide } from "./headersOfPair";
import { defaultColumns, type DefaultKey } from "./keyed";
import { filledRows, tableUnder } from "./read";
import type { Table } from "./table";

export type PairOptions = KeyOptions & TableOptions;

export interface Side {
  readonly table: Table;
  readonly keys: readonly number[];
}

export type Pair = readonly [Side, Side];

interface PairSpec {
  readonly defaultKey: DefaultKey;
  /** The tables have the same columns, so under headers the default key is found in the second by name. */
  readonly alike?: boolean;
  /** The columns besides the key are added up, so text above numbers is taken for a header. */
  readonly added?: boolean;
  /** The caller copes with keys of different widths. */
  readonly isKeyLoose?: boolean;
}

/** Single rows are lists when the other range is a single row or column too. */
export function asLists(a: Range, b: Range, on: Range | null, options: TableOptions): [Range, Range] {
  const isLine = ({ cells }: Range) => cells.length === 1 || widthOf(cells) === 1;
  if (on || !isLine(a) || !isLine(b)) return [a, b];
  // A row of several cells cannot be the header that goes with a single column.
  const listOf = (range: Range, other: Range, side: number) =>
    widthOf(other.cells) === 1 ? asList(range, {}) : asList(range, optionsForSide(options, side));
  return [listOf(a, b, 0), listOf(b, a, 1)];
}

export function readPair(
  ranges: readonly [Range, Range],
  on: Range | null,
  spec: PairSpec,
  options: PairOptions,
): Pair {
  if (on && on.cells.length > 2) {
    throw new SiftError({
      cause: phrase`${on} has ${on.cells.length} rows`,
      remedy: "give one row for both tables, or one row for each",
    });
  }
  const found = ranges.map((range, side) =>
    on
      ? findColumns(on.cells[side] ?? on.cells[0], on.name, range, optionsForSide(options, side))
      : { indexes: defaultColumns(range, spec.defaultKey), headerRow: -1 },
  );
  const keys = found.map(({ indexes }) => indexes);
  const headerRows = findHeaderRowsOfPair(ranges, found, options, spec.added);

  if (!on && spec.alike && headerRows.every((row) => row >= 0)) {
    const partners = namesakes(ranges[0].cells[headerRows[0]], ranges[1].cells[headerRows[1]]);
    if (keys[0].every((key) => partners[key] >= 0)) keys[1] = keys[0].map((key) => partners[key]);
  }
  if (keys[0].length !== keys[1].length && !spec.isKeyLoose) {
    throw new SiftError({
      cause: phrase`The key is ${plural(keys[0].length, "column")} in ${ranges[0]} but ${keys[1].length} in ${ranges[1]}`,
      remedy: "name as many of each in on",
    });
  }

  const [first, second] = ranges.map((range, side) => {
    const { cells } = range;
    const hasErrorKey = (row: number) => keys[side].some((key) => isError(cells[row][key]));
    return tableUnder(headerRows[side], range, options, filledRows([cells], options, hasErrorKey));
  });
  first.facing = [second];
  second.facing = [first];
  return [
    { table: first, keys: keys[0] },
    { table: second, keys: keys[1] },
  ];
}

/** For each name in `names`, where it stands in `others`, or -1. Repeated names pair in order. */
export function namesakes(names: Row, others: Row): number[] {
  const free: (string | null)[] = others.map((name) => keyText(name));
  return names.map((name) => {
    const partner = free.indexOf(keyText(name));
    if (partner >= 0) free[partner] = null;
    return partner;
  });
}

export function otherColumns({ table, keys }: Side): number[] {
  return defaultColumns(table.range, "all").filter((column) => !keys.includes(column));
}
