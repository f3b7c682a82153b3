/** The pass that finds two entries of one ledger that cancel each other. */

import type { Task } from "../../cells/task";
import { around, type Books, sortedBy } from "./books";
import { dayOrder, daysApart, type Entry, isOpen, otherSide, SIDES } from "./entry";
import { heaviestFirst, visitLinks, type WeighedLink } from "./links";
import { inWords } from "./reasons";
import { findStrays } from "./strays";
import { AGREEING, saysUndone } from "./wording";

const MOST_DAYS = 45;

/** Until `isLast`, an entry that the other ledger may have too is left for a later pass, unless it says it was undone. */
export function* findReversals(books: Books, isLast: boolean): Task<void> {
  const { wording } = books;
  const isStray = yield* findStrays(books);
  const open = books.open();
  const byAmount = yield* sortedBy(open, ({ amount }) => [amount]);
  const hasCounterpart = (entry: Entry) =>
    around(byAmount.get(entry.amount)?.[otherSide(entry.side)] ?? [], dayOrder(entry), 4).some(
      (other) => books.areInTime(entry, other) && books.mayPair(entry, other),
    );

  for (const [amount, plus] of byAmount) {
    const minus = amount > 0 ? byAmount.get(-amount) : undefined;
    if (!minus) continue;
    for (const side of SIDES) {
      const found: WeighedLink[] = [];
      const isOnlyPair = plus[side].length * minus[side].length === 1;
      yield* visitLinks([plus[side], minus[side]], (a, b) => {
        if (daysApart(a, b) > MOST_DAYS || !books.mayPair(a, b)) return;
        const agreement = wording.agreement(a, b);
        const undoing = [a, b].filter(saysUndone).length;
        const least = undoing === 0 && (isStray(a) || isStray(b)) ? 3 * AGREEING : AGREEING;
        if (agreement < least && !(undoing > 0 && isOnlyPair && isLast)) return;
        if (!isLast && undoing === 0 && (hasCounterpart(a) || hasCounterpart(b))) return;
        found.push({ link: [a, b], weight: agreement + undoing - daysApart(a, b) / MOST_DAYS });
      });
      for (const { link } of found.sort(heaviestFirst)) {
        const shared = link.every(isOpen) && inWords(wording, ...link);
        books.settle("reversed", link, shared ? `They cancel, and both say ${shared}` : "They cancel, and one says so");
      }
    }
    yield;
  }
}
