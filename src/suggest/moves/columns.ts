import { COLUMNS_FIELD } from "../../steps/kinds/chooseColumns";
import { labelsAt, type Move } from "./move";

const COST = 2;

/** Keeps some columns, in this order. */
export function columnsMove(places: readonly number[]): Move {
  return {
    kind: "columns",
    name: "columns",
    cost: COST,
    answers: (own) => ({ [COLUMNS_FIELD.how]: "keep", [COLUMNS_FIELD.columns]: labelsAt(own, places) }),
  };
}
