/** Runs the passes over two ledgers, from the strongest evidence to the weakest. */

import type { Task } from "../../cells/task";
import { batchByParty, batchByReference } from "./batches";
import { around, Books, sortedBy, type Tolerance } from "./books";
import { batchByDay, batchLessFee } from "./dayBatches";
import { dayOrder, daysApart, type Entry, type Group, otherSide, SIDES, type Sides } from "./entry";
import {
  pairByAmountAndDate,
  pairByReference,
  pairByWords,
  pairIdenticalRows,
  pairLateOddAmounts,
} from "./equalAmounts";
import { completeReferences } from "./narrative";
import { pairNearMisses } from "./nearMisses";
import { findReversals } from "./reversals";
import { Wording } from "./wording";

export type Signs = "same" | "opposite";

const PASSES: readonly ((books: Books) => Task<void>)[] = [
  pairIdenticalRows,
  (books) => pairByReference(books, false),
  batchByReference,
  (books) => pairByReference(books, true),
  (books) => pairByWords(books, false),
  batchByDay,
  (books) => findReversals(books, false),
  batchByParty,
  (books) => pairNearMisses(books, true),
  pairByAmountAndDate,
  // With the pairs gone, what is left of a day may be a batch.
  batchByDay,
  (books) => findReversals(books, true),
  (books) => pairByWords(books, true),
  pairLateOddAmounts,
  batchLessFee,
  (books) => pairNearMisses(books, false),
];

/** Signs are clear when one way has twice the equal amounts of the other, and this many more. */
const CLEAR_LEAD = 5;

/** Groups the entries. Their amounts may be turned round on the way. */
export function* explain(sides: Sides, tolerance: Tolerance, given?: Signs): Task<{ groups: Group[]; signs: Signs }> {
  for (const entries of sides) {
    entries.sort(inOwnOrder).forEach((entry, rank) => (entry.rank = rank));
    yield;
  }
  yield* completeReferences(sides.flat());
  const wording = new Wording(sides);
  yield* wording.count();

  const tried: { groups: Group[]; signs: Signs }[] = [];
  for (const signs of given ? [given] : yield* likelySigns(sides, tolerance)) {
    for (const entry of sides.flat()) entry.group = null;
    if (signs === "opposite") for (const entry of sides[1]) entry.amount = 0 - entry.amount;
    const books = new Books(sides, wording, tolerance, yield* sortedBy(sides, ({ amount }) => [amount]));
    books.lag = usualLag(books);
    for (const pass of PASSES) yield* pass(books);
    tried.push({ groups: books.groups, signs });
  }
  return tried.reduce((best, other) => (meritOf(other.groups) > meritOf(best.groups) ? other : best));
}

function inOwnOrder(a: Entry, b: Entry): number {
  const byText = a.text < b.text ? -1 : Number(a.text > b.text);
  return dayOrder(a) - dayOrder(b) || Math.abs(a.amount) - Math.abs(b.amount) || byText || a.amount - b.amount;
}

/** Both, the same first, where equal amounts do not tell. */
function* likelySigns(sides: Sides, { days }: Tolerance): Task<Signs[]> {
  const byAmount = yield* sortedBy(sides, ({ amount }) => [amount]);
  const votesFor = (sign: number) => {
    let votes = 0;
    for (const side of SIDES) {
      for (const entry of sides[side]) {
        const equals = byAmount.get(sign * entry.amount)?.[otherSide(side)] ?? [];
        votes += Number(around(equals, dayOrder(entry), 1).some((other) => daysApart(entry, other) <= days));
      }
    }
    return votes;
  };
  const same = votesFor(1);
  yield;
  const opposite = votesFor(-1);
  if (same >= 2 * opposite + CLEAR_LEAD) return ["same"];
  return opposite >= 2 * same + CLEAR_LEAD ? ["opposite"] : ["same", "opposite"];
}

/** The median, over the amounts that each ledger has once. */
function usualLag(books: Books): number {
  const lags: number[] = [];
  for (const [lefts, rights] of books.byAmount.values()) {
    const lag = lefts.length === 1 && rights.length === 1 ? rights[0].day - lefts[0].day : NaN;
    if (Math.abs(lag) <= books.tolerance.days) lags.push(lag);
  }
  lags.sort((a, b) => a - b);
  return lags.length < CLEAR_LEAD ? 0 : (lags[(lags.length - 1) >> 1] + lags[lags.length >> 1]) / 2;
}

/** Reversals say nothing of the signs, and a doubtful group says less than a sure one. */
function meritOf(groups: readonly Group[]): number {
  const worth = { matched: 1, batch: 1, check: 0.4, reversed: 0 };
  return groups.reduce((merit, { status, entries }) => merit + worth[status] * entries.length, 0);
}
