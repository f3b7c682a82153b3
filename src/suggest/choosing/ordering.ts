/** Judges whether some rows are the wanted ones or start with them, and finds the sort that it takes. */

import { SORT_FIELD } from "../../steps/kinds/sort";
import { ANY_ROW } from "../goal/goal";
import { BLANK } from "../model/lexicon";
import type { Rows, Table } from "../model/table";
import type { Move } from "../moves/move";
import type { Selection } from "./selection";

export interface Ordering {
  readonly sort?: Move;
  /** For what the example leaves open, besides the cost of the sort. */
  readonly doubt: number;
}

interface SortKey {
  readonly column: number;
  /** 1 for the lowest first. */
  readonly sign: number;
}

const SORT_COST = 5;
const DOUBT = {
  /** A chain that gives just the rows that were typed explains more than one that goes on. */
  goesOn: 3,
  /** Where order is said not to matter. */
  otherOrder: 0.5,
  /** Where it may. */
  unexplainedOrder: 8,
  /** The wanted rows are somewhere among the result's. */
  scattered: 14,
};

/** Null if they are not. The selection has all the wanted rows. */
export function orderingOf(selection: Selection, maySort: boolean): Ordering | null {
  const { rows, goal } = selection;
  const { isPartial, isOrdered } = goal.terms;
  const isWhole = rows.length === goal.order.length;
  if (rows.length < goal.order.length || isPartial === isWhole) return null;
  const doubt = isWhole || isPartial ? 0 : DOUBT.goesOn;
  if (startsAsWanted(selection, rows)) return { doubt };
  if (isOrdered === false && isWhole) return { doubt: DOUBT.otherOrder };
  const sort = maySort || isOrdered === false ? sortFor(selection) : undefined;
  if (isOrdered === false) return { doubt: sort ? sort.cost - 2 : DOUBT.scattered };
  if (sort) return { sort, doubt };
  return isWhole && isOrdered === undefined ? { doubt: DOUBT.unexplainedOrder } : null;
}

function startsAsWanted({ goal, places }: Selection, rows: Rows): boolean {
  return goal.order.every((place, at) => place === ANY_ROW || places[rows[at]] === place);
}

function comparing({ fields, lexicon }: Table, keys: readonly SortKey[]) {
  return (a: number, b: number) => {
    for (const { column, sign } of keys) {
      const [first, second] = [fields[column].ids[a], fields[column].ids[b]];
      if (first === second) continue;
      if (first === BLANK || second === BLANK) return first === BLANK ? 1 : -1;
      return sign * lexicon.compare(first, second);
    }
    return 0;
  };
}

function sortFor(selection: Selection): Move | undefined {
  const { table, goal, match, hits } = selection;
  const columns = [...match.fields, ...table.columns.filter((at) => !match.fields.includes(at))];
  const keys = columns.flatMap((column) => [1, -1].map((sign) => ({ column, sign })));
  const shown = goal.order.filter((place) => place !== ANY_ROW);
  // Only an order that the wanted rows are in themselves is tried on all rows.
  const fits = (tried: readonly SortKey[]) => {
    table.lexicon.effort.spend(shown.length);
    const compare = comparing(table, tried);
    const rows = shown.map((place) => hits[place].reduce((best, row) => (compare(row, best) < 0 ? row : best)));
    const firsts = rows.filter((_, at) => shown.indexOf(shown[at]) === at);
    return firsts.every((row, at) => at === 0 || compare(firsts[at - 1], row) <= 0);
  };
  const singles = keys.filter((key) => fits([key])).map((key) => [key]);
  const hasTies = ([{ column }]: SortKey[]) => !table.fields[column].isUnique;
  const works = (tried: SortKey[]) => startsAsWanted(selection, firstsOf(selection, tried));
  let found = singles.find(works);
  for (const [first] of singles.filter(hasTies))
    found ??= keys
      .map((second) => [first, second])
      .find((pair) => pair[1].column !== first.column && fits(pair) && works(pair));
  return found && sortMove(found, match.fields);
}

/** As many as are wanted, which is quicker than sorting all. */
function firstsOf({ table, rows, goal }: Selection, keys: readonly SortKey[]): number[] {
  table.lexicon.effort.spend(3 * rows.length);
  const compare = comparing(table, keys);
  const firsts: number[] = [];
  for (const row of rows) {
    let at = firsts.length;
    while (at > 0 && compare(row, firsts[at - 1]) < 0) at--;
    if (at >= goal.order.length) continue;
    firsts.splice(at, 0, row);
    firsts.length = Math.min(firsts.length, goal.order.length);
  }
  return firsts;
}

function sortMove(keys: readonly SortKey[], shown: readonly number[]): Move {
  const [first, second] = keys;
  const isPlain = keys.every(({ column, sign }, at) => column === shown[at] && sign > 0);
  const isHidden = keys.some(({ column }) => !shown.includes(column));
  const directionOf = (key?: SortKey) => (key?.sign === -1 ? "desc" : "asc");
  return {
    kind: "sort",
    name: "sort",
    cost: SORT_COST + (isPlain ? 0 : 2 * keys.length) + (isHidden ? 3 : 0),
    answers: (own) => ({
      [SORT_FIELD.first]: own[first.column].label,
      [SORT_FIELD.order]: directionOf(first),
      [SORT_FIELD.second]: second ? own[second.column].label : "",
      [SORT_FIELD.secondOrder]: directionOf(second),
    }),
  };
}
