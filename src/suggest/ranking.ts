/** Runs the search's candidates, and keeps the best few that are right and that differ. */

import type { Cells } from "../workbook/workbook";
import { OutOfEffort } from "./model/effort";
import type { Lexicon } from "./model/lexicon";
import type { Suggestion } from "./question";
import { hasErrors, resultOf, Runner } from "./running";
import type { Candidate, Search } from "./search";

export interface Phase {
  readonly lexicon: Lexicon;
  /** How many cells the search may touch. */
  readonly effort: number;
  /** A time of `performance.now()`. */
  readonly deadline: number;
  /** Beyond this a chain is more likely a coincidence than what was meant. */
  readonly highestCost: number;
}

export interface Ranked {
  readonly candidate: Candidate;
  readonly suggestion: Suggestion;
  readonly cost: number;
  readonly fingerprint: number;
  /** It has the very cells that were typed. */
  readonly isExact: boolean;
}

/** A chain that costs this much more than the best is no alternative to it. One that gives the same rows must be closer. */
const MARGIN = { otherRows: 10, sameRows: 5 };
const COST = { respelled: 3, errors: 8, variant: 2 };
const EFFORT_FOR_ALTERNATIVES = 10e6;
const MOST_RUNS = 40;
/** How long after the deadline a chain that has been found may still be run, if there is none yet. */
const GRACE_MS = 500;

export async function bestOf(
  search: Search,
  { lexicon, effort, deadline, highestCost }: Phase,
  typed: Cells,
  most: number,
  accepts?: (ranked: Ranked) => boolean,
): Promise<Ranked[]> {
  const runner = new Runner();
  let best: Ranked[] = [];
  let isSpent = false;
  lexicon.effort.allow(effort, deadline);
  let runMs = 0;
  // On a long table, to run one more chain takes as long as the search did.
  const hasTime = () => performance.now() < (best.length > 0 ? deadline - runMs : deadline + GRACE_MS);
  for (let runs = 0; runs < MOST_RUNS && hasTime();) {
    const limit = Math.min(
      highestCost,
      (best[0]?.cost ?? Infinity) + MARGIN.otherRows,
      best[most - 1]?.cost ?? Infinity,
    );
    try {
      const candidate = isSpent ? search.nextFound(limit) : search.next(limit);
      if (!candidate || !hasTime()) break;
      if (best.some((other) => isPaddedForm(candidate, other.candidate))) continue;
      const fingerprint = candidate.fingerprint();
      const isLike = (other: Ranked) => other.fingerprint === fingerprint && isNoAlternative(other, candidate);
      if (best.some((other) => isLike(other) && (other.isExact || other.cost <= candidate.cost))) continue;
      runs++;
      const began = performance.now();
      const suggestion = await runner.run(candidate);
      runMs = performance.now() - began;
      if (!suggestion) continue;
      const isExact = hasTypedCells(suggestion, typed);
      const isVariant = best.some((other) => namesOf(other.candidate).join() === namesOf(candidate).join());
      const cost =
        candidate.cost +
        (isVariant ? COST.variant : 0) +
        (isExact ? 0 : COST.respelled) +
        (hasErrors(suggestion) ? COST.errors : 0);
      if (best.some((other) => isLike(other) && other.cost <= cost)) continue;
      const ranked = { candidate, suggestion, cost, fingerprint, isExact };
      if (accepts && !accepts(ranked)) continue;
      if (best.length === 0 && !isSpent) lexicon.effort.limitTo(EFFORT_FOR_ALTERNATIVES);
      best = [...best.filter((other) => !isLike(other)), ranked];
      best.sort((a, b) => a.cost - b.cost);
    } catch (error) {
      if (!(error instanceof OutOfEffort)) throw error;
      isSpent = true;
      lexicon.effort.allow(Infinity, Infinity);
    }
  }
  lexicon.effort.allow(Infinity, Infinity);
  return best.filter(({ cost }) => cost < best[0].cost + MARGIN.otherRows).slice(0, most);
}

function namesOf({ moves }: Candidate): string[] {
  return moves.map(({ name }) => name).filter((name) => name !== "columns" && name !== "sort");
}

/** It does what a better chain does, on rows that the pane takes for no data, or with a further step that changes cells. */
function isPaddedForm(candidate: Candidate, better: Candidate): boolean {
  if (candidate.start.isSecondGuess && !better.start.isSecondGuess) return true;
  const names = namesOf(better);
  const further = candidate.moves.filter(({ name }) => !names.includes(name));
  const hasAll = names.every((name) => namesOf(candidate).includes(name));
  return hasAll && names.length > 0 && further.some(({ kind }) => kind === "reshape" || kind === "addColumn");
}

/** For two chains with the same result. They may part ways on other data, which matters if the example cannot be made longer. */
function isNoAlternative({ candidate: first, suggestion, cost }: Ranked, second: Candidate): boolean {
  if (resultOf(suggestion).body.length > first.goal.order.length) return true;
  if (Math.abs(second.cost - cost) > MARGIN.sameRows) return true;
  const [ours, theirs] = [namesOf(first), namesOf(second)];
  return ours.every((name) => theirs.includes(name));
}

/** As opposed to other spellings of them, such as 1200 for $1,200. */
function hasTypedCells(suggestion: Suggestion, typed: Cells): boolean {
  const { header, body } = resultOf(suggestion);
  const spelled = (cell: Cells[number][number]) =>
    typeof cell === "number" ? Number(cell.toPrecision(6)) : (cell ?? "");
  const lacking = new Set(typed.slice(header ? 1 : 0).flatMap((row) => row.map(spelled)));
  for (const row of body) {
    for (const cell of row) lacking.delete(spelled(cell));
    if (lacking.size === 0) return true;
  }
  return false;
}
