/** LOOKUPBY with match=between: answers each key from the rows whose range holds it. */

import { type Cell, isError, isUsable, type Row, rowOf } from "../../cells/cell";
import { Fault } from "../../cells/errors";
import { pick } from "../../cells/indexes";
import { LIMITS, TEXT_TOO_LONG } from "../../cells/limits";
import { mapIndexes, type Task } from "../../cells/task";
import { encodeKeys } from "../../engine/keys/keys";
import { foldRanges, type RangeMatches, rangeMatches } from "../../engine/lookup/rangeMatches";
import { sumFold, type SumState, totalIn } from "../../engine/rolling/folds";
import { joinRows } from "../../engine/summaries/cellSummaries";
import type { Column } from "../../reading/column/column";
import { currenciesOf, currencyFault } from "../../reading/column/numbers/currencyClashes";
import { numberFault } from "../../reading/column/numbers/numberFault";
import { readNumbers, spoilingRows } from "../../reading/column/numbers/readNumbers";
import { agreedCurrency, type Currency } from "../../reading/knowledge/currencies";
import type { Lookup } from "../../reading/table/lookup";
import { withoutTotals } from "../../reading/table/totals";
import { conflictOf } from "./lookupConflict";
import type { Answers, LookupOptions } from "./lookupOptions";

export function* answersBetween(lookup: Lookup, options: LookupOptions): Task<Answers> {
  const { many } = options;
  // A total row has no limits, so it would hold every key.
  const table = yield* withoutTotals(lookup.table);
  table.facing = [lookup.keys];
  const columns = table.columns(lookup.shown);
  const matches = yield* rangeMatches(lookup.keys.columns(), table.columns(lookup.on), options);

  // The state is the row to show and, without `many`, another that differs from it.
  const keys = many ? null : yield* encodeKeys(columns, { ...options, ignoresDoubts: true });
  const chosen = yield* foldRanges<readonly number[]>(matches, {
    of: (row) => [row],
    merge(earlier, later) {
      if (many === "last") return later;
      if (!keys || earlier.length > 1) return earlier;
      const other = later.find((row) => keys.codes[row] !== keys.codes[earlier[0]]);
      return other === undefined ? earlier : [earlier[0], other];
    },
  });
  const figures: Row[] = [];
  if (many === "sum" || many === "join") {
    for (const column of columns) figures.push(yield* (many === "sum" ? sumsOf : joinsOf)(column, matches, options));
  }
  const answers = yield* mapIndexes<Row>(matches.count, (slot) => {
    const rows = chosen[slot];
    if (!rows || figures.length > 0) return rowOf(figures, slot);
    if (rows.length === 1) return pick(table.rows[rows[0]], lookup.shown);
    return new Array<Cell>(columns.length).fill(conflictOf(table, rows[0], rows[1]));
  });
  return { answers, found: matches.found.map((slot) => (chosen[slot] ? slot : -1)), faults: matches.faults };
}

interface Amount {
  readonly total: SumState;
  readonly currency: Currency | undefined;
  /** A row that is in that currency. */
  readonly row: number;
}

function* sumsOf(column: Column, matches: RangeMatches, options: LookupOptions): Task<Row> {
  const read = yield* readNumbers(column);
  const spoilers = new Set(spoilingRows(read, options));
  const currencies = currenciesOf(read);
  const adding = sumFold(read.numbers);
  const sums = yield* foldRanges<Amount | Fault>(matches, {
    of(row) {
      if (spoilers.has(row)) return numberFault(column, row);
      return Number.isNaN(read.numbers[row]) ? null : { total: adding.of(row), currency: currencies[row], row };
    },
    merge(a, b) {
      if (a instanceof Fault) return a;
      if (b instanceof Fault) return b;
      const total = adding.merge(a.total, b.total);
      if (!a.currency || !b.currency) return { ...(a.currency ? a : b), total };
      const currency = agreedCurrency(a.currency, b.currency);
      return currency ? { total, currency, row: a.row } : currencyFault(b.currency, a.currency, column.placeOf(b.row));
    },
  });
  return sums.map((sum) => {
    if (sum === null) return 0;
    return sum instanceof Fault ? sum : totalIn(sum.total);
  });
}

function* joinsOf(column: Column, matches: RangeMatches, options: LookupOptions): Task<Row> {
  const { sep = ", " } = options;
  const joins = yield* foldRanges<Cell>(matches, {
    of: (row) => (isUsable(column.at(row), options) ? joinRows(Int32Array.of(row), column, options) : null),
    merge(a, b) {
      if (typeof a !== "string" || typeof b !== "string") return isError(a) ? a : b;
      return a.length + sep.length + b.length > LIMITS.textLength ? TEXT_TOO_LONG : a + sep + b;
    },
  });
  return joins.map((joined) => joined ?? "");
}
