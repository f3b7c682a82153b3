/** Proposes to filter before the wanted columns are all there, for the steps whose cells depend on which rows are left. */

import { Goal } from "../goal/goal";
import { anchoringOf } from "../moves/anchoring";
import { type Condition, FILTER_COST, filterMove, rowsMeeting } from "../moves/conditions";
import { Draft, type Proposer } from "../moves/move";
import { fittingConditions } from "./filters";
import { Selection } from "./selection";

const MOST_FILTERS = 6;
/** A filter that could as well come later is usually found there first. */
const COST_OF_COMING_FIRST = 1;

export const filteringFirst: Proposer = {
  leastCost: ({ moves, matches }) =>
    moves.length === 0 && matches.length === 0 ? FILTER_COST + COST_OF_COMING_FIRST : null,
  *propose(draft) {
    const { goal, table, inputs } = draft;
    const anchoring = anchoringOf(draft);
    // Names that stand in many rows are the groups of a summary, which looks for its own filter.
    if (!anchoring || anchoring.hits.some(({ length }) => length > 1)) return;
    const rows = [...new Set(anchoring.hits.flat())];
    const shown = rows.map((row) => anchoring.fields.map((at) => table.fields[at].ids[row]));
    const keptRows = new Goal(goal.lexicon, shown, null, {
      ...goal.terms,
      isPartial: goal.terms.isPartial ?? true,
      gap: undefined,
    });
    const match = { ...anchoring, hits: rows.map((row) => [row]) };
    const selection = Selection.of(new Draft(keptRows, inputs, table, []), match);
    const { passedOver } = selection;
    const fitting = table.fields.flatMap((field, column) => fittingConditions(selection, field, column, passedOver));
    const dropsAll = (condition: Condition) => rowsMeeting(table, condition, passedOver[0]).length === 0;
    for (const condition of fitting
      .filter(dropsAll)
      .sort((a, b) => a.cost - b.cost)
      .slice(0, MOST_FILTERS)) {
      const move = filterMove([{ ...condition, cost: condition.cost + COST_OF_COMING_FIRST }]);
      yield { moves: [move], table: table.at(rowsMeeting(table, condition, selection.rows)) };
    }
  },
};
