import type { Answers } from "../../steps/evaluation/notice";
import { RESHAPE_FIELD } from "../../steps/kinds/reshaping";
import type { Column } from "../../steps/table/columns";
import type { Advance, Draft, Move, Proposer } from "../moves/move";

export const RESHAPE_COST = 10;
/** To reshape more cells than this takes too long to be tried on the off chance. */
const MANY_CELLS = 20_000;
const MOST_RESHAPINGS = 3;

export function reshapeMove(how: string, cost: number, answers?: (own: readonly Column[]) => Answers): Move {
  return {
    kind: "reshape",
    name: how,
    cost: RESHAPE_COST + cost,
    answers: (own) => ({ [RESHAPE_FIELD.how]: how, ...answers?.(own) }),
  };
}

interface Reshaper {
  /** It is not tried after a move of one of these names. */
  readonly notAfter: readonly string[];
  /** Whether the wanted cells lie in the table as they would if it were needed. */
  isCalledFor(draft: Draft): boolean;
  propose(draft: Draft): Iterable<Advance>;
}

export function reshaping(reshaper: Reshaper): Proposer {
  return {
    leastCost(draft) {
      const earlier = draft.moves.filter(({ kind }) => kind === "reshape");
      if (draft.has(...reshaper.notAfter) || earlier.length >= MOST_RESHAPINGS) return null;
      if (reshaper.isCalledFor(draft)) return RESHAPE_COST;
      return draft.table.cellCount > MANY_CELLS ? null : RESHAPE_COST + 6;
    },
    propose: (draft) => reshaper.propose(draft),
  };
}
