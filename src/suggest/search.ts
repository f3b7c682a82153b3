/** Tries chains on the model, the cheapest first, and hands out those that give the wanted rows. */

import { ARITHMETIC } from "./adding/arithmetic";
import { CALCULATIONS } from "./adding/calculations";
import { rowTotals } from "./adding/rowTotals";
import { joiningForHeadings, TEXTS } from "./adding/texts";
import { Agenda } from "./agenda";
import { type Candidate, candidateOf, roomAfter } from "./candidate";
import { byOtherColumn } from "./choosing/acrossColumns";
import { comparisons } from "./choosing/comparisons";
import { extremes, extremesAfterFilter } from "./choosing/extremes";
import { filteringFirst } from "./choosing/filteringFirst";
import { eitherOf, filters } from "./choosing/filters";
import { hashOf } from "./choosing/fingerprints";
import { repeats } from "./choosing/repeats";
import { type Narrowing, Selection } from "./choosing/selection";
import { byGroupFigure, byMembers } from "./choosing/wholeGroups";
import type { Goal } from "./goal/goal";
import { combining, joiningItself } from "./moves/combining";
import { costOf, Draft, MOST_STEPS } from "./moves/move";
import { FILLINGS } from "./reshaping/filling";
import { splitting } from "./reshaping/splitting";
import { TO_RECORDS } from "./reshaping/toRecords";
import { TO_ROWS } from "./reshaping/toRows";
import type { Start } from "./starts";
import { SUMMARIES } from "./summing/summaries";

const PROPOSERS = [
  combining,
  joiningItself,
  filteringFirst,
  ...SUMMARIES,
  ...TO_ROWS,
  ...TO_RECORDS,
  ...FILLINGS,
  splitting,
  ...ARITHMETIC,
  ...CALCULATIONS,
  rowTotals,
  joiningForHeadings,
  ...TEXTS,
];
const SELECTORS = [
  repeats,
  filters,
  comparisons,
  extremes,
  byMembers,
  byGroupFigure,
  eitherOf,
  byOtherColumn,
  extremesAfterFilter,
];
const MOST_SELECTORS = 3;
const LONG_TABLE = 5000;
/** Where the example fits as a start, to end the result just there is more often a coincidence. */
const COST_OF_ENDING = 6;
/** How much later a chain is followed up if it lacks wanted columns, has too many rows, or has a filter that is not enough; and its rivals once it is found. */
const DELAY = { missing: 6, surplus: 14, shortfall: 5, afterFind: 6 };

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
      this.takeEach(
        cost + least + delay,
        () => proposer.propose(draft),
        (advance) => {
          const next = draft.after(advance);
          const priority = base + costOf(next.moves);
          if (next.moves.length <= MOST_STEPS) this.tasks.add(priority, () => this.consider(start, base, next));
          return table.size > LONG_TABLE ? priority + DELAY.afterFind : 0;
        },
      );
    }
  }

  /** `take` gives the priority at which to go on. On a long table, what has been found is looked at before more is sought. */
  private takeEach<Item>(priority: number, items: () => Iterable<Item>, take: (item: Item) => number): void {
    let iterator: Iterator<Item, unknown> | undefined;
    const goOn = (current: number) => {
      iterator ??= items()[Symbol.iterator]();
      for (let step = iterator.next(); !step.done; step = iterator.next()) {
        const later = take(step.value);
        if (later > current) return this.tasks.add(later, () => goOn(later));
      }
    };
    this.tasks.add(priority, () => goOn(priority));
  }

  /** `seen` has the least cost at which each set of rows has been reached. */
  private select(start: Start, base: number, selection: Selection, seen: Map<number, number>): void {
    const { draft, match, goal, rows, table, moves } = selection;
    if (roomAfter(selection) < 0) return;
    const cost = base + costOf(moves);
    const candidate = candidateOf(start, selection, cost);
    if (candidate) this.candidates.add(candidate.cost, candidate);
    if (rows.length <= goal.order.length || moves.length >= MOST_SELECTORS) return;
    const hash = hashOf(rows);
    if ((seen.get(hash) ?? Infinity) <= cost) return;
    seen.set(hash, cost);

    const isSorted = candidate?.moves.some(({ kind }) => kind === "sort");
    const fitsAsStart = candidate?.isInOrder && !isSorted && goal.terms.isPartial === undefined;
    const follow = (narrowing: Narrowing) => {
      // Nothing in the example speaks for leaving rows out, unless that ends the result just there.
      const isNeedless = fitsAsStart && narrowing.moves.at(-1)?.name !== "distinct";
      const own = base + (isNeedless ? COST_OF_ENDING : 0);
      this.tasks.add(own + costOf(narrowing.moves) + (narrowing.fallsShort ? DELAY.shortfall : 0), () => {
        const next = new Selection(draft, match, selection.places, narrowing);
        const most = isNeedless ? goal.order.length : rows.length - 1;
        if (next.rows.length <= most && next.hasWanted([next.rows])) this.select(start, own, next, seen);
      });
    };
    const delay = moves.length === 0 ? 0 : DELAY.surplus * (rows.length / table.size) ** 2;
    for (const selector of SELECTORS) {
      this.tasks.add(cost + selector.leastCost + delay, () => {
        for (const narrowing of selector.narrow(selection)) follow(narrowing);
      });
    }
  }
}
