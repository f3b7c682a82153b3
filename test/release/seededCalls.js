import { RELEASED_CALLS } from "../support/cleanCalls";
import { cleanTable } from "../support/cleanTables";
import { seeded } from "../support/random";
import { times } from "../support/ranges";

const CALLS_EACH = 12;

/** The calls whose results `results-1.0.jsonl` holds, a line each. */
export const SEEDED_CALLS = Object.entries(RELEASED_CALLS).flatMap(([name, argumentsFor], at) =>
  times(CALLS_EACH, (turn) => {
    const seed = 100 * at + turn;
    const random = seeded(seed);
    return { name, seed, args: argumentsFor(cleanTable(random), cleanTable(random), random) };
  }),
);
