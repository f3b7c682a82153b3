/** Tries whether the wanted rows are those in which one number exceeds another: a second column, or its group's average. */

import { Field } from "../model/field";
import { figuresByRow } from "../model/figures";
import { BLANK } from "../model/lexicon";
import { beyond, filterMove, isOneOf } from "../moves/conditions";
import type { Move } from "../moves/move";
import { arithmeticMove, groupFigureMove } from "../moves/newColumns";
import type { Narrowing, Selection, Selector } from "./selection";

const COST_OF_DIFFERENCE = 8;
const COST_OF_AVERAGE = 5;

/** Filter compares a column with a value, so their difference is added first. */
export const byOtherColumn: Selector = {
  leastCost: 18,
  *narrow(selection) {
    const { table, passedOver } = selection;
    const { fields, lexicon } = table;
    if (passedOver.length === 0 || selection.moves.some(({ kind }) => kind === "addColumn")) return;
    const numeric = table.columns.filter(
      (at) => fields[at].facts.isNumeric && (fields[at].isDate || !fields[at].isRising),
    );
    for (const left of numeric) {
      for (const right of numeric.filter((at) => at > left && fields[at].isDate === fields[left].isDate))
        yield* compared(selection, left, right, (row) => lexicon.numbers[fields[right].ids[row]], []);
      if (!selection.isSmall || fields[left].isDate) continue;
      for (const keys of [[], ...selection.keySets.filter((set) => set.length === 1 && set[0] !== left)]) {
        const averages = figuresByRow("average", fields[left], table.groups(keys, selection.rows));
        const adding = groupFigureMove("average", left, keys, COST_OF_AVERAGE + selection.costOfKeys(keys));
        yield* compared(selection, left, fields.length, (row) => averages[row], [adding]);
      }
    }
  },
};

function* compared(
  selection: Selection,
  left: number,
  right: number,
  rightAt: (row: number) => number,
  before: readonly Move[],
): Iterable<Narrowing> {
  const { table, hits, passedOver } = selection;
  const { lexicon } = table;
  const signAt = (row: number) =>
    lexicon.idOfNumber(Math.sign(lexicon.numbers[table.fields[left].ids[row]] - rightAt(row)));
  const signs = new Field(lexicon, BLANK, () => table.rows.map(signAt));
  const column = table.fields.length + before.length;
  const conditions = [
    ...[true, false].flatMap((isStrict) =>
      [1, -1].map((sign) => beyond(signs, column, sign, 0, isStrict, Number(!isStrict))),
    ),
    isOneOf(signs, column, [lexicon.idOfNumber(0)], 0),
  ];
  for (const condition of conditions) {
    lexicon.effort.spend(hits.length);
    const meets = (row: number) => condition.meets(signAt(row));
    if (!hits.every((rows) => rows.some(meets)) || passedOver[0].some(meets)) continue;
    const moves = [
      ...before,
      arithmeticMove(left, "-", { column: right }, COST_OF_DIFFERENCE),
      filterMove([condition]),
    ];
    yield selection.after(moves, () => selection.rows.filter(meets));
  }
}
