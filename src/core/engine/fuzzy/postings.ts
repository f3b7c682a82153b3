/** Records which items hold which terms, both ways round, in a few typed arrays. Items and terms are small integers. */

import { forEachIndex, type Task } from "../../cells/task";

/** Many lists end to end: list `n` runs from `starts[n]` up to `starts[n + 1]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly entries: Int32Array;
}

export interface Postings {
  readonly termsByItem: Lists;
  /** Each list ascends. */
  readonly itemsByTerm: Lists;
}

/** Room for this many terms is enough for a name, so that most lists never have to grow. */
const USUAL_TERMS = 6;

/** `termsOf` is asked once for each item, in order, and names no term twice. */
export function* postingsOf(
  itemCount: number,
  termsOf: (item: number) => readonly number[],
  mostSteps?: number,
): Task<Postings> {
  const starts = new Int32Array(itemCount + 1);
  let entries = new Int32Array(USUAL_TERMS * itemCount);
  let termCount = 0;
  const addItem = (item: number) => {
    const terms = termsOf(item);
    let end = starts[item];
    if (end + terms.length > entries.length) {
      const larger = new Int32Array(2 * (end + terms.length));
      larger.set(entries);
      entries = larger;
    }
    for (const term of terms) {
      entries[end++] = term;
      if (term >= termCount) termCount = term + 1;
    }
    starts[item + 1] = end;
  };
  yield* forEachIndex(itemCount, addItem, mostSteps);
  const termsByItem = { starts, entries };
  return { termsByItem, itemsByTerm: yield* inverted(termsByItem, termCount) };
}

/** 0 for a list beyond the last. */
export function lengthOf({ starts }: Lists, list: number): number {
  return list + 1 < starts.length ? starts[list + 1] - starts[list] : 0;
}

function* inverted(termsByItem: Lists, termCount: number): Task<Lists> {
  const itemCount = termsByItem.starts.length - 1;
  const starts = new Int32Array(termCount + 1);
  const entries = new Int32Array(termsByItem.starts[itemCount]);
  for (let at = 0; at < entries.length; at++) starts[termsByItem.entries[at]]++;
  for (let term = 1; term <= termCount; term++) starts[term] += starts[term - 1];
  // Each list is filled from its end, which leaves `starts` at its start.
  yield* forEachIndex(itemCount, (step) => {
    const item = itemCount - 1 - step;
    for (let at = termsByItem.starts[item]; at < termsByItem.starts[item + 1]; at++)
      entries[--starts[termsByItem.entries[at]]] = item;
  });
  return { starts, entries };
}
