/** DIFFBY: what was changed, removed and added between two tables. */

import { type Cell, cellIn, type CellList, isError, isUsable, type Row, valueOf } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import { pick } from "../../cells/indexes";
import { checkResultSize } from "../../cells/limits";
import { sumOfTwo } from "../../cells/precision";
import type { Range } from "../../cells/range";
import { forEachIndex, mapIndexes, type Task } from "../../cells/task";
import { KeyEncoder } from "../../engine/keys/encoder";
import { membersOf } from "../../engine/keys/groups";
import { encodePair } from "../../engine/keys/keys";
import type { Column } from "../../reading/column/column";
import type { KeyCells } from "../../reading/column/comparing/keyCells";
import { readKeyCells } from "../../reading/column/comparing/readKeyCells";
import { refuseIfInDoubt } from "../../reading/column/doubt";
import { readAskedValues } from "../../reading/column/kinds/askedValues";
import type { RealValues } from "../../reading/column/kinds/realValues";
import { areOneCurrency, currenciesOf } from "../../reading/column/numbers/currencyClashes";
import { weighNumbers } from "../../reading/column/numbers/readNumbers";
import { agreedCurrency } from "../../reading/knowledge/currencies";
import { otherColumns, type Pair, type PairOptions, readPair } from "../../reading/table/pair";
import { columnOrBlanks, partnerColumns } from "../../reading/table/pairedColumns";
import type { Result } from "../../reading/table/table";

type DiffOptions = PairOptions & { readonly shared?: boolean; readonly within?: number; readonly values?: boolean };

/** A column to compare; -1 on the side that lacks it, where it counts as blank. */
interface Compared {
  readonly label: Cell;
  readonly before: number;
  readonly after: number;
}

/** Whether a row of the earlier table differs in one column from a row of the later. */
type CellComparison = (before: number, after: number) => boolean;

/** In place of the row that one table lacks, or of the column where a change is to a whole row. */
const NONE = -1;

export function* diffBy(beforeRange: Range, afterRange: Range, on: Range | null, options: DiffOptions): Task<Result> {
  const pair = readPair([beforeRange, afterRange], on, { defaultKey: "first", alike: true }, options);
  const [before, after] = pair;
  const columns = comparedColumns(pair);
  const { partners, isPaired } = yield* pairRows(pair, options);

  const differs: CellComparison[] = [];
  for (const column of columns) differs.push(yield* comparisonOf(pair, column, options));
  // Each change is noted as two rows and a column, and the count checked, before any row of the result is built.
  const changes: number[] = [];
  const width = before.keys.length + 4;
  function noteChanges(row: number, partner: number): void {
    const isLone = row === NONE || partner === NONE;
    if (isLone && options.shared) return;
    const noted = changes.length;
    for (let at = 0; at < columns.length && (options.values || !isLone); at++) {
      const isListed = isLone
        ? cellsOf(row, partner, at).some((cell) => isUsable(cell, options))
        : differs[at](row, partner);
      if (isListed) changes.push(row, partner, at);
    }
    if (isLone && changes.length === noted) changes.push(row, partner, NONE);
    checkResultSize(changes.length / 3, width);
  }
  function cellsOf(row: number, partner: number, at: number): Row {
    if (at === NONE) return ["", ""];
    const old = row === NONE ? "" : before.table.rows[row][columns[at].before];
    const now = partner === NONE ? "" : after.table.rows[partner][columns[at].after];
    return [old ?? "", now ?? ""];
  }
  yield* forEachIndex(partners.length, (row) => noteChanges(row, partners[row]));
  yield* forEachIndex(isPaired.length, (row) => {
    if (!isPaired[row]) noteChanges(NONE, row);
  });

  const rows = yield* mapIndexes<Row>(changes.length / 3, (change) => {
    const [row, partner, at] = [changes[3 * change], changes[3 * change + 1], changes[3 * change + 2]];
    const details = [at === NONE ? "" : columns[at].label, ...cellsOf(row, partner, at)];
    if (row === NONE) return pick(after.table.rows[partner], after.keys).concat("added", details);
    return pick(before.table.rows[row], before.keys).concat(partner === NONE ? "removed" : "changed", details);
  });

  const keyNames = before.table.header
    ? pick(before.table.header, before.keys)
    : after.table.header && pick(after.table.header, after.keys);
  return { header: keyNames && [...keyNames, "Change", "Column", "Before", "After"], rows };
}

