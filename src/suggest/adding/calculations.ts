/** Proposes a new column that comes from a date, or from each row's group. */

import { NEW_COLUMN_FIELD } from "../../steps/kinds/newColumnSort";
import { PERIODS } from "../model/calendar";
import { BLANK } from "../model/lexicon";
import type { Rows } from "../model/table";
import { periodField } from "../moves/grouping";
import type { Advance } from "../moves/move";
import { addingMove, type Window, windowMove, WINDOWS } from "../moves/windows";
import { ADD_COST, adding, type Lack } from "./lack";

const MOST_ORDERS = 3;

function* periods(lack: Lack): Iterable<Advance> {
  const { table } = lack;
  for (const column of table.columns.filter((at) => table.fields[at].isDate)) {
    for (const period of PERIODS) {
      const { ids } = periodField(table.fields[column], period);
      if (!lack.isMetBy((row) => table.lexicon.wanted[ids[row]])) continue;
      const move = addingMove("period", ADD_COST, (own) => ({
        [NEW_COLUMN_FIELD.date]: own[column].label,
        [NEW_COLUMN_FIELD.period]: period,
      }));
      yield lack.filledBy(move, (row) => ids[row]);
    }
  }
}

function* groupFigures(lack: Lack): Iterable<Advance> {
  const { table, goal, shown } = lack;
  if (!goal.isNumeric(lack.column)) return;
  const isKey = (at: number) => !table.fields[at].isUnique && table.fields[at].facts.values.length > 1;
  const shownKeys = shown.filter(isKey);
  const pairs = shownKeys.flatMap((first) =>
    shownKeys.filter((second) => second > first).map((second) => [first, second]),
  );
  const singles = table.columns.filter(isKey).map((at) => [at]);
  singles.sort(([a], [b]) => Number(shown.includes(b)) - Number(shown.includes(a)));
  const orders = table.columns.filter((at) => table.fields[at].isDate).slice(0, MOST_ORDERS);
  const filled = table.columns.find((at) => table.fields[at].facts.blanks === 0);
  for (const keys of [[], ...singles, ...pairs]) {
    const groups = table.groups(keys);
    for (const window of WINDOWS) {
      const isCount = window.counts && window.answers[NEW_COLUMN_FIELD.figure] !== "distinct";
      const columns = window.counts
        ? table.columns.filter((at) => !isCount || at === filled)
        : table.columns.filter((at) => table.fields[at].facts.isNumeric);
      const isOrdered = window.what !== "groupFigure" && window.what !== "rank";
      for (const order of isOrdered ? [undefined, ...orders] : [undefined])
        for (const of of columns) yield* ifFitting(lack, window, of, keys, groups, order);
    }
  }
}

function* ifFitting(
  lack: Lack,
  window: Window,
  of: number,
  keys: number[],
  groups: Rows[],
  order?: number,
): Iterable<Advance> {
  const { table, shown } = lack;
  const { lexicon } = table;
  const codes = table.codesOf(keys);
  const numbers = new Map<number, number>();
  const numberAt = (row: number) => {
    if (!numbers.has(row)) {
      let rows = groups.find(([first]) => codes[first] === codes[row]) as Rows;
      lexicon.effort.spend(groups.length / 4 + (order === undefined ? 5 : 20) * rows.length);
      const dates = order === undefined ? null : table.fields[order].ids;
      if (dates) rows = rows.filter((at) => dates[at] !== BLANK).sort((a, b) => lexicon.compare(dates[a], dates[b]));
      numbers.set(row, NaN);
      for (const [at, number] of window.numbersOf(table.fields[of], rows).entries()) numbers.set(rows[at], number);
    }
    return numbers.get(row) as number;
  };
  if (!lack.isMetBy((row) => lexicon.wantedFor(numberAt(row)))) return;
  const costs = [
    window.cost,
    0.5 * keys.length,
    keys.some((at) => !shown.includes(at)) ? 2 : 0,
    order === undefined ? 0 : 1,
  ];
  const move = windowMove(
    window,
    of,
    keys,
    costs.reduce((sum, cost) => sum + cost, ADD_COST + 1),
    order,
  );
  yield lack.filledBy(move, (row) => lexicon.idOfNumber(numberAt(row)));
}

export const CALCULATIONS = [adding(0, periods), adding(1, groupFigures)];
