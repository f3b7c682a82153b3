import type { Answers } from "../../steps/evaluation/notice";
import { RESHAPE_FIELD } from "../../steps/kinds/reshaping";
import type { Column } from "../../steps/table/columns";
import type { Advance, Draft, Move, Proposer } from "../moves/move";

const RESHAPE_COST = 10;
/** To reshape more cells than this takes too long to be tried on the off chance. */
const MANY_CELLS = 20_000;
const COST_OF_OFF_CHANCE = 5;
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
  /** The first rows of its result may be rows that the table has already. */
  readonly mayKeepRows?: boolean;
  /** Whether the wanted cells lie in the table as they would if it were needed. */
  isCalledFor(draft: Draft): boolean;
  propose(draft: Draft): Iterable<Advance>;
}

/** What a reshaping adds to its cost for being unlikely here, or null if it is not worth trying. */
function doubtOf(reshaper: Reshaper, draft: Draft): number | null {
  const earlier = draft.moves.filter(({ kind }) => kind === "reshape");
  if (draft.has(...reshaper.notAfter) || earlier.length >= MOST_RESHAPINGS) return null;
  const isLarge = draft.table.cellCount > MANY_CELLS;
  // To take apart rows that are as wanted could only serve to pick some by their places.
  if (draft.matches.length > 0) return reshaper.mayKeepRows && !isLarge ? COST_OF_OFF_CHANCE : null;
  if (reshaper.isCalledFor(draft)) return 0;
  return isLarge ? null : COST_OF_OFF_CHANCE;
}

export function reshaping(reshaper: Reshaper): Proposer {
  return {
    leastCost(draft) {
      const doubt = doubtOf(reshaper, draft);
      return doubt === null ? null : RESHAPE_COST + doubt;
    },
    *propose(draft) {
      const doubt = doubtOf(reshaper, draft) ?? 0;
      for (const { moves, table } of reshaper.propose(draft))
        yield {
          table,
          moves: moves.map((move) => (move.kind === "reshape" ? { ...move, cost: move.cost + doubt } : move)),
        };
    },
  };
}
