/** Proposes the summaries and pivots that give the wanted figures, of all rows or of those that meet a condition. */

import { figuresToJudgeBy } from "../choosing/wholeGroups";
import type { Rows } from "../model/table";
import { blindConditions, type Condition, FILTER_COST, filterMove, rowsMeeting } from "../moves/conditions";
import { GROUP_COST, grouped, type Grouping } from "../moves/grouping";
import type { Advance, Draft, Proposer } from "../moves/move";
import { asList, asPivot, mayGiveFirstRow, withHiddenKey } from "./explaining";
import { type KeyChoice, keyChoicesOf } from "./keyChoices";
import { sortingFirst } from "./sortingFirst";

type Explain = (choice: KeyChoice, groups: readonly Rows[], all: () => Rows) => Iterable<Grouping>;

const HIDDEN_KEY_COST = 6;
const DECIDING_FIGURE_COST = 1;
const DOUBT = {
  /** A figure of one row is no summary. */
  loneRows: 6,
  /** Rows that the table has already are more plainly kept than put together again. */
  picking: 5,
  /** The wanted rows give no sign of a further key. */
  needlessKey: 9,
};

function otherKeysOf({ groupable: { table }, fields }: KeyChoice): number[] {
  return table.columns.filter((at) => !fields.includes(at) && table.fields[at].facts.values.length > 1);
}

const lists: Explain = (choice, groups, all) => (choice.areDistinct ? asList(choice, groups, all) : []);

const pivots: Explain = function* (choice, groups) {
  if (!choice.areDistinct || choice.figures.size < 2) return;
  for (const across of otherKeysOf(choice)) yield* asPivot(choice, groups, across);
};

const hiddenKeys: Explain = function* (choice, groups) {
  const { table } = choice.groupable;
  for (const hidden of otherKeysOf(choice))
    if (!table.fields[hidden].isUnique) yield* withHiddenKey(choice, groups, hidden);
};

function doubtOf(
  { matches }: Draft,
  choice: KeyChoice,
  { keys, hows, across }: Grouping,
  groups: readonly Rows[],
): number {
  const hasHiddenKey = keys.length > choice.fields.length;
  const isLone = across === undefined && groups.filter(({ length }) => length === 1).length > 0.7 * groups.length;
  const onlyPicks = matches.length > 0 && across === undefined && hows.some((how) => how === "first" || how === "last");
  return (
    (isLone ? DOUBT.loneRows : 0) +
    (onlyPicks ? DOUBT.picking : 0) +
    (hasHiddenKey && choice.areDistinct ? DOUBT.needlessKey : 0)
  );
}

function* advancesOf(draft: Draft, explain: Explain, condition: Condition | null, cost: number): Iterable<Advance> {
  const { table } = draft;
  const kept = (rows: Rows) => (condition ? rowsMeeting(table, condition, rows) : rows);
  for (const choice of keyChoicesOf(draft)) {
    if (choice.figures.size === 0) continue;
    // A condition on a key leaves each group as it is, and is found afterwards.
    if (condition && choice.fields.includes(condition.column)) continue;
    if (condition && explain === lists && !mayGiveFirstRow(choice, kept(choice.hits[0]))) continue;
    const groups = choice.hits.map(kept);
    if (groups.some(({ length }) => length === 0)) continue;
    const isUnchanged = condition && groups.every(({ length }, at) => length === choice.hits[at].length);
    if (isUnchanged && draft.goal.terms.isPartial !== false) continue;
    for (const grouping of explain(choice, groups, () => kept(table.rows))) {
      const before = condition ? [filterMove([condition])] : [];
      const extra = cost + choice.cost + doubtOf(draft, choice, grouping, groups) + (isUnchanged ? 2 : 0);
      yield grouped(choice.groupable, kept(table.rows), grouping, before, extra);
    }
  }
}

function mayGroup(draft: Draft): boolean {
  return !draft.has("pivot") && draft.moves.filter(({ kind }) => kind === "group").length < 2;
}

function ofAllRows(explain: Explain, cost: number): Proposer {
  return {
    leastCost: (draft) => (mayGroup(draft) ? GROUP_COST + cost : null),
    propose: (draft) => advancesOf(draft, explain, null, cost),
  };
}

function afterFilter(explain: Explain, cost: number): Proposer {
  return {
    leastCost: (draft) => (mayGroup(draft) && !draft.has("group") ? FILTER_COST + GROUP_COST + cost : null),
    *propose(draft) {
      if (keyChoicesOf(draft).every(({ figures }) => figures.size === 0)) return;
      for (const condition of blindConditions(draft.table)) yield* advancesOf(draft, explain, condition, cost);
    },
  };
}

/** As in: the products with the highest total. The figure decides which groups are wanted, and is not shown. */
const unshownFigures: Proposer = {
  leastCost: (draft) => (mayGroup(draft) && !draft.has("group") && draft.missing.length === 0 ? GROUP_COST + 5 : null),
  *propose(draft) {
    const { table } = draft;
    for (const { figures, groupable, fields: keys, areDistinct, cost } of keyChoicesOf(draft)) {
      if (figures.size > 0 || !areDistinct || keys.some((at) => at >= table.fields.length)) continue;
      if (table.groups(keys).length === table.size) continue;
      for (const [how, of] of figuresToJudgeBy(table, keys)) {
        const grouping = { keys, hows: [how], values: how === "count" ? [] : [of], needsNarrowing: true };
        yield grouped(groupable, table.rows, grouping, [], cost);
      }
    }
  },
};

/** As in: the total of each customer who has three orders or more. One more figure decides which groups are wanted. */
const withDecidingFigure: Explain = function* (choice, groups, all) {
  const { table, ownWidth } = choice.groupable;
  const [first] = lists(choice, groups, all);
  if (!first || first.hasShares || first.values.length === 0) return;
  for (const [how, of] of figuresToJudgeBy(table, first.keys)) {
    const values = how === "count" || first.values.includes(of) ? first.values : [...first.values, of];
    const hows = first.hows.includes(how) ? first.hows : [...first.hows, how];
    const isMore = values !== first.values || hows !== first.hows;
    // Each summary is made of each column, and text has no sum.
    if (isMore && of < ownWidth && values.every((at) => table.fields[at].facts.isNumeric))
      yield { ...first, values, hows, needsNarrowing: true };
  }
};

export const SUMMARIES: readonly Proposer[] = [
  ofAllRows(lists, 0),
  ofAllRows(pivots, 0),
  ofAllRows(hiddenKeys, HIDDEN_KEY_COST),
  unshownFigures,
  ofAllRows(withDecidingFigure, DECIDING_FIGURE_COST),
  sortingFirst,
  afterFilter(lists, 0),
  afterFilter(pivots, 1),
  afterFilter(hiddenKeys, HIDDEN_KEY_COST),
];
