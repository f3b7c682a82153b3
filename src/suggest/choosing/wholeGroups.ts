/** Tries whether rows are wanted for what their whole group is like. */

import { FILTER_FIELD } from "../../steps/kinds/filter";
import { Field } from "../model/field";
import { type How, HOWS, idOfFigure } from "../model/figures";
import { BLANK } from "../model/lexicon";
import type { Rows, Table } from "../model/table";
import { blindConditions, filterMove } from "../moves/conditions";
import { labelsAt, type Move } from "../moves/move";
import { groupFigureMove } from "../moves/newColumns";
import { fittingConditions } from "./filters";
import type { Selector } from "./selection";

const RULE_COSTS = { any: 4, every: 4.5, none: 4.5 };

/** As in: the customers who never returned anything. */
export const byMembers: Selector = {
  leastCost: 14,
  *narrow(selection) {
    const { table } = selection;
    const conditions = blindConditions(table);
    for (const keys of selection.keySets.filter(({ length }) => length === 1)) {
      const groups = table.groups(keys, selection.rows);
      const touched = selection.touched(groups);
      if (touched.length === groups.length) continue;
      for (const condition of conditions) {
        if (keys.includes(condition.column)) continue;
        const { ids } = table.fields[condition.column];
        const meets = (row: number) => condition.meets(ids[row]);
        for (const [rule, cost] of Object.entries(RULE_COSTS)) {
          const isKept = (group: Rows) => {
            table.lexicon.effort.spend(group.length);
            return rule === "every" ? group.every(meets) : group.some(meets) === (rule === "any");
          };
          if (!selection.hasWanted(touched.filter(isKept))) continue;
          // Where whole groups agree, a plain filter does the same.
          if (groups.every((group) => group.every((row) => meets(row) === meets(group[0])))) break;
          const filter = filterMove([condition]);
          const move: Move = {
            ...filter,
            name: "whole groups",
            cost: filter.cost + cost + selection.costOfKeys(keys),
            answers: (own, other) => ({
              ...filter.answers(own, other),
              [FILTER_FIELD.groups]: labelsAt(own, keys),
              [FILTER_FIELD.groupRule]: rule,
            }),
          };
          yield selection.after([move], () => selection.inOrder(groups.filter(isKept)));
        }
      }
    }
  },
};

/** As in: the rows of the customers who have more than three. The figure is added as a column, and then filtered by. */
export const byGroupFigure: Selector = {
  leastCost: 18,
  *narrow(selection) {
    const { table, passedOver } = selection;
    if (selection.moves.some(({ kind }) => kind === "addColumn")) return;
    for (const keys of selection.keySets) {
      const groups = table.groups(keys, selection.rows);
      if (groups.length === selection.rows.length) continue;
      for (const [how, of] of figuresToJudgeBy(table, keys)) {
        const figures = new Field(table.lexicon, BLANK, () => {
          const ids = new Int32Array(table.size);
          for (const group of groups) {
            const id = idOfFigure(how, table.fields[of], group);
            for (const row of group) ids[row] = id;
          }
          return ids;
        });
        const adding = groupFigureMove(how, of, keys, 7 + 2 * HOWS[how] + selection.costOfKeys(keys));
        for (const condition of fittingConditions(selection, figures, table.fields.length, passedOver)) {
          const rows = () => selection.rows.filter((row) => condition.meets(figures.ids[row]));
          if (condition.test !== "not") yield selection.after([adding, filterMove([condition])], rows);
        }
      }
    }
  },
};

/** The figures of a group that a question such as "which have more than…" may be about. The count of its rows is first. */
export function figuresToJudgeBy(table: Table, keys: readonly number[]): [how: How, of: number][] {
  const filled = table.columns.filter((at) => table.fields[at].facts.blanks === 0);
  const figures: [How, number][] = filled.length > 0 ? [["count", filled[0]]] : [];
  for (const [at, field] of table.fields.entries()) {
    if (keys.includes(at)) continue;
    if (!field.isUnique) figures.push(["distinct", at]);
    if (field.facts.isNumeric && !field.isDate) figures.push(["sum", at], ["average", at]);
  }
  return figures;
}
