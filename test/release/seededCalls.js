import { CALLS_OF_1_0, CALLS_OF_1_1 } from "../support/cleanCalls";
import { cleanTable } from "../support/cleanTables";
import { seeded } from "../support/random";
import { times } from "../support/ranges";

const CALLS_EACH = 12;

function seededCalls(calls, firstSeed) {
  return Object.entries(calls).flatMap(([name, argumentsFor], at) =>
    times(CALLS_EACH, (turn) => {
      const seed = firstSeed + 100 * at + turn;
      const random = seeded(seed);
      return { name, seed, args: argumentsFor(cleanTable(random), cleanTable(random), random) };
    }),
  );
}

/** For each release, the calls whose results `results-<release>.jsonl` holds, a line each. */
export const RELEASES = [
  { release: "1.0", commit: "f6c1f24", functions: 47, calls: seededCalls(CALLS_OF_1_0, 0) },
  { release: "1.1", commit: "2ba47c6", functions: 56, calls: seededCalls(CALLS_OF_1_1, 10_000) },
];
