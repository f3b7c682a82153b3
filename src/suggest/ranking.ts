/** Runs the search's candidates for as long as there is time, and ranks those that are right. */

import { isError } from "../functions/forPane";
import type { Cells, CellValue } from "../workbook/workbook";
import type { Candidate } from "./candidate";
import { OutOfEffort } from "./model/effort";
import type { Lexicon } from "./model/lexicon";
import { MOST_STEPS, type Move } from "./moves/move";
import type { Suggestion } from "./question";
import { resultOf, Runner } from "./running";
import type { Search } from "./search";
import { type Ranked, Shortlist } from "./shortlist";

export interface Phase {
  readonly lexicon: Lexicon;
  /** How many cells the search may touch. */
  readonly effort: number;
  /** A time of `performance.now()`. */
  readonly deadline: number;
  /** While there is no answer, a chain that has been found may still be run until this time. */
  readonly lastStart: number;
  /** Beyond this a chain is more likely a coincidence than what was meant. */
  readonly highestCost: number;
}

const COST = { respelled: 4, errors: 8 };
const EFFORT_FOR_ALTERNATIVES = 10e6;
const MOST_RUNS = 40;
const CLEANING: Move = { kind: "clean", name: "clean", cost: 1, answers: () => ({}) };

export async function bestOf(
  search: Search,
  { lexicon, effort, deadline, lastStart, highestCost }: Phase,
  typed: Cells,
  most: number,
  accepts: (ranked: Ranked) => boolean = () => true,
): Promise<Ranked[]> {
  const [runner, shortlist] = [new Runner(), new Shortlist(most)];
  // On a long table, to run one more chain takes as long as the search did.
  const hasTime = () => performance.now() < (shortlist.isEmpty ? lastStart : deadline - runner.lastMs);
  const next = candidatesOf(search, lexicon);
  lexicon.effort.allow(effort, deadline);
  while (runner.runs < MOST_RUNS && hasTime()) {
    const found = next(Math.min(highestCost, shortlist.limit));
    if (!found || !hasTime()) break;
    if (!shortlist.hasUseFor(...found)) continue;
    const ranked = await rankedAfterRunning(runner, ...found, typed, () => performance.now() < deadline);
    if (!ranked || !accepts(ranked)) continue;
    if (shortlist.isEmpty) lexicon.effort.limitTo(EFFORT_FOR_ALTERNATIVES, deadline - runner.lastMs);
    shortlist.add(ranked);
  }
  lexicon.effort.allow(Infinity, Infinity);
  return shortlist.best;
}

/** Once the effort is spent, it gives only the candidates that had been found by then. */
function candidatesOf(search: Search, { effort }: Lexicon) {
  let isSpent = false;
  const next = (limit: number): [Candidate, fingerprint: number] | undefined => {
    try {
      if (isSpent) effort.allow(Infinity, Infinity);
      const candidate = isSpent ? search.nextFound(limit) : search.next(limit);
      return candidate && [candidate, candidate.fingerprint()];
    } catch (error) {
      if (!(error instanceof OutOfEffort)) throw error;
      isSpent = true;
      return next(limit);
    }
  };
  return next;
}

async function rankedAfterRunning(
  runner: Runner,
  candidate: Candidate,
  fingerprint: number,
  typed: Cells,
  hasTime: () => boolean,
): Promise<Ranked | null> {
  const suggestion = await runner.run(candidate);
  if (!suggestion) return null;
  const hasErrors = resultOf(suggestion).body.some((row) => row.some(isError));
  const cost = candidate.cost + (hasErrors ? COST.errors : 0);
  if (hasTypedCells(suggestion, typed)) return { candidate, suggestion, cost, fingerprint, isExact: true };

  // Whoever types East and 1200 for EAST and $1,200 wants them cleaned. A summary does that anyway.
  const moves = [CLEANING, ...candidate.moves.filter(({ name }) => name !== "unchanged")];
  const mayClean = moves.length <= MOST_STEPS && !moves.some(({ kind }) => kind === "group") && hasTime();
  const cleaned = mayClean ? await runner.run({ ...candidate, moves }) : null;
  if (cleaned && hasTypedCells(cleaned, typed))
    return { candidate, suggestion: cleaned, cost: cost + CLEANING.cost, fingerprint, isExact: true };
  return { candidate, suggestion, cost: cost + COST.respelled, fingerprint, isExact: false };
}

/** As opposed to other spellings of them. */
function hasTypedCells(suggestion: Suggestion, typed: Cells): boolean {
  const { header, body } = resultOf(suggestion);
  const spelled = (cell: CellValue) => (typeof cell === "number" ? Number(cell.toPrecision(6)) : (cell ?? ""));
  const wanted = typed.slice(header && typed.length > 1 ? 1 : 0);
  const lacking = new Set(wanted.map((row) => JSON.stringify(row.map(spelled))));
  const firsts = new Set(wanted.map(([first]) => spelled(first)));
  for (const row of body) if (firsts.has(spelled(row[0]))) lacking.delete(JSON.stringify(row.map(spelled)));
  return lacking.size === 0;
}
