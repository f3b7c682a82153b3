/** Where the wanted rows are not yet in a table, finds the wanted columns that are, and so the rows that they come from. */

import { type Match, matchesIn } from "../goal/matching";
import type { Draft } from "./move";

export interface Anchoring extends Match {
  /** The wanted columns that it leaves out. */
  readonly lacking: readonly number[];
}

const found = new WeakMap<Draft, Anchoring | undefined>();

export function anchoringOf(draft: Draft): Anchoring | undefined {
  if (!found.has(draft)) found.set(draft, findAnchoring(draft));
  return found.get(draft);
}

function findAnchoring({ table, goal, holders, missing, matches }: Draft): Anchoring | undefined {
  if (matches.length > 0) return undefined;
  // A column may have all the values of a wanted one by chance, though in other rows.
  const doubtful = goal.columns.filter((column) => !missing.includes(column)).reverse();
  const numeric = doubtful.filter((column) => goal.isNumeric(column));
  const guesses =
    missing.length > 0 ? [[], ...numeric.map((column) => [column]), numeric] : doubtful.map((column) => [column]);
  for (const guess of guesses) {
    const lacking = [...missing, ...guess];
    const kept = goal.columns.filter((column) => !lacking.includes(column));
    const [match] = matchesIn(table, goal, holders, kept, 1);
    if (match) return { ...match, lacking };
  }
  return undefined;
}
