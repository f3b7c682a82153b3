/** Learns from the candidates themselves how much a likeness is worth among them. */

import { HEAVY_STEPS, mapIndexes, type Task } from "../../cells/task";
import { compare } from "./comparison";
import type { ListTraits } from "./evidence";
import type { RecordIndex } from "./recordIndex";

/** From this many entries, a list shows well enough which words are rare. */
const LONG_LIST = 4000;
/** So that one entry more or less matters little in a tiny list. */
const PADDING = 8;
/** A shorter list has too few pairs to show how close its entries come. */
const LEAST_TO_SAMPLE = 30;
const SAMPLE = 100;
const NEIGHBOURS = 4;
/** Two entries are lookalikes if they agree on this share of their words. */
const LOOKALIKE = 0.6;
/** As if a few more entries had been sampled and had no lookalike, so that a small sample counts for less. */
const UNCROWDED_PRIOR = 5;

/** For a list whose lookalikes may be copies, and so say nothing of how close different things come. */
export function traitsOfLength({ phrases }: RecordIndex): ListTraits {
  const shortness = Math.max(0, 1 - Math.log(phrases.length + PADDING) / Math.log(LONG_LIST));
  return { shortness, crowding: 0 };
}

/** For a list of different things. */
export function* traitsOfCandidates(index: RecordIndex): Task<ListTraits> {
  const { length } = index.phrases;
  if (length < LEAST_TO_SAMPLE) return traitsOfLength(index);
  const stride = Math.ceil(length / SAMPLE);
  const sample = yield* mapIndexes(Math.ceil(length / stride), (at) => hasLookalike(at * stride, index), HEAVY_STEPS);
  return { ...traitsOfLength(index), crowding: sample.filter(Boolean).length / (sample.length + UNCROWDED_PRIOR) };
}

function hasLookalike(entry: number, index: RecordIndex): boolean {
  const phrase = index.phrases.at(entry);
  return index.shortlist(phrase, NEIGHBOURS + 1).winners.some((other) => {
    if (other === entry) return false;
    const { share, hasConflict } = compare(phrase, index.phrases.at(other), index.vocabulary, index.columnWeights);
    return share > LOOKALIKE && !hasConflict;
  });
}
