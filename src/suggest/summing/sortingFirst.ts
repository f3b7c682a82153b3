/** Proposes to sort before a summary that joins values into one cell, as it takes them in the order of the rows. */

import { SORT_COST, sortMove } from "../choosing/ordering";
import type { Proposer } from "../moves/move";

export const sortingFirst: Proposer = {
  leastCost: ({ moves, missing }) =>
    missing.length > 0 && moves.every(({ name }) => name === "join" || name === "filter") ? 2 * SORT_COST : null,
  *propose({ table, goal, missing }) {
    const { lexicon } = table;
    const lists = missing
      .flatMap((column) => goal.values[column])
      .map((id) => lexicon.textOf(id).split(lexicon.separator));
    const items = lists
      .find(({ length }) => length > 1)
      ?.map((item) => lexicon.idOf(String(Number(item)) === item ? Number(item) : item));
    if (!items || !table.fields.some(({ valueSet }) => items.every((id) => valueSet.has(id)))) return;
    for (const [column, { ids, facts, valueSet }] of table.fields.entries()) {
      if (facts.blanks > 0 || !(facts.isNumeric || valueSet.has(items[0]))) continue;
      for (const sign of [1, -1]) {
        lexicon.effort.spend(30 * table.size);
        const rows = table.rows.sort((a, b) => sign * lexicon.compare(ids[a], ids[b]));
        yield {
          moves: [sortMove([{ column, sign }], SORT_COST + (valueSet.has(items[0]) ? 1 : 3))],
          table: table.at(rows),
        };
      }
    }
  },
};
