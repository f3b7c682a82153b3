import { hasContent, isError, type Row, widthOf } from "../../cells/cell";
import { plural, SiftError } from "../../cells/errors";
import { type KeyRules, keyText } from "../../cells/normalize";
import { findColumns } from "./columnNames";
import { headerRowOf, headsNumbers, holdsLabels } from "./headers";
import { defaultColumns, type DefaultKey } from "./keyed";
import { asList, rowsBelow, type TableRules } from "./read";
import { type Range, Table } from "./table";

export type PairRules = KeyRules & TableRules;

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
}

/** Single rows are lists when the other range is a single row or column too. */
export function asLists(a: Range, b: Range, on: Range | null, rules: TableRules): [Range, Range] {
  const isLine = ({ cells }: Range) => cells.length === 1 || widthOf(cells) === 1;
  return !on && isLine(a) && isLine(b) ? [asList(a, rules), asList(b, rules)] : [a, b];
}

export function readPair(ranges: readonly [Range, Range], on: Range | null, spec: PairSpec, rules: PairRules): Pair {
  if (on && on.cells.length > 2) {
    throw new SiftError(`${on.name} has ${on.cells.length} rows; give one row for both tables, or one row for each.`);
  }
  const found = ranges.map((range, side) =>
    on
      ? findColumns(on.cells[side] ?? on.cells[0], on.name, range, rules)
      : { indexes: defaultColumns(range, spec.defaultKey), named: false },
  );
  const keys = found.map(({ indexes }) => indexes);
  const headerRules = found.some(({ named }) => named) ? { headers: true } : rules;
  const headerRows = findHeaderRows(ranges, keys, spec, headerRules);

  if (!on && spec.alike && headerRows.every((row) => row >= 0)) {
    const partners = namesakes(ranges[0].cells[headerRows[0]], ranges[1].cells[headerRows[1]]);
    if (keys[0].every((key) => partners[key] >= 0)) keys[1] = keys[0].map((key) => partners[key]);
  }
  if (keys[0].length !== keys[1].length) {
    throw new SiftError(
      `The key is ${plural(keys[0].length, "column")} in ${ranges[0].name} but ${keys[1].length} in ${ranges[1].name}; name as many of each in on.`,
    );
  }

  const sideOf = (side: 0 | 1): Side => {
    const { cells } = ranges[side];
    const keep = (row: number) =>
      hasContent(cells[row]) && !(rules.skip && keys[side].some((key) => isError(cells[row][key])));
    return {
      table: new Table(ranges[side], headerRows[side], rowsBelow(headerRows[side], ranges[side], keep)),
      keys: keys[side],
    };
  };
  return [sideOf(0), sideOf(1)];
}

function findHeaderRows(
  ranges: readonly Range[],
  keys: (readonly number[])[],
  spec: PairSpec,
  rules: TableRules,
): number[] {
  const rowsBy = (test: typeof holdsLabels) =>
    ranges.map((range, side) => {
      const values = defaultColumns(range, "all").filter((column) => !keys[side].includes(column));
      const guess = (row: number) => values.length > 0 && test(range.cells, row, values);
      return headerRowOf([range.cells], rules, spec.added ? guess : undefined);
    });
  const rows = rowsBy(headsNumbers);
  // Once one table is known to have a header, the other's needs no number below it.
  return spec.added && rows.some((row) => row >= 0) ? rowsBy(holdsLabels) : rows;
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
