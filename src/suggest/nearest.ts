/** Where no chain gives the example, finds one that gives all but a row or a column of it, and the cell to blame. */

import { Goal } from "./goal/goal";
import type { Reading } from "./readings";
import { BLANK } from "./model/lexicon";
import { upTo } from "./model/table";
import type { Unexplained } from "./question";
import { bestOf, type Phase } from "./ranking";
import { placesOf, resultOf } from "./running";
import { Search } from "./search";
import type { Ranked } from "./shortlist";
import type { Start } from "./starts";

type Omission = { readonly row: number } | { readonly column: number };

const MOST_ROWS_TRIED = 8;
/** To leave out a row is likelier if it has a value that the data lacks. To leave out a column explains less. */
const COST = { suspectRow: 0, row: 2, column: 12 };

/** Rows count from the first of `wanted`, which may be a header. */
export async function findUnexplained(
  wanted: readonly number[][],
  { hasHeader, terms }: Reading,
  starts: readonly Start[],
  phase: Phase,
): Promise<Unexplained | undefined> {
  const { lexicon } = phase;
  const [top, headings] = hasHeader ? [1, wanted[0]] : [0, null];
  const body = wanted.slice(top);
  const columns = upTo(body[0].length);
  const fields = starts[0].tables().flatMap((table) => table.fields);
  const isAbsent = (id: number) =>
    id !== BLANK && !fields.some(({ facts, heading }) => heading === id || facts.wanted.has(id));
  // Where the rest of its column is in the data, a value that is not stands out.
  const isOdd = (row: number, column: number) => body.every((cells, at) => isAbsent(cells[column]) === (at === row));
  const oddColumnIn = (row: number) => columns.find((column) => isOdd(row, column));

  const search = new Search();
  const omissions = new Map<Goal, Omission>();
  const tryWithout = (omission: Omission, goal: Goal, cost: number) => {
    omissions.set(goal, omission);
    for (const start of starts) search.begin(start, goal, cost);
  };
  const suspects = upTo(body.length).filter((row) => oddColumnIn(row) !== undefined);
  const rows = body.length > 1 ? [...new Set([...suspects, ...upTo(body.length)])].slice(0, MOST_ROWS_TRIED) : [];
  for (const row of rows) {
    const goal = new Goal(
      lexicon,
      body.filter((_, at) => at !== row),
      headings,
      { ...terms, gap: row },
    );
    tryWithout({ row }, goal, suspects.includes(row) ? COST.suspectRow : COST.row);
  }
  for (const column of columns.length > 1 ? columns : []) {
    const without = (cells: readonly number[]) => cells.filter((_, at) => at !== column);
    if (body.some((cells) => isAbsent(cells[column])))
      tryWithout({ column }, new Goal(lexicon, body.map(without), headings && without(headings), terms), COST.column);
  }

  const blame = (ranked: Ranked): Unexplained | undefined => {
    const omission = omissions.get(ranked.candidate.goal) as Omission;
    if ("row" in omission) return blameInRow(ranked, body[omission.row], omission.row, top);
    const row = body.findIndex((cells) => isAbsent(cells[omission.column]));
    return { row: top + row, column: omission.column, nearest: ranked.suggestion };
  };
  const [nearest] = await bestOf(search, phase, [], 1, (ranked) => blame(ranked) !== undefined);
  if (nearest) return blame(nearest);
  return suspects.length > 0 ? { row: top + suspects[0], column: oddColumnIn(suspects[0]) as number } : undefined;
}

/** Undefined unless the result has the omitted row but for one cell. */
function blameInRow({ suggestion, candidate: { goal } }: Ranked, omitted: readonly number[], row: number, top: number) {
  const { lexicon } = goal;
  const firsts = resultOf(suggestion).body.slice(0, goal.order.length);
  const places = placesOf(firsts, goal);
  for (const cells of firsts.filter((_, at) => at === row || places[at] < 0)) {
    const differing = goal.columns.filter((column) => lexicon.wanted[lexicon.idOf(cells[column])] !== omitted[column]);
    if (differing.length === 1)
      return { row: top + row, column: differing[0], nearest: suggestion, found: cells[differing[0]] };
  }
  return undefined;
}
