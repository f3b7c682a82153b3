/** Tries chains on the model, the cheapest first, and hands out those that give the wanted rows. */

import { ARITHMETIC } from "./adding/arithmetic";
import { CALCULATIONS } from "./adding/calculations";
import { rowTotals } from "./adding/rowTotals";
import { TEXTS } from "./adding/texts";
import { Agenda } from "./agenda";
import { comparisons } from "./choosing/comparisons";
import { extremes } from "./choosing/extremes";
import { filteringFirst } from "./choosing/filteringFirst";
import { filters } from "./choosing/filters";
import { orderingOf } from "./choosing/ordering";
import { repeats } from "./choosing/repeats";
import { Selection } from "./choosing/selection";
import { byGroupFigure, byMembers } from "./choosing/wholeGroups";
import type { Goal } from "./goal/goal";
import type { Rows } from "./model/table";
import { columnsMove } from "./moves/columns";
import { combining } from "./moves/combining";
import { costOf, Draft, MOST_STEPS, type Move } from "./moves/move";
import { FILLINGS } from "./reshaping/filling";
import { splitting } from "./reshaping/splitting";
import { TO_RECORDS } from "./reshaping/toRecords";
import { TO_ROWS } from "./reshaping/toRows";
import type { Start } from "./starts";
import { SUMMARIES } from "./summing/summaries";

/** A chain that gives the wanted rows on the model. */
export interface Candidate {
  readonly start: Start;
  readonly goal: Goal;
  readonly moves: readonly Move[];
  /** The wanted rows come first, and in their order. */
  readonly isInOrder: boolean;
  readonly cost: number;
  /** The same for chains whose results have the same cells. */
  readonly fingerprint: () => number;
}

const PROPOSERS = [
  combining,
  filteringFirst,
  ...SUMMARIES,
  ...TO_ROWS,
  ...TO_RECORDS,
  ...FILLINGS,
  splitting,
  ...ARITHMETIC,
  ...CALCULATIONS,
  rowTotals,
  ...TEXTS,
];
const SELECTORS = [repeats, filters, comparisons, extremes, byMembers, byGroupFigure];
const MOST_SELECTORS = 3;
/** Whoever gives two tables expects both to be used. It is less than a join, so that none is made for nothing. */
const COST_OF_UNUSED_TABLE = 7;
const COST_OF_HEADINGS = { unlike: 2, unproved: 40 };
const COST_OF_NO_CHANGE = 9;
/** Where the example fits as a start, to end the result just there is more often a coincidence. */
const COST_OF_ENDING = 6;
const COST_OF_PICKING = 10;
/** What is put off for, at most: wanted columns that are still missing, rows that are still too many, and a filter that is not enough. */
const DELAY = { missing: 6, surplus: 14, shortfall: 5 };

export class Search {
  private readonly tasks = new Agenda<() => void>();
  private readonly candidates = new Agenda<Candidate>();

  /** `cost` is for a reading of the question that is less likely than others. */
  begin(start: Start, goal: Goal, cost: number): void {
    const base = start.cost + cost;
    this.tasks.add(base, () => this.consider(start, base, new Draft(goal, start.tables(), start.tables()[0], [])));
  }

  /** The next candidate that costs less than `limit`. Throws when the effort is spent, and those found by then remain. */
  next(limit: number): Candidate | undefined {
    while (this.tasks.nextPriority < Math.min(limit, this.candidates.nextPriority)) this.tasks.take()?.();
    return this.nextFound(limit);
  }

  nextFound(limit: number): Candidate | undefined {
    return this.candidates.nextPriority < limit ? this.candidates.take() : undefined;
  }

  private consider(start: Start, base: number, draft: Draft): void {
    const { table, goal, moves } = draft;
    if (table.size === 0) return;
    const cost = base + costOf(moves);
    for (const match of draft.matches) this.select(start, cost + match.cost, Selection.of(draft, match), new Map());
    if (moves.length >= MOST_STEPS) return;
    const delay = moves.length === 0 ? 0 : (DELAY.missing * draft.missing.length) / goal.columns.length;
    for (const proposer of PROPOSERS) {
      const least = proposer.leastCost(draft);
      if (least === null) continue;
      this.tasks.add(cost + least + delay, () => {
        for (const advance of proposer.propose(draft)) {
          const next = draft.after(advance);
          if (next.moves.length <= MOST_STEPS)
            this.tasks.add(base + costOf(next.moves), () => this.consider(start, base, next));
        }
      });
    }
  }

