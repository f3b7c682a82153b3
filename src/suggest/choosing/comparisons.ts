/** Tries whether the wanted rows are those that another table has too, or lacks. */

import { COMPARE_FIELD } from "../../steps/kinds/compare";
import { keyLinks, rowKeysOf } from "../moves/keyLinks";
import { labelsAt, type Move } from "../moves/move";
import type { Selector } from "./selection";

const COST = 9;
/** As in: the people who are someone's manager. */
const COST_WITH_ITSELF = 15;

export const comparisons: Selector = {
  leastCost: COST,
  *narrow(selection) {
    const { table, draft } = selection;
    const isFirstStep = draft.moves.length + selection.moves.length === 0;
    for (const [other, second] of draft.inputs.entries()) {
      if (other === 0 && !(isFirstStep && selection.isSmall)) continue;
      for (const link of keyLinks(table, second)) {
        const [ours, theirs] = [rowKeysOf(table, link.ours), new Set(rowKeysOf(second, link.theirs))];
        for (const show of ["both", "first"]) {
          const move: Move = {
            kind: "compare",
            name: show,
            other,
            cost: (other === 0 ? COST_WITH_ITSELF : COST) + link.cost,
            answers: (own, columns) => ({
              [COMPARE_FIELD.show]: show,
              [COMPARE_FIELD.first]: labelsAt(own, link.ours),
              [COMPARE_FIELD.second]: labelsAt(columns, link.theirs),
              [COMPARE_FIELD.wholeRows]: true,
            }),
          };
          yield selection.after([move], () =>
            selection.rows.filter((row) => theirs.has(ours[row]) === (show === "both")),
          );
        }
      }
    }
  },
};