/** Gives each earlier row the next later row with its key. */
function* pairRows(pair: Pair, options: PairOptions): Task<{ partners: Int32Array; isPaired: Uint8Array }> {
  const { first, second } = yield* encodePair(pair, options);
  const { rows, starts } = membersOf(second);
  const next = starts.slice();
  const partners = first.codes.map((code) => (next[code] < starts[code + 1] ? rows[next[code]++] : NONE));
  const isPaired = new Uint8Array(rows.length);
  for (const partner of partners) if (partner !== NONE) isPaired[partner] = 1;
  return { partners, isPaired };
}

function comparedColumns(pair: Pair): Compared[] {
  const [before, after] = pair;
  const partners = partnerColumns(pair, true);
  const labelOf = ({ table }: typeof before, column: number) => (table.header ? table.header[column] : column + 1);
  return [
    ...otherColumns(before).map((column, at) => ({
      label: labelOf(before, column),
      before: column,
      after: partners[at],
    })),
    ...otherColumns(after)
      .filter((column) => !partners.includes(column))
      .map((column) => ({ label: labelOf(after, column), before: -1, after: column })),
  ];
}

function* comparisonOf([before, after]: Pair, column: Compared, options: DiffOptions): Task<CellComparison> {
  const columns = [columnOrBlanks(before.table, column.before), columnOrBlanks(after.table, column.after)];
  const [old, now]: KeyCells[] = options.exact ? columns.map((cells) => ({ cells })) : yield* readKeyCells(columns);
  const encoder = new KeyEncoder({ ...options, case: true });
  const differ = (a: Cell, b: Cell) =>
    a !== b && !(options.skip && (isError(a) || isError(b))) && !encoder.areSame(a, b);
  const cellAt = ({ lines, index }: CellList, row: number) => cellIn(lines, index, row);
  const doubt = old.doubt ?? now.doubt;
  const [oldOtherwise, nowOtherwise] = [old, now].map((read) => read.doubt?.cells ?? read.cells);
  const isClose = options.within === undefined ? null : yield* closenessOf(columns, options.within);
  return (row, partner) => {
    if (columns[0].at(row) === columns[1].at(partner) || isClose?.(row, partner)) return false;
    const differs = differ(cellAt(old.cells, row), cellAt(now.cells, partner));
    if (doubt && differs !== differ(cellAt(oldOtherwise, row), cellAt(nowOtherwise, partner)))
      throw new SiftError(doubt.diagnosis);
    return differs;
  };
}

/** Whether two cells are amounts of one currency, or dates, that are less than `within` apart. */
function* closenessOf(columns: readonly Column[], within: number): Task<CellComparison> {
  const [old, now] = [yield* readAskedValues(columns[0]), yield* readAskedValues(columns[1])];
  const readings = [yield* weighNumbers(columns[0]), yield* weighNumbers(columns[1])];
  const [oldCurrencies, newCurrencies] = areOneCurrency(...readings) ? [[], []] : readings.map(currenciesOf);
  const amountAt = ({ values }: RealValues, column: Column, row: number) => {
    const value = valueOf(column.at(row));
    return typeof value === "number" ? value : (values?.[row] ?? NaN);
  };
  return (row, partner) => {
    const [before, after] = [oldCurrencies[row], newCurrencies[partner]];
    if (before && after && !agreedCurrency(before, after)) return false;
    const distance = Math.abs(sumOfTwo(amountAt(old, columns[0], row), -amountAt(now, columns[1], partner)));
    if (!Number.isNaN(distance)) refuseIfInDoubt(old.doubt ?? now.doubt);
    return distance < within;
  };
}
