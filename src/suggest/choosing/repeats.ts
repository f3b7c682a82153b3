/** Tries whether the wanted rows are those that repeat, those that do not, or one of each. */

import { DUPLICATES_FIELD } from "../../steps/kinds/duplicates";
import type { Rows } from "../model/table";
import { labelsAt, type Move } from "../moves/move";
import type { Selector } from "./selection";

/** What each keeps of a group, and what it adds to the cost. */
const KEEPINGS: Record<string, [keep: (group: Rows) => Rows, cost: number]> = {
  dedupe: [(group) => [group[0]], 0],
  last: [(group) => group.slice(-1), 1.5],
  all: [(group) => (group.length > 1 ? group : []), 0.5],
  singles: [(group) => (group.length > 1 ? [] : group), 1.5],
  repeats: [(group) => group.slice(1), 4],
};
const COST = 11;
/** To list each different row once is the most usual of them. */
const COST_OF_DISTINCT = 5.5;

export const repeats: Selector = {
  leastCost: COST_OF_DISTINCT,
  *narrow(selection) {
    const { table, match } = selection;
    const shown = [...match.fields].sort((a, b) => a - b);
    const others = [table.columns, ...selection.keySets].filter((keys) => keys.join() !== shown.join());
    for (const keys of [shown, ...others]) {
      if (keys.some((at) => table.fields[at].isUnique)) continue;
      const groups = table.groups(keys, selection.rows);
      if (groups.length === selection.rows.length) continue;
      const touched = selection.touched(groups);
      for (const [name, [keep, cost]] of Object.entries(KEEPINGS)) {
        if (!selection.hasWanted(touched.map(keep))) continue;
        const isDistinct = name === "dedupe" && keys === shown;
        const move: Move = {
          kind: "duplicates",
          name: isDistinct ? "distinct" : name,
          cost: isDistinct ? COST_OF_DISTINCT : COST + cost + selection.costOfKeys(keys),
          answers: (own) => ({
            [DUPLICATES_FIELD.keys]: keys.length === own.length ? [] : labelsAt(own, keys),
            [DUPLICATES_FIELD.keep]: name,
            [DUPLICATES_FIELD.keepBlanks]: false,
          }),
        };
        yield selection.after([move], () => selection.inOrder(groups.map(keep)));
      }
    }
  },
};
