/** Judges whether some rows are the wanted ones or start with them, and finds the sort that it takes. */

import { SORT_FIELD } from "../../steps/kinds/sort";
import { ANY_ROW } from "../goal/goal";
import { BLANK } from "../model/lexicon";
import type { Rows, Table } from "../model/table";
import { labelAt, type Move } from "../moves/move";
import { FEW_COLUMNS, type Selection } from "./selection";

export interface Ordering {
  readonly sort?: Move;
  readonly isInOrder: boolean;
  /** For what the example leaves open, besides the cost of the sort. */
  readonly doubt: number;
}

interface SortKey {
  readonly column: number;
  /** 1 for the lowest first. */
  readonly sign: number;
}

export const SORT_COST = 5;
const COST_OF_HIDDEN_KEY = 5;
const COST_OF_UNSEEN_ORDER = 9;
const MOST_VALUES_TRIED = 20;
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
  if (startsAsWanted(selection, rows)) return { isInOrder: true, doubt };
  if (isOrdered === false && isWhole) return { isInOrder: false, doubt: DOUBT.otherOrder };
  const sort = maySort || isOrdered === false ? sortFor(selection) : undefined;
  if (isOrdered === false) return { isInOrder: false, doubt: sort ? sort.cost - 2 : DOUBT.scattered };
  if (sort) return { sort, isInOrder: true, doubt };
  if (isOrdered) return null;
  if (isWhole) return { isInOrder: false, doubt: DOUBT.unexplainedOrder };
  // Figures that a chain has worked out prove it in any order. Rows that were there anyway prove nothing.
  const isWorkedOut = selection.draft.isSummaryOfMany && selection.moves.length === 0;
  return isWorkedOut ? { isInOrder: false, doubt: DOUBT.unexplainedOrder } : null;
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
  // Among many columns, one puts a few rows first by chance. That is too likely after steps that chose rows.
  const mayHide = selection.rows.length === goal.order.length || selection.moves.length === 0;
  const hidden = mayHide
    ? table.columns.filter(
        (at) => !match.fields.includes(at) && (selection.isSmall || table.fields[at].facts.isNumeric),
      )
    : [];
  const columns = [...match.fields, ...hidden];
  const keys = columns.flatMap((column) => [1, -1].map((sign) => ({ column, sign })));
  const shown = goal.order.filter((place) => place !== ANY_ROW);
  // Only an order that the wanted rows are in themselves is tried on all rows.
  const fits = (tried: readonly SortKey[]) => {
    table.lexicon.effort.spend(4 * hits.reduce((count, { length }) => count + length, 0));
    const compare = comparing(table, tried);
    const rows = shown.map((place) => firstsOf(hits[place], 1, compare)[0]);
    const firsts = rows.filter((_, at) => shown.indexOf(shown[at]) === at);
    return firsts.every((row, at) => at === 0 || compare(firsts[at - 1], row) <= 0);
  };
  const isSeen = ({ column }: SortKey) => match.fields.includes(column) || !isOneValueOfMany(selection, column);
  const singles = keys.filter((key) => fits([key]) && isSeen(key)).map((key) => [key]);
  const isShown = ({ column }: SortKey) => match.fields.includes(column);
  const hasTies = ([key]: SortKey[]) => isShown(key) && !table.fields[key.column].isUnique;
  const works = (tried: SortKey[]) => sortsAsWanted(selection, tried);
  let found = singles.find(works);
  for (const [first] of singles.filter(hasTies))
    found ??= keys
      .filter((key) => isShown(key) || table.fields.length <= FEW_COLUMNS)
      .map((second) => [first, second])
      .find((pair) => pair[1].column !== first.column && fits(pair) && works(pair));
  return found && sortMove(found, costOfSort(selection, found));
}

/** Only the rows that come before the wanted ones need sorting, and too many of those settle it early. */
function sortsAsWanted(selection: Selection, keys: readonly SortKey[]): boolean {
  const { table, rows, goal, hits } = selection;
  const byKeys = comparing(table, keys);
  // Rows with equal keys keep their order.
  const compare = (a: number, b: number) => byKeys(rows[a], rows[b]) || a - b;
  const lasts = hits.map((own, place) => firstsOf(own, goal.needs[place], byKeys).at(-1) as number);
  const places = lasts.map((row) => rows.indexOf(row));
  const last = places.reduce((latest, place) => (compare(place, latest) > 0 ? place : latest));
  const firsts: number[] = [];
  let at = 0;
  for (; at < rows.length && firsts.length <= goal.order.length; at++) if (compare(at, last) <= 0) firsts.push(at);
  table.lexicon.effort.spend(4 * at);
  return (
    firsts.length <= goal.order.length &&
    startsAsWanted(
      selection,
      firsts.sort(compare).map((place) => rows[place]),
    )
  );
}

/** Quicker than sorting all. */
function firstsOf(rows: Rows, count: number, compare: (a: number, b: number) => number): number[] {
  const firsts: number[] = [];
  for (const row of rows) {
    let at = firsts.length;
    while (at > 0 && compare(row, firsts[at - 1]) < 0) at--;
    if (at >= count) continue;
    firsts.splice(at, 0, row);
    firsts.length = Math.min(firsts.length, count);
  }
  return firsts;
}

/** If a result's first rows all have one value, it is likelier that they were chosen by it than sorted. */
function isOneValueOfMany({ table, hits, rows, goal }: Selection, column: number): boolean {
  const { ids } = table.fields[column];
  const sharesValueOf = (first: number) => hits.every((own) => own.some((row) => ids[row] === ids[first]));
  return rows.length > goal.order.length && hits[0].slice(0, MOST_VALUES_TRIED).some(sharesValueOf);
}

function costOfSort(selection: Selection, keys: readonly SortKey[]): number {
  const shown = selection.match.fields;
  const isPlain = keys.every(({ column, sign }, at) => column === shown[at] && sign > 0);
  const hidden = keys.filter(({ column }) => !shown.includes(column));
  const isChosenBy = isOneValueOfMany(selection, keys[0].column) && selection.goal.terms.isOrdered !== false;
  return (
    SORT_COST +
    (isPlain ? 0 : 2 * keys.length) +
    COST_OF_HIDDEN_KEY * hidden.length +
    (isChosenBy ? COST_OF_UNSEEN_ORDER : 0)
  );
}

export function sortMove([first, second]: readonly SortKey[], cost: number): Move {
  const directionOf = (key?: SortKey) => (key?.sign === -1 ? "desc" : "asc");
  return {
    kind: "sort",
    name: "sort",
    cost,
    answers: (own) => ({
      [SORT_FIELD.first]: labelAt(own, first.column),
      [SORT_FIELD.order]: directionOf(first),
      [SORT_FIELD.second]: second ? labelAt(own, second.column) : "",
      [SORT_FIELD.secondOrder]: directionOf(second),
    }),
  };
}
