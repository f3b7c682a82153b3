/** Reads the amounts, dates, texts and currencies of a ledger. */

import { isError, isFilled, type Row, textOf } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { SiftError } from "../../cells/errors";
import { normalizeText } from "../../cells/normalize";
import { sumOfTwo } from "../../cells/precision";
import type { Range } from "../../cells/range";
import { mapIndexes, type Task } from "../../cells/task";
import type { Column } from "../column/column";
import { dateFault } from "../column/dates/dateFault";
import { spoilingDateRows, weighDates } from "../column/dates/readDates";
import { refuseIfInDoubt } from "../column/doubt";
import { currenciesOf } from "../column/numbers/currencyClashes";
import { numberFault } from "../column/numbers/numberFault";
import { readNumbers, spoilingRows } from "../column/numbers/readNumbers";
import { type Currency, findCurrency } from "../knowledge/currencies";
import type { TableOptions } from "../knowledge/options";
import { readNamedColumns } from "./namedColumns";
import type { Table } from "./table";
import { withoutTotals } from "./totals";

/** The arguments that name a ledger's columns: a row for both ledgers, or one for each. */
export interface LedgerNames {
  readonly amount: Range;
  readonly date: Range | null;
  readonly text: Range | null;
}

export interface Ledger {
  readonly table: Table;
  /** NaN where a row has none. */
  readonly amounts: readonly number[];
  /** Whole days; NaN where a row has none. */
  readonly days: ArrayLike<number>;
  readonly texts: readonly string[];
  readonly currencies: readonly (Currency | undefined)[];
}

const CURRENCY_HEADING = /^(?:currency|currency code|ccy|curr?|währung|devise|moneda|valuta)$/;

export function* readLedgers(ranges: readonly Range[], names: LedgerNames, options: TableOptions): Task<Ledger[]> {
  const named = ranges.map((range, side) =>
    readNamedColumns(
      range,
      [namesFor(side, names.amount, 2), namesFor(side, names.date, 1), namesFor(side, names.text)],
      options,
    ),
  );
  const tables = [yield* withoutTotals(named[0].table), yield* withoutTotals(named[1].table)];
  tables.forEach((table, side) => (table.facing = [tables[1 - side]]));
  const ledgers: Ledger[] = [];
  for (const [side, table] of tables.entries()) {
    const [amounts, [dates], texts] = named[side].indexes.map((indexes) => table.columns(indexes));
    if (amounts.length === 0)
      throw new SiftError({ cause: "amount is blank", remedy: "name the column of amounts in each table" });
    const textAt = (row: number) =>
      texts.map((column) => (isError(column.at(row)) ? "" : textOf(column.at(row)))).join(" ");
    ledgers.push({
      table,
      ...(yield* readAmounts(table, amounts)),
      days: dates ? yield* readDays(dates) : new Float64Array(table.rows.length).fill(NaN),
      texts: yield* mapIndexes(table.rows.length, textAt),
    });
  }
  return ledgers;
}

/** Null if the argument names nothing for this side. */
function namesFor(side: number, names: Range | null, most = Infinity): Range | null {
  if (!names) return null;
  if (names.cells.length > 2) {
    throw new SiftError({
      cause: phrase`${names} has ${names.cells.length} rows`,
      remedy: "give one row for both tables, or one row for each",
    });
  }
  const row: Row = (names.cells[side] ?? names.cells[0]).filter(isFilled);
  if (row.length > most) {
    const remedy =
      most === 1
        ? "name one for each table, with ; between them"
        : "name one, or two to take the second from the first";
    throw new SiftError({ cause: phrase`${names} names ${row.length} columns of one table`, remedy });
  }
  return row.length > 0 ? { name: names.name, cells: [row] } : null;
}

/** Of two columns, the first minus the second. A column headed Currency counts where an amount has no sign of its own. */
function* readAmounts(table: Table, columns: readonly Column[]): Task<Pick<Ledger, "amounts" | "currencies">> {
  const readings = [];
  for (const column of columns) {
    const read = yield* readNumbers(column);
    const [row] = spoilingRows(read, column.options);
    if (row !== undefined) throw numberFault(column, row).toError();
    readings.push({ numbers: read.numbers, currencies: currenciesOf(read) });
  }
  const [first, second] = [readings[0], readings.at(1)];
  const stated = table.columns().find(({ heading }) => CURRENCY_HEADING.test(normalizeText(textOf(heading), {})));
  const amountAt = (row: number) => {
    const [plus, minus] = [first.numbers[row], second?.numbers[row] ?? NaN];
    return Number.isNaN(minus) ? plus : sumOfTwo(plus || 0, -minus);
  };
  const currencyAt = (row: number) => {
    const code = stated ? textOf(stated.at(row)).trim().toUpperCase() : "";
    const named =
      code === "" ? undefined : (findCurrency(code) ?? { sign: code, codes: [code], form: "name" as const });
    return first.currencies[row] ?? second?.currencies[row] ?? named;
  };
  return {
    amounts: yield* mapIndexes(table.rows.length, amountAt),
    currencies: yield* mapIndexes(table.rows.length, currencyAt),
  };
}

function* readDays(column: Column): Task<Float64Array> {
  const dates = yield* weighDates(column);
  refuseIfInDoubt(dates.doubt);
  const [row] = yield* spoilingDateRows(column, dates);
  if (row !== undefined) throw dateFault(column, row).toError();
  return dates.serials.map(Math.floor);
}
