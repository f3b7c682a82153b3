/** Tries whether the wanted rows are the highest or lowest, of all or of each group. */

import { EXTREMES_FIELD } from "../../steps/kinds/extremes";
import type { Field } from "../model/field";
import { BLANK, UNWANTED } from "../model/lexicon";
import type { Rows } from "../model/table";
import { type Condition, FILTER_COST, filterMove, rowsMeeting } from "../moves/conditions";
import { labelAt, labelsAt, type Move } from "../moves/move";
import { fittingConditions } from "./filters";
import { FEW_COLUMNS, type Narrowing, type Selection, type Selector } from "./selection";

interface Ranking {
  readonly keys: readonly number[];
  /** The column to rank by, and maybe one to break ties. */
  readonly by: readonly number[];
  /** 1 for the highest. */
  readonly sign: number;
  readonly count: number;
  readonly ties: "all" | "first" | "last";
}

const COST = 10;
const COST_OF_TIES = 2;
const MOST_HITS = 100;
const COST_OF_LONE_ROWS = 4;

export const extremes: Selector = {
  leastCost: COST,
  *narrow(selection) {
    const { table, goal, places, rows } = selection;
    // Where hundreds of rows give each wanted one, some ranking always fits.
    if (selection.hits.every(({ length }) => length > MOST_HITS)) return;
    const isWanted = (row: number) => places[row] !== UNWANTED;
    for (const keys of [[], ...selection.keySets]) {
      const groups = table.groups(keys, rows);
      // Nearly every group gives a row.
      if (groups.length === rows.length || (goal.terms.isPartial === false && groups.length > 2 * goal.order.length))
        continue;
      const touched = selection.touched(groups);
      const most = Math.max(...touched.map((group) => new Set(group.filter(isWanted).map((row) => places[row])).size));
      const shown = most > 1 ? most + Number(keys.length === 0 && goal.terms.gap !== undefined) : 1;
      // The second highest is the lowest of the two highest.
      const mayBeLater = selection.moves.length === 0 && table.fields.length <= FEW_COLUMNS && selection.isSmall;
      const counts = new Set([1, shown, ...(mayBeLater && keys.length < 2 ? [shown + 1, shown + 2] : [])]);
      for (const [column, field] of table.fields.entries()) {
        const isRankable = field.facts.isNumeric || (selection.isSmall && table.fields.length <= FEW_COLUMNS);
        if (keys.includes(column) || field.facts.values.length < 2 || !isRankable) continue;
        for (const sign of [1, -1]) {
          for (const count of counts) {
            if (touched.every((group) => mayLead(selection, field, group, sign, count)))
              yield* withEachTieRule(selection, { keys, by: [column], sign, count, ties: "all" }, groups, touched);
          }
        }
      }
    }
  },
};

/** As in: each customer's latest paid order. The rows that would come out ahead tell what the filter leaves out. */
export const extremesAfterFilter: Selector = {
  leastCost: FILTER_COST + COST,
  *narrow(selection) {
    const { table, match, hits } = selection;
    if (selection.moves.length > 0 || hits.length < 2 || hits.some(({ length }) => length > 1)) return;
    const isShown = (at: number) => match.fields.includes(at);
    const ranked = table.columns.filter((at) => table.fields[at].facts.isNumeric && (isShown(at) || selection.isSmall));
    for (const keys of selection.keySets.filter((set) => set.every(isShown))) {
      const touched = selection.touched(table.groups(keys, selection.rows));
      if (touched.length < hits.length) continue;
      for (const column of ranked.filter((at) => !keys.includes(at))) {
        for (const sign of [1, -1]) {
          const ranking: Ranking = { keys, by: [column], sign, count: 1, ties: "all" };
          for (const condition of conditionsAgainstLeaders(selection, ranking, touched)) {
            const groups = () => table.groups(keys, rowsMeeting(table, condition, selection.rows));
            const rows = () => groups().flatMap((group) => best(table.fields, group, ranking));
            yield selection.after([filterMove([condition]), moveOf(selection, ranking, 0)], rows);
          }
        }
      }
    }
  },
};

function conditionsAgainstLeaders(selection: Selection, { by, sign }: Ranking, touched: readonly Rows[]): Condition[] {
  const { table, places } = selection;
  const { ids, lexicon } = table.fields[by[0]];
  const valueAt = (row: number) => sign * lexicon.numbers[ids[row]];
  const ahead = touched.flatMap((group) => {
    lexicon.effort.spend(3 * group.length);
    const wanted = valueAt(group.find((row) => places[row] !== UNWANTED) as number);
    return group.filter((row) => valueAt(row) > wanted);
  });
  if (ahead.length === 0) return [];
  return table.fields.flatMap((field, column) =>
    fittingConditions(selection, field, column, [ahead]).filter(
      (condition) => !ahead.some((row) => condition.meets(field.ids[row])),
    ),
  );
}

