/** Proposes a new column that comes from a date, or from each row's group. */

import { NEW_COLUMN_FIELD } from "../../steps/kinds/newColumnSort";
import { PERIODS } from "../model/calendar";
import { BLANK } from "../model/lexicon";
import { remembered } from "../model/maps";
import type { Rows, Table } from "../model/table";
import { MOST_CATEGORIES } from "../moves/conditions";
import { periodField } from "../moves/grouping";
import { type Advance, labelAt } from "../moves/move";
import { addingMove, type Window, windowMove, WINDOWS } from "../moves/newColumns";
import { ADD_COST, adding, type Lack } from "./lack";

const COST_IF_VAGUE = 7;
const MOST_ORDERS = 2;

function* periods(lack: Lack): Iterable<Advance> {
  const { table } = lack;
  for (const column of table.columns.filter((at) => table.fields[at].isDate)) {
    for (const period of PERIODS) {
      const { ids } = periodField(table.fields[column], period);
      if (!lack.isMetBy((row) => table.lexicon.wanted[ids[row]])) continue;
      const move = addingMove("period", ADD_COST, (own) => ({
        [NEW_COLUMN_FIELD.date]: labelAt(own, column),
        [NEW_COLUMN_FIELD.period]: period,
      }));
      yield lack.filledBy(move, (row) => ids[row]);
    }
  }
}

/** A table's rows in groups, each in the order that a running figure goes by. */
class Partition {
  private readonly groups: Map<number, Rows>;
  private readonly ordered = new Map<Rows, Rows>();

  constructor(
    private readonly table: Table,
    readonly keys: readonly number[],
    readonly order?: number,
  ) {
    const codes = table.codesOf(keys);
    this.groups = new Map(table.groups(keys).map((rows) => [codes[rows[0]], rows]));
  }

  groupOf(row: number): Rows {
    const { table, order } = this;
    const group = this.groups.get(table.codesOf(this.keys)[row]) as Rows;
    if (order === undefined) return group;
    const { ids, lexicon } = table.fields[order];
    return remembered(this.ordered, group, () => {
      lexicon.effort.spend(20 * group.length);
      return group.filter((at) => ids[at] !== BLANK).sort((a, b) => lexicon.compare(ids[a], ids[b]));
    });
  }
}

/** The whole table first, and then the columns that the result shows. */
function likelyKeySets({ table, shown }: Lack): number[][] {
  const isKey = (at: number) => !table.fields[at].isUnique && table.fields[at].facts.values.length > 1;
  const keys = shown.filter(isKey);
  const pairs = keys.flatMap((first) => keys.filter((second) => second > first).map((second) => [first, second]));
  const hidden = table.columns.filter(
    (at) => !shown.includes(at) && isKey(at) && table.fields[at].facts.values.length <= MOST_CATEGORIES,
  );
  return [[], ...[...keys, ...hidden].map((at) => [at]), ...pairs];
}

function* groupFigures(lack: Lack): Iterable<Advance> {
  const { table, goal } = lack;
  // Where the other wanted cells fit many rows, a summary is wanted rather than a figure for each row.
  if (!goal.isNumeric(lack.column) || lack.isVague) return;
  const dates = table.columns.filter((at) => table.fields[at].isDate).slice(0, MOST_ORDERS);
  const areWhole = goal.values[lack.column].every((id) => id === BLANK || Number.isInteger(table.lexicon.numbers[id]));
  for (const keys of likelyKeySets(lack)) {
    for (const order of [undefined, ...dates]) {
      const partition = new Partition(table, keys, order);
      for (const window of WINDOWS) {
        if ((order !== undefined && !window.goesInOrder) || (window.givesCounts && !areWhole)) continue;
        for (const of of window.columnsIn(table)) yield* ifFitting(lack, window, of, partition);
      }
    }
  }
}

function* ifFitting(lack: Lack, window: Window, of: number, partition: Partition): Iterable<Advance> {
  const { table, shown } = lack;
  const { lexicon } = table;
  const { keys, order } = partition;
  const known = new Map<Rows, number[]>();
  const numbersOf = (group: Rows) => remembered(known, group, () => window.numbersOf(table.fields[of], group));
  const numberAt = (row: number) => numbersOf(partition.groupOf(row))[partition.groupOf(row).indexOf(row)] ?? NaN;
  if (!lack.isMetBy((row) => lexicon.wantedFor(numberAt(row)))) return;

  const numbers = new Float64Array(table.size).fill(NaN);
  for (const group of new Set(table.rows.map((row) => partition.groupOf(row))))
    for (const [at, number] of numbersOf(group).entries()) numbers[group[at]] = number;
  // The rows of a group that are shown without what tells them apart are a summary in disguise.
  const isVague = lack.hits.some(({ length }) => length > 1) && window.what !== "rowNumber";
  const costs = [
    isVague ? COST_IF_VAGUE : 0,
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
  yield lack.filledBy(move, (row) => lexicon.idOfNumber(numbers[row]));
}

export const CALCULATIONS = [adding(0, periods), adding(1, groupFigures)];
