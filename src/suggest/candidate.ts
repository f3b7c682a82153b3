/** Ends a chain whose rows are the wanted ones, with a sort and a choice of columns, and says how likely it is to be meant. */

import { fingerprintOf } from "./choosing/fingerprints";
import { orderingOf } from "./choosing/ordering";
import type { Selection } from "./choosing/selection";
import type { Goal } from "./goal/goal";
import { columnsMove } from "./moves/columns";
import { costOf, MOST_STEPS, type Move } from "./moves/move";
import type { Start } from "./starts";

/** A chain that gives the wanted rows on the model. */
export interface Candidate {
  readonly start: Start;
  readonly goal: Goal;
  readonly moves: readonly Move[];
  /** The wanted rows come first, and in their order. */
  readonly isInOrder: boolean;
  /** It gives no rows besides. */
  readonly isWhole: boolean;
  readonly cost: number;
  /** The same for chains whose results have the same cells. */
  readonly fingerprint: () => number;
}

const COST_OF_HEADINGS = { unlike: 2, unproved: 40 };
const COST_OF_NO_CHANGE = 9;
const COST_OF_PICKING = 10;

/** How many more steps there may be before the columns are chosen. */
export function roomAfter(selection: Selection): number {
  return MOST_STEPS - selection.draft.moves.length - selection.moves.length - lastMovesOf(selection).length;
}

/** Null if the selection's rows are not yet those of the result. `cost` is that of its moves so far. */
export function candidateOf(start: Start, selection: Selection, cost: number): Candidate | null {
  const { draft, match, goal, rows } = selection;
  const before = [...draft.moves, ...selection.moves];
  const ordering = before.at(-1)?.needsNarrowing ? null : orderingOf(selection, roomAfter(selection) > 0);
  if (!ordering) return null;
  const ending = [...(ordering.sort ? [ordering.sort] : []), ...lastMovesOf(selection)];
  const moves = [...before, ...ending];
  const usesSecond = moves.some(({ other }) => other === 1);
  const doubts = [
    ordering.doubt,
    moves.length === 0 ? COST_OF_NO_CHANGE : 0,
    usesSecond ? start.costOfSecond.used : start.costOfSecond.unused,
    costOfHeadings(selection),
    costOfPicking(selection),
  ];
  return {
    start,
    goal,
    moves: moves.length > 0 ? moves : [{ ...columnsMove(match.fields, goal.ownNames), name: "unchanged" }],
    isInOrder: ordering.isInOrder,
    isWhole: rows.length === goal.order.length,
    cost: doubts.reduce((sum, doubt) => sum + doubt, cost + costOf(ending)),
    fingerprint: () => fingerprintOf(selection),
  };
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
