/** Finds which columns and rows of a table the wanted cells came from. */

import { UNWANTED } from "../model/lexicon";
import { addTo } from "../model/maps";
import type { Rows, Table } from "../model/table";
import type { Goal } from "./goal";

export interface Match {
  /** For each of the wanted columns that were asked about, the table's. */
  readonly fields: readonly number[];
  /** For each different wanted row, the rows that agree with it there. */
  readonly hits: readonly Rows[];
  /** More for each heading that speaks against it. */
  readonly cost: number;
}

const MOST_TRIES = 200;
const COST_OF_WORSE_HEADING = 3;
const COST_OUT_OF_ORDER = 0.2;

/** For each wanted column, the columns that have all its values, the likeliest heading first. */
export function holdersIn(table: Table, goal: Goal): number[][] {
  table.lexicon.effort.spend(5 * table.fields.length * goal.columns.length);
  return goal.columns.map((column) => {
    const likeness = (at: number) => goal.likeness(column, table.fields[at].heading);
    return table.columns
      .filter((at) => goal.isHeldBy(column, table.fields[at]))
      .sort((a, b) => likeness(b) - likeness(a));
  });
}

/** Ways to take some wanted `columns` from their `holders` so that every wanted row is a row of the table. */
export function matchesIn(
  table: Table,
  goal: Goal,
  holders: readonly (readonly number[])[],
  columns: readonly number[],
  most: number,
): Match[] {
  const matches: Match[] = [];
  let tries = 0;
  const extend = ({ fields, hits, cost }: Match) => {
    if (fields.length === columns.length) {
      matches.push({ fields, hits, cost });
      return;
    }
    const column = columns[fields.length];
    const likeness = (at: number) => goal.likeness(column, table.fields[at].heading);
    const isBehind = (at: number) => Number(at < (fields.at(-1) ?? -1));
    const free = holders[column].filter((at) => !fields.includes(at));
    free.sort((a, b) => likeness(b) - likeness(a) || isBehind(a) - isBehind(b));
    for (const at of free) {
      if (matches.length >= most || tries++ > MOST_TRIES) return;
      const narrowed = agreeing(table, goal, hits, column, at);
      const worse = COST_OF_WORSE_HEADING * (likeness(holders[column][0]) - likeness(at));
      if (narrowed)
        extend({ fields: [...fields, at], hits: narrowed, cost: cost + worse + COST_OUT_OF_ORDER * isBehind(at) });
    }
  };
  const { rows } = table;
  if (columns.every((column) => holders[column].length > 0))
    extend({ fields: [], hits: goal.rows.map(() => rows), cost: 0 });
  return matches;
}

/** Null if a wanted row is left without any. Wanted rows that agree so far share one list, which is gone through once. */
function agreeing(table: Table, goal: Goal, hits: readonly Rows[], column: number, field: number): Rows[] | null {
  const { ids } = table.fields[field];
  const { wanted, effort } = table.lexicon;
  const sorted = new Map<Rows, Map<number, number[]>>();
  const narrowed: Rows[] = [];
  for (const [place, rows] of hits.entries()) {
    let byValue = sorted.get(rows);
    if (!byValue) {
      effort.spend(rows.length);
      byValue = new Map();
      for (const row of rows) {
        const value = wanted[ids[row]];
        if (value !== UNWANTED) addTo(byValue, value, row);
      }
      sorted.set(rows, byValue);
    }
    const own = byValue.get(goal.rows[place][column]);
    if (!own) return null;
    narrowed.push(own);
  }
  return narrowed;
}
