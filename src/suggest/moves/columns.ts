import { COLUMNS_FIELD, nameField } from "../../steps/kinds/chooseColumns";
import { keyOf } from "../../steps/table/columns";
import type { Table } from "../model/table";
import { labelsAt, type Move } from "./move";

const COST = 2;

/** Keeps some columns, in this order, and gives them these names. */
export function columnsMove(places: readonly number[], names?: readonly string[]): Move {
  return {
    kind: "columns",
    name: "columns",
    cost: COST,
    answers(own) {
      const renamed = places.flatMap((place, at) =>
        names && place < own.length && keyOf(names[at]) !== keyOf(own[place].label)
          ? [{ column: own[place], name: names[at] }]
          : [],
      );
      return {
        [COLUMNS_FIELD.how]: "keep",
        [COLUMNS_FIELD.columns]: labelsAt(own, places),
        [COLUMNS_FIELD.renamed]: renamed.map(({ column }) => column.label),
        ...Object.fromEntries(renamed.map(({ column, name }) => [nameField(column), name])),
      };
    },
  };
}

/** No move if the table has just these columns, in this order. */
export function arranging({ columns }: Table, places: readonly number[]): Move[] {
  return places.join() === columns.join() ? [] : [columnsMove(places)];
}