  /** `seen` has the least cost at which each set of rows has been reached. */
  private select(start: Start, base: number, selection: Selection, seen: Map<number, number>): void {
    const { draft, match, goal, rows, table } = selection;
    const cost = base + costOf(selection.moves);
    const moves = [...draft.moves, ...selection.moves];
    const last = lastMovesOf(selection);
    const room = MOST_STEPS - moves.length - last.length;
    if (room < 0) return;

    const ordering = moves.at(-1)?.needsNarrowing ? null : orderingOf(selection, room > 0);
    if (ordering) {
      const ending = ordering.sort ? [ordering.sort, ...last] : last;
      const isUnused = draft.inputs.length > 1 && !moves.some(({ other }) => other === 1);
      const isSame = moves.length + ending.length === 0;
      const doubt =
        (isSame ? COST_OF_NO_CHANGE : 0) +
        ordering.doubt +
        (isUnused ? COST_OF_UNUSED_TABLE : 0) +
        costOfHeadings(selection) +
        costOfPicking(selection);
      const whole = cost + costOf(ending) + doubt;
      const all = isSame ? [columnsMove(match.fields)] : [...moves, ...ending];
      this.candidates.add(whole, {
        start,
        goal,
        moves: all,
        isInOrder: ordering.isInOrder,
        cost: whole,
        fingerprint: () => fingerprintOf(selection),
      });
    }

    const hash = hashOf(rows);
    if (
      rows.length <= goal.order.length ||
      selection.moves.length >= MOST_SELECTORS ||
      (seen.get(hash) ?? Infinity) <= cost
    )
      return;
    seen.set(hash, cost);
    const delay = selection.moves.length === 0 ? 0 : DELAY.surplus * (rows.length / table.size) ** 2;
    const fitsAsStart = ordering?.isInOrder && !ordering.sort && goal.terms.isPartial === undefined;
    for (const selector of SELECTORS) {
      this.tasks.add(cost + selector.leastCost + delay, () => {
        for (const narrowing of selector.narrow(selection)) {
          const isNeedless = fitsAsStart && narrowing.moves.at(-1)?.name !== "distinct";
          const own = base + (isNeedless ? COST_OF_ENDING : 0);
          this.tasks.add(own + costOf(narrowing.moves) + (narrowing.fallsShort ? DELAY.shortfall : 0), () => {
            const next = new Selection(draft, match, selection.places, narrowing);
            // Nothing in the example speaks for it, unless it ends the result just there.
            if (isNeedless && next.rows.length > goal.order.length) return;
            if (next.rows.length < rows.length && next.hasWanted([next.rows])) this.select(start, own, next, seen);
          });
        }
      });
    }
  }
}

/** Choose columns, unless the table has just the wanted ones. */
function lastMovesOf({ table, match: { fields }, goal, moves }: Selection): Move[] {
  const hasAdded = moves.some(({ kind }) => kind === "addColumn");
  const names = goal.ownNames;
  const areInPlace = fields.length === table.fields.length && fields.every((at, place) => at === place);
  return areInPlace && !hasAdded && (table.hasHeader || !names) ? [] : [columnsMove(fields, names)];
}

/** Where rows have become columns, to choose among the columns is to pick rows by their places. */
function costOfPicking({ draft, table, match, moves }: Selection): number {
  if (!draft.has("records", "list", "transpose")) return 0;
  const dropped = table.fields.filter(({ facts }, at) => !match.fields.includes(at) && facts.values.length > 0);
  return (COST_OF_PICKING * dropped.length) / table.fields.length + (moves.length > 0 ? COST_OF_PICKING / 2 : 0);
}

function costOfHeadings({ goal, table, match }: Selection): number {
  const likeness = match.fields.reduce((sum, at, column) => sum + goal.likeness(column, table.fields[at].heading), 0);
  const weight = goal.terms.mustProveHeader ? COST_OF_HEADINGS.unproved : COST_OF_HEADINGS.unlike;
  return goal.headings ? weight * (1 - likeness / match.fields.length) : 0;
}

function mixed(value: number): number {
  const once = Math.imul(value ^ (value >>> 15), 0x2c1b3c6d);
  return Math.imul(once ^ (once >>> 13), 0x297a2d39) + 1;
}

/** The order of the rows makes no difference. */
function hashOf(rows: Rows): number {
  return rows.reduce((hash, row) => (hash + mixed(row + 1)) | 0, 0);
}

function fingerprintOf({ table, match, rows }: Selection): number {
  const lists = match.fields.map((at) => table.fields[at].ids);
  return hashOf(rows.map((row) => lists.reduce((hash, ids) => mixed(hash + ids[row]), 0)));
}
