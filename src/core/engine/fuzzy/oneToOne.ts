import { addTo } from "../../cells/indexes";
import { forEachIndex, HEAVY_STEPS, type Task } from "../../cells/task";
import { membersOf } from "../keys/groups";
import type { Linker } from "./linker";
import type { Match } from "./matcher";

const FIRST_CHOICES = 4;
/** A value whose choices all go to others is given more, up to this many. */
const MOST_CHOICES = 256;

/** Gives each of `rows` of the values a candidate row of its own, best pairs first. Each match names that row. */
export function* oneToOne(linker: Linker, rows: readonly number[]): Task<Map<number, Match>> {
  const byKey = new Map<number, number[]>();
  yield* forEachIndex(rows.length, (at) => addTo(byKey, linker.keys.codes[rows[at]], rows[at]));
  const claimants = [...byKey.values()].map((own): Claimant => ({ rows: own, choices: [], mayHaveMore: false }));

  let wanting = claimants;
  for (let count = FIRST_CHOICES; ; count *= 4) {
    for (const claimant of wanting) {
      claimant.choices = yield* linker.closest(claimant.rows[0], count + claimant.rows.length);
      claimant.mayHaveMore = claimant.choices.length > count;
      yield;
    }
    const { assigned, outbid, weakest } = yield* assign(claimants, linker);
    const toBeat = assigned.size === linker.slots.codes.length ? weakest : -1;
    wanting = outbid.filter(({ choices, mayHaveMore }) => mayHaveMore && choices[choices.length - 1].score > toBeat);
    if (wanting.length === 0 || count >= MOST_CHOICES) return assigned;
  }
}

/** The rows of the values that share a key. */
interface Claimant {
  readonly rows: readonly number[];
  choices: readonly Match[];
  mayHaveMore: boolean;
}

function* assign(claimants: readonly Claimant[], linker: Linker) {
  const members = membersOf(linker.slots);
  const nextFree = members.starts.slice();
  const isFree = ({ index }: Match) => nextFree[index] < members.starts[index + 1];
  const pairs = claimants.flatMap(({ choices }, claimant) =>
    choices.map((choice, place) => ({ claimant, choice, place })),
  );
  yield;
  pairs.sort((a, b) => b.choice.score - a.choice.score);

  const assigned = new Map<number, Match>();
  let weakest = 0;
  const served = new Int32Array(claimants.length);
  const hasGivenUp = new Uint8Array(claimants.length);
  const isWaiting = (claimant: number) => !hasGivenUp[claimant] && served[claimant] < claimants[claimant].rows.length;
  yield* forEachIndex(
    pairs.length,
    (at) => {
      const { claimant, choice, place } = pairs[at];
      if (!isWaiting(claimant) || !isFree(choice)) return;
      const { rows, choices } = claimants[claimant];
      // A candidate that a better pair has taken is no rival.
      const match = linker.accepted(choices.slice(place, place + MOST_CHOICES).filter(isFree))[0] as Match | undefined;
      if (!match) hasGivenUp[claimant] = 1;
      else weakest = choice.score;
      while (match && isWaiting(claimant) && isFree(choice)) {
        assigned.set(rows[served[claimant]++], { index: members.rows[nextFree[choice.index]++], score: match.score });
      }
    },
    HEAVY_STEPS,
  );
  return { assigned, weakest, outbid: claimants.filter((_, claimant) => isWaiting(claimant)) };
}
