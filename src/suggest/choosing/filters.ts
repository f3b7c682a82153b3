/** Works back from the wanted rows to the conditions that keep them. */

import type { Field } from "../model/field";
import { BLANK, UNWANTED } from "../model/lexicon";
import type { Rows } from "../model/table";
import {
  beyond,
  blindConditions,
  type Condition,
  FILTER_COST,
  filterMove,
  hasText,
  isNot,
  isOneOf,
  MOST_CATEGORIES,
  roundestBetween,
  rowsMeeting,
} from "../moves/conditions";
import { commonStartOf } from "../model/texts";
import type { Selection, Selector } from "./selection";

const MOST_TICKED = 3;
const MOST_EXCLUDED = 6;
const MOST_PASSED_OVER = 3000;
const COST_BESIDE_ROUND = 9;
const COST_OF_HIDDEN = 1;
const MOST_CONDITIONS = 3;

export const filters: Selector = {
  leastCost: FILTER_COST - 3,
  *narrow(selection) {
    const { table, conditions: earlier = [], passedOver } = selection;
    if (earlier.length >= MOST_CONDITIONS) return;
    const before = earlier.length > 0 ? selection.moves.slice(0, -1) : selection.moves;
    for (const [column, field] of table.fields.entries()) {
      for (const condition of fittingConditions(selection, field, column, passedOver)) {
        const conditions = [...earlier, condition];
        const rows = () => rowsMeeting(table, condition, selection.rows);
        const fallsShort = passedOver[0].some((row) => condition.meets(field.ids[row]));
        yield { moves: [...before, filterMove(conditions)], rows, conditions, fallsShort };
      }
    }
  },
};

/** Two values in different columns, either of which keeps a row. */
export const eitherOf: Selector = {
  leastCost: 2 * FILTER_COST,
  *narrow(selection) {
    const { table, hits, passedOver } = selection;
    if (selection.moves.length > 0 || passedOver.length === 0) return;
    const conditions = blindConditions(table).filter(
      (condition) => condition.test !== "not" && rowsMeeting(table, condition, passedOver[0]).length === 0,
    );
    const meets = ({ column, meets: test }: Condition, row: number) => test(table.fields[column].ids[row]);
    const keptBy = conditions.map((condition) => hits.map((rows) => rows.some((row) => meets(condition, row))));
    // One that keeps a single wanted row only recites it.
    const isTelling = (at: number, other: number) =>
      keptBy[at].filter((isKept, place) => isKept && !keptBy[other][place]).length > 1;
    for (const [at, first] of conditions.entries()) {
      for (const [other, second] of conditions.entries()) {
        table.lexicon.effort.spend(hits.length);
        const coversAll = other > at && hits.every((_, place) => keptBy[at][place] || keptBy[other][place]);
        if (!coversAll || !isTelling(at, other) || !isTelling(other, at)) continue;
        const rows = () => selection.rows.filter((row) => meets(first, row) || meets(second, row));
        yield selection.after([filterMove([first, second], true)], rows);
      }
    }
  },
};

/** Each keeps a row for every wanted one, and leaves out some that were `passedOver`. */
export function fittingConditions(
  selection: Selection,
  field: Field,
  column: number,
  passedOver: readonly Rows[],
): Condition[] {
  // The first few thousand say nearly all that the rest would.
  const samples = passedOver.map((rows) => rows.slice(0, MOST_PASSED_OVER));
  const conditions = samples.flatMap((rows) => conditionsAgainst(selection, field, column, rows));
  const keys = conditions.map(({ test, values }) => [test, ...values].join());
  const isShown = selection.match.fields.includes(column);
  const different = conditions.filter((_, at) => keys.indexOf(keys[at]) === at);
  return isShown ? different : different.map((condition) => ({ ...condition, cost: condition.cost + COST_OF_HIDDEN }));
}

function conditionsAgainst(selection: Selection, field: Field, column: number, passedOver: Rows): Condition[] {
  const { ids, facts, lexicon } = field;
  lexicon.effort.spend(3 * selection.hits.reduce((count, { length }) => count + length, passedOver.length));
  const kept = selection.hits.map((rows) => [...new Set(rows.map((row) => ids[row]))]);
  const dropped = new Map<number, number>();
  for (const row of passedOver) dropped.set(ids[row], (dropped.get(ids[row]) ?? 0) + 1);
  const conditions = [
    ...equalities(selection, field, column, kept),
    ...exclusions(field, column, dropped),
    ...(facts.isNumeric ? limits(field, column, kept, [...dropped.keys()]) : sharedTexts(field, column, kept, dropped)),
  ];
  const droppedValues = [...dropped.keys()];
  return conditions.filter(
    (condition) =>
      kept.every((values) => values.some((id) => condition.meets(id))) &&
      droppedValues.some((id) => !condition.meets(id)),
  );
}

