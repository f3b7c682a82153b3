/** Decides which wanted columns might be the groups of a summary, and so which are its figures. */

import type { Goal } from "../goal/goal";
import { holdersIn, type Match, matchesIn } from "../goal/matching";
import { COUNTING, type How, HOWS, PICKING } from "../model/figures";
import { BLANK } from "../model/lexicon";
import { different, remembered } from "../model/maps";
import { upTo } from "../model/table";
import { type Groupable, groupableOf } from "../moves/grouping";
import type { Draft } from "../moves/move";

export interface Figure {
  readonly how: How;
  /** Undefined for a count of the rows. */
  readonly of?: number;
}

export interface KeyChoice extends Match {
  readonly groupable: Groupable;
  readonly goal: Goal;
  /** The wanted columns that are no keys, each with the figures that could give such values. */
  readonly figures: ReadonlyMap<number, readonly Figure[]>;
  /** No two wanted rows have the same keys. */
  readonly areDistinct: boolean;
}

const MOST_KEYS = 7;
const MATCHES_FOR_EACH = 2;

const chosen = new WeakMap<Draft, KeyChoice[]>();

export function keyChoicesOf(draft: Draft): KeyChoice[] {
  return remembered(chosen, draft, () => findKeyChoices(draft));
}

function findKeyChoices({ table: own, goal }: Draft): KeyChoice[] {
  const groupable = groupableOf(own);
  const { table } = groupable;
  const holders = holdersIn(table, goal);
  const possible = goal.columns.map((column) => possibleFigures(groupable, goal, column, holders[column]));
  return keySetsOf(goal, holders).flatMap((keys) => {
    const figures = new Map(
      goal.columns.filter((column) => !keys.includes(column)).map((column) => [column, possible[column]]),
    );
    if ([...figures.values()].some(({ length }) => length === 0)) return [];
    const areDistinct =
      new Set(goal.rows.map((row) => keys.map((column) => row[column]).join())).size === goal.rows.length;
    return matchesIn(table, goal, holders, keys, MATCHES_FOR_EACH).map((match) => ({
      ...match,
      groupable,
      goal,
      figures,
      areDistinct: areDistinct && goal.needs.every((need) => need === 1),
    }));
  });
}

/** A count may happen to be among the values of some column, so a column that is held need not be a key. */
function keySetsOf(goal: Goal, holders: readonly number[][]): number[][] {
  const held = goal.columns.filter((column) => holders[column].length > 0);
  const names = held.filter((column) => !goal.isNumeric(column));
  const sets = [
    ...upTo(held.length + 1).map((count) => held.slice(0, count)),
    names,
    ...(held.length <= MOST_KEYS ? held.flatMap((one) => [[one], held.filter((column) => column !== one)]) : []),
  ];
  const usable = sets.filter(
    ({ length }) => length <= MOST_KEYS && (length > 0 || goal.order.length === 1 || held.length === 0),
  );
  return different(usable);
}

/** The cheapest first. */
function possibleFigures(
  { table, ownWidth }: Groupable,
  goal: Goal,
  column: number,
  holders: readonly number[],
): Figure[] {
  const { lexicon } = table;
  const values = goal.values[column].filter((id) => id !== BLANK);
  const isNumeric = goal.isNumeric(column);
  const isCount = values.every((id) => Number.isInteger(lexicon.numbers[id]) && lexicon.numbers[id] <= table.size);
  const figures: Figure[] = isCount ? [{ how: "count" }] : [];
  for (const [of, field] of table.fields.slice(0, ownWidth).entries()) {
    const { facts, isDate, isUnique } = field;
    const isPossible = (how: How) => {
      if (COUNTING.includes(how)) return isCount && (how === "count" ? facts.blanks > 0 : !isUnique);
      if (how === "join") return values.some((id) => lexicon.textOf(id).includes(lexicon.separator));
      if (!PICKING.includes(how)) return isNumeric && facts.isNumeric && !isDate;
      const isHeld = holders.includes(of) || values.every((id) => facts.wanted.has(id) || lexicon.numbers[id] === 0);
      return isHeld && (facts.isNumeric || !/max|min/.test(how));
    };
    for (const how of Object.keys(HOWS) as How[]) if (isPossible(how)) figures.push({ how, of });
  }
  const costOf = ({ how, of }: Figure) =>
    HOWS[how] - (of === undefined ? 0.1 : 2 * goal.likeness(column, table.fields[of].heading));
  return figures.sort((a, b) => costOf(a) - costOf(b));
}
