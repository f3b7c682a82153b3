/** Tells the entries that have no counterpart in the other ledger by their kind, so that an equal amount is chance. */

import { forEachIndex, type Task } from "../../cells/task";
import type { Books } from "./books";
import { type Entry, otherSide, SIDES, type Sides } from "./entry";

/** Stands for a word that every entry has. */
const WHOLE_LEDGER = "";
const NONE: Sides = [[], []];
const LEAST_WITNESSES = { ledger: 30, word: 8 };
const LEAST_SHARE_PAIRED = 0.2;

export type IsStray = (entry: Entry) => boolean;

const known = new WeakMap<Books, { readonly groups: number; readonly isStray: IsStray }>();

/** They are counted anew only when there are a tenth more groups. */
export function* findStrays(books: Books): Task<IsStray> {
  const groups = books.groups.length;
  const earlier = known.get(books);
  if (earlier && groups <= 1.1 * earlier.groups) return earlier.isStray;
  const isStray = yield* countStrays(books);
  known.set(books, { groups, isStray });
  return isStray;
}

/**
 * An entry is stray if under a fifth of its ledger, or of the entries with one of its words, pairs off clearly. The
 * witnesses are the entries that are in a group, and those whose amount occurs only once in their ledger.
 */
function* countStrays(books: Books): Task<IsStray> {
  const strayWords = [new Set<string>(), new Set<string>()];
  for (const side of SIDES) {
    const entries = books.sides[side];
    const tallies = new Map<string, { witnesses: number; paired: number }>();
    yield* forEachIndex(entries.length, (at) => {
      const entry = entries[at];
      const equals = (!entry.group && books.byAmount.get(entry.amount)) || NONE;
      if (equals[side].length > 1) return;
      const isPaired = entry.group !== null || equals[otherSide(side)].some((other) => books.areInTime(entry, other));
      for (const word of [WHOLE_LEDGER, ...entry.words]) {
        let tally = tallies.get(word);
        if (!tally) tallies.set(word, (tally = { witnesses: 0, paired: 0 }));
        tally.witnesses++;
        tally.paired += Number(isPaired);
      }
    });
    for (const [word, { witnesses, paired }] of tallies) {
      const least = word === WHOLE_LEDGER ? LEAST_WITNESSES.ledger : LEAST_WITNESSES.word;
      if (witnesses >= least && paired < LEAST_SHARE_PAIRED * witnesses) strayWords[side].add(word);
    }
  }
  return ({ side, words }) => strayWords[side].has(WHOLE_LEDGER) || words.some((word) => strayWords[side].has(word));
}