function equalities(selection: Selection, field: Field, column: number, kept: readonly number[][]): Condition[] {
  const { rows, match, goal, places } = selection;
  const { ids, facts } = field;
  const isShown = match.fields.includes(column);
  // To name a value for each wanted row is only to recite them.
  const recites = (values: readonly number[]) =>
    goal.order.length < 2 * values.length &&
    rows.every((row) => places[row] !== UNWANTED || !values.includes(ids[row]));
  const conditions: Condition[] = [];
  for (const id of kept[0].slice(0, MOST_EXCLUDED)) {
    const isRecital = id !== BLANK && recites([id]);
    if (!isRecital || !isShown) conditions.push(isOneOf(field, column, [id], isRecital ? 4 : Number(facts.isNumeric)));
  }
  const all = [...new Set(kept.filter((values) => values.length === 1).flat())];
  if (all.length > 1 && all.length <= MOST_TICKED && !facts.isNumeric && !recites(all))
    conditions.push(isOneOf(field, column, all, 2.5 * all.length));
  return conditions;
}

function exclusions(field: Field, column: number, dropped: ReadonlyMap<number, number>): Condition[] {
  const commonest = [...dropped].sort((a, b) => b[1] - a[1]).slice(0, MOST_EXCLUDED);
  const hasManyValues = field.facts.values.length > Math.min(MOST_CATEGORIES, 0.7 * field.ids.length);
  return commonest.map(([id, count]) =>
    isNot(field, column, id, 1.5 + (count === 1 ? 2 : 0) + (hasManyValues ? 7 : 0)),
  );
}

/** The example leaves a gap between what is kept and what is not. A round limit in it is likeliest, and then either end. */
function limits(field: Field, column: number, kept: readonly number[][], dropped: readonly number[]): Condition[] {
  const { numbers } = field.lexicon;
  // A column that numbers the rows can cut off any of them.
  const cost = field.namesThings || (field.isRising && !field.isDate) ? 7 : 1;
  return [1, -1].flatMap((sign) => {
    const highest = (ids: readonly number[], under = Infinity) =>
      ids.reduce(
        (best, id) => (sign * numbers[id] > best && sign * numbers[id] < under ? sign * numbers[id] : best),
        -Infinity,
      );
    const inside = Math.min(...kept.map((ids) => highest(ids)));
    const outside = highest(dropped, inside);
    if (!Number.isFinite(inside) || !Number.isFinite(outside)) return [];
    const [low, high] = [sign * inside, sign * outside].sort((a, b) => a - b);
    const round = roundestBetween(field, low, high);
    const ends = [
      beyond(field, column, sign, sign * outside, true, cost + 2),
      beyond(field, column, sign, sign * inside, false, cost + 2.5),
    ];
    if (round === undefined) return ends;
    const strictness = round === sign * inside ? [false] : round === sign * outside ? [true] : [true, false];
    const rounds = strictness.map((isStrict) =>
      beyond(field, column, sign, round, isStrict, cost + (round === 0 ? 0 : 0.5)),
    );
    return [...rounds, ...ends.map((end) => ({ ...end, cost: end.cost + COST_BESIDE_ROUND }))];
  });
}

function sharedTexts(
  field: Field,
  column: number,
  kept: readonly number[][],
  dropped: ReadonlyMap<number, number>,
): Condition[] {
  const { lexicon } = field;
  const wordsOf = (id: number) => lexicon.textOf(id).match(/[\p{L}\d]{2,}/gu) ?? [];
  const [firstDropped = BLANK] = dropped.keys();
  const conditions = dropped.size > 1 ? wordsOf(firstDropped).map((word) => hasText(field, column, "lacks", word)) : [];
  const lackedByAll = conditions.filter((condition) => [...dropped.keys()].every((id) => !condition.meets(id)));
  const different = [...new Set(kept.map(([id]) => id))];
  if (different.length < 2) return lackedByAll;
  const start = /^\p{L}+/u.exec(commonStartOf(different.map((id) => lexicon.textOf(id))))?.[0];
  return [
    ...wordsOf(different[0]).map((word) => hasText(field, column, "contains", word)),
    ...(start ? [hasText(field, column, "starts", start)] : []),
    ...lackedByAll,
  ];
}