/** A quick test that rules out most rankings: some wanted row has fewer than `count` of its group ahead of it. */
function mayLead(
  { places, hits }: Selection,
  { ids, lexicon }: Field,
  group: Rows,
  sign: number,
  count: number,
): boolean {
  lexicon.effort.spend(2 * group.length);
  let leader = -Infinity;
  for (const row of group) {
    const number = sign * lexicon.numbers[ids[row]];
    if (Number.isNaN(number) && ids[row] !== BLANK && places[row] !== UNWANTED) return true;
    if (places[row] !== UNWANTED && number > leader) leader = number;
  }
  let ahead = 0;
  for (const row of group) if (sign * lexicon.numbers[ids[row]] > leader) ahead++;
  // A wanted row that several rows give may come from another group.
  return ahead < count || group.every((row) => places[row] === UNWANTED || hits[places[row]].length > 1);
}

function* withEachTieRule(selection: Selection, plain: Ranking, groups: Rows[], touched: Rows[]): Iterable<Narrowing> {
  const { table } = selection;
  const bestOf = (some: Rows[], ranking: Ranking) => some.flatMap((group) => best(table.fields, group, ranking));
  if (!selection.hasWanted([bestOf(touched, plain)])) return;
  // Any row is the highest of a group that has no other.
  const doubt = (COST_OF_LONE_ROWS * touched.filter(({ length }) => length <= plain.count).length) / touched.length;
  const rows = bestOf(groups, plain);
  const { ids } = table.fields[plain.by[0]];
  // Of all rows, those that tie for the top more often meet a limit.
  const areTied = plain.keys.length === 0 && rows.length > 1 && rows.every((row) => ids[row] === ids[rows[0]]);
  yield selection.after([moveOf(selection, plain, doubt + (areTied ? COST_OF_TIES : 0))], () => rows);
  if (rows.length <= groups.length * plain.count) return;
  const others = table.columns.filter((at) => table.fields[at].facts.isNumeric && at !== plain.by[0]);
  const rankings: Ranking[] = [
    { ...plain, ties: "first" },
    { ...plain, ties: "last" },
    ...others.map((at) => ({ ...plain, by: [...plain.by, at] })),
  ];
  for (const ranking of rankings)
    yield selection.after([moveOf(selection, ranking, doubt)], () => bestOf(groups, ranking));
}

function best(fields: readonly Field[], group: Rows, { by, sign, count, ties }: Ranking): number[] {
  const { lexicon, ids, facts } = fields[by[0]];
  lexicon.effort.spend(count === 1 ? 2 * group.length : 12 * group.length);
  const compare = (a: number, b: number) => {
    for (const at of by) {
      const order = sign * lexicon.compare(fields[at].ids[b], fields[at].ids[a]);
      if (order !== 0) return order;
    }
    return 0;
  };
  const rows = group.filter((row) => (facts.isNumeric ? lexicon.isNumber(ids[row]) : ids[row] !== BLANK));
  if (ties === "last") rows.reverse();
  if (rows.length === 0) return rows;
  if (count === 1) {
    const top = rows.reduce((leader, row) => (compare(row, leader) < 0 ? row : leader));
    return ties === "all" ? rows.filter((row) => compare(row, top) === 0) : [top];
  }
  rows.sort(compare);
  return rows.filter((row, at) => at < count || (ties === "all" && compare(row, rows[count - 1]) === 0));
}

function moveOf(selection: Selection, { keys, by, sign, count, ties }: Ranking, doubt: number): Move {
  const field = selection.table.fields[by[0]];
  const costs = [
    doubt,
    selection.costOfKeys(keys),
    field.facts.isNumeric ? 0 : 5,
    field.isDate ? 0 : 0.2,
    field.isRising && !field.isDate ? 0.6 + (count > 1 ? 4 : 0) : 0,
    sign > 0 ? 0 : 0.3,
    count > 1 ? 2.5 : 0,
    ties === "all" ? 0 : 2 * Math.min(count, 3),
    3 * (by.length - 1),
  ];
  return {
    kind: "extremes",
    name: "extremes",
    cost: costs.reduce((sum, cost) => sum + cost, COST),
    answers: (own) => ({
      [EXTREMES_FIELD.by]: labelAt(own, by[0]),
      [EXTREMES_FIELD.then]: labelsAt(own, by)[1],
      [EXTREMES_FIELD.group]: labelsAt(own, keys),
      [EXTREMES_FIELD.which]: sign > 0 ? "max" : "min",
      [EXTREMES_FIELD.count]: String(count),
      [EXTREMES_FIELD.ties]: ties,
    }),
  };
}
