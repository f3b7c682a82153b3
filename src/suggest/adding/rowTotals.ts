/** Proposes a figure across several columns of each row, such as the sum of twelve months. It takes an unpivot and a summary. */

import { RESHAPE_FIELD } from "../../steps/kinds/reshaping";
import { GROUP_FIELD } from "../../steps/kinds/group";
import { Field } from "../model/field";
import { type How, HOWS } from "../model/figures";
import { BLANK } from "../model/lexicon";
import { upTo } from "../model/table";
import { arranging } from "../moves/columns";
import { type Advance, labelAt, labelsAt, type Move } from "../moves/move";
import { ADD_COST, adding, type Lack } from "./lack";

const FIGURES: Partial<Record<How, (numbers: number[]) => number>> = {
  sum: (numbers) => numbers.reduce((sum, number) => sum + number, 0),
  average: (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length,
  max: (numbers) => Math.max(...numbers),
  min: (numbers) => Math.min(...numbers),
};

function* runsOfAmounts({ table: { fields, columns }, shown }: Lack): Iterable<number[]> {
  const isAmount = (at: number) => fields[at]?.facts.isNumeric && !fields[at].isDate && !shown.includes(at);
  for (const first of columns.filter(isAmount))
    for (let last = first + 1; isAmount(last); last++) yield columns.slice(first, last + 1);
}

function movesOf({ table, shown: keys }: Lack, run: readonly number[], how: How): Move[] {
  const unpivot: Move = {
    kind: "reshape",
    name: "unpivot",
    cost: ADD_COST,
    answers: (own) => ({ [RESHAPE_FIELD.how]: "unpivot", [RESHAPE_FIELD.last]: labelAt(own, keys.length - 1) }),
  };
  const group: Move = {
    kind: "group",
    name: "group",
    cost: ADD_COST / 2 + HOWS[how],
    answers: (own) => ({
      [GROUP_FIELD.keys]: labelsAt(own, upTo(keys.length)),
      [GROUP_FIELD.values]: labelsAt(own, [keys.length + 1]),
      [GROUP_FIELD.how]: [how],
      [GROUP_FIELD.period]: "exact",
      [GROUP_FIELD.order]: "",
    }),
  };
  return [...arranging(table, [...keys, ...run]), unpivot, group];
}

function* figuresAcross(lack: Lack): Iterable<Advance> {
  const { table, shown, goal } = lack;
  const { lexicon } = table;
  const areRowsNamed = shown.length > 0 && lack.hits.every(({ length }) => length === 1);
  if (!table.hasHeader || !areRowsNamed || !goal.isNumeric(lack.column)) return;
  for (const run of runsOfAmounts(lack)) {
    for (const [how, figureOf] of Object.entries(FIGURES)) {
      const numberAt = (row: number) =>
        figureOf(run.map((at) => lexicon.numbers[table.fields[at].ids[row]]).filter((number) => !Number.isNaN(number)));
      if (!lack.isMetBy((row) => lexicon.wantedFor(numberAt(row)))) continue;
      const figures = new Field(lexicon, BLANK, () => table.rows.map((row) => lexicon.idOfNumber(numberAt(row))));
      yield {
        moves: movesOf(lack, run, how as How),
        table: table.withFields([...shown.map((at) => table.fields[at]), figures]),
      };
    }
  }
}

export const rowTotals = adding(ADD_COST / 2, figuresAcross);
