/** The passes that pair entries of equal amounts, from the best evidence to the least. */

import { addTo } from "../../cells/indexes";
import type { Task } from "../../cells/task";
import { type Books, hasBoth, sortedBy } from "./books";
import { daysApart, type Entry, isOpen, type Sides } from "./entry";
import { learnHabits, shareAHabit } from "./habits";
import { type Link, uncrossed, visitLinks } from "./links";
import { inWords, lateness } from "./reasons";
import { findStrays } from "./strays";
import { AGREEING, hasCode, saysUndone } from "./wording";

/** Why two entries may be one item. Links that share the same things are chosen together. */
interface Evidence {
  readonly weight: number;
  readonly shared: string;
}

interface Pass {
  /** Only entries that have one of these in common are compared. Without it, all are. */
  readonly keysOf?: (entry: Entry) => readonly string[];
  readonly mostDays: number;
  readonly weigh: (left: Entry, right: Entry) => Evidence | null;
  readonly describe: (link: Link, shared: string) => string;
}

/** How late an item can be and still be told by its reference, or by its words or its odd amount. */
const LATE = { reference: 180, other: 30 };
/** Between strays, about two rare words must agree. */
const STRONGLY_AGREEING = 3 * AGREEING;
/** Pairs that crossed others, or were out of each other's reach, get another chance. */
const MOST_ROUNDS = 6;
/** A word that more entries of one amount have tells them apart no better than their dates do. */
const MOST_WITH_ONE_KEY = 1000;

export function* pairIdenticalRows(books: Books): Task<void> {
  const sorted = yield* sortedBy(books.open(), ({ amount, day, text, currency }) =>
    text === "" ? [] : [`${amount} ${day} ${currency?.sign} ${text}`],
  );
  for (const [lefts, rights] of sorted.values()) {
    for (let at = 0; at < Math.min(lefts.length, rights.length); at++)
      settlePair(books, [lefts[at], rights[at]], "same text");
  }
}

export function pairByReference(books: Books, isLate: boolean): Task<void> {
  const { wording, tolerance } = books;
  return pairOff(books, {
    keysOf: (entry) => wording.rareCodes(entry),
    mostDays: isLate ? LATE.reference : tolerance.days,
    weigh(left, right) {
      const codes = wording.rareCodes(left).filter((code) => hasCode(right, code));
      const doubt = Number(saysUndone(left) !== saysUndone(right)) / 2;
      return codes.length > 0 ? { weight: codes.length - doubt, shared: codes.sort()[0] } : null;
    },
    describe: (_, code) => `reference ${code}`,
  });
}

export function* pairByWords(books: Books, isLate: boolean): Task<void> {
  const { wording, tolerance } = books;
  const isStray = yield* findStrays(books);
  yield* pairOff(books, {
    keysOf: (entry) => wording.telling(entry),
    mostDays: isLate ? LATE.other : tolerance.days,
    weigh(left, right) {
      const weight = wording.agreement(left, right);
      if (weight < (isStray(left) && isStray(right) ? STRONGLY_AGREEING : AGREEING)) return null;
      const doubt = Number(saysUndone(left) !== saysUndone(right)) / 2;
      return { weight: weight - doubt, shared: wording.shared(left, right).join() };
    },
    describe: (link) => `both say ${inWords(wording, ...link)}`,
  });
}

export function* pairByAmountAndDate(books: Books): Task<void> {
  const isStray = yield* findStrays(books);
  const habitsOf = yield* learnHabits(books);
  yield* pairOff(books, {
    mostDays: books.tolerance.days,
    weigh(left, right) {
      if (isStray(left) && isStray(right)) return null;
      return { weight: Number(shareAHabit(left, right, habitsOf)), shared: "" };
    },
    describe: () => "",
  });
}

/** An amount that each ledger has just once, and that is not round, hardly meets by chance. */
export function* pairLateOddAmounts(books: Books): Task<void> {
  const isStray = yield* findStrays(books);
  for (const [lefts, rights] of books.byAmount.values()) {
    if (lefts.length !== 1 || rights.length !== 1 || lefts[0].group || rights[0].group) continue;
    const [left, right] = [lefts[0], rights[0]];
    const isOdd = String(Math.abs(left.amount)).replace(/0+$/, "").length >= 4;
    const isShort = books.sides.every(({ length }) => length < 30);
    if ((isOdd || isShort) && daysApart(left, right) <= LATE.other && books.mayPair(left, right)) {
      if (!isStray(left) || !isStray(right)) settlePair(books, [left, right], "");
    }
  }
}

function* pairOff(books: Books, pass: Pass): Task<void> {
  const step = books.tolerance.amount;
  // Amounts that are within the tolerance of each other share a cell in one of two overlapping grids.
  const grids =
    step === 0 ? [] : [0, step].map((shift) => (amount: number) => Math.floor((amount + shift) / (2 * step)));
  for (const cellOf of [(amount: number) => amount, ...grids]) {
    for (const sides of (yield* sortedBy(books.open(), ({ amount }) => [cellOf(amount)])).values()) {
      let open = sides;
      for (let round = 0; round < MOST_ROUNDS && hasBoth(open) && (yield* pairOnce(books, open, pass)); round++)
        open = [open[0].filter(isOpen), open[1].filter(isOpen)];
    }
  }
}

/** True if it made any pair. */
function* pairOnce(books: Books, sides: Sides, { keysOf, mostDays, weigh, describe }: Pass): Task<boolean> {
  const byEvidence = new Map<string, (Evidence & { link: Link })[]>();
  const isSingle = sides[0].length * sides[1].length === 1;
  for (const some of keysOf && !isSingle ? (yield* sortedBy(sides, keysOf)).values() : [sides]) {
    if (!hasBoth(some) || (keysOf && some[0].length + some[1].length > MOST_WITH_ONE_KEY)) continue;
    yield* visitLinks(some, (left, right) => {
      if (daysApart(left, right) > mostDays || !books.areEqual(left.amount, right.amount)) return;
      const evidence = weigh(left, right);
      if (evidence && books.mayPair(left, right))
        addTo(byEvidence, `${evidence.weight} ${evidence.shared}`, {
          weight: evidence.weight,
          shared: evidence.shared,
          link: [left, right],
        });
    });
    yield;
  }
  const strongestFirst = [...byEvidence.values()].sort(
    ([a], [b]) => b.weight - a.weight || (a.shared < b.shared ? -1 : 1),
  );
  for (const alike of strongestFirst) {
    const links = alike.map(({ link }) => link).filter((link) => link.every(isOpen));
    if (links.length > 0)
      for (const link of yield* uncrossed(links, books)) settlePair(books, link, describe(link, alike[0].shared));
  }
  return strongestFirst.length > 0;
}

function settlePair(books: Books, [left, right]: Link, evidence: string): void {
  const isUndated = Number.isNaN(left.day) || Number.isNaN(right.day);
  const amounts = left.amount === right.amount ? "Same amount" : "Nearly the same amount";
  if (Number.isNaN(left.day) !== Number.isNaN(right.day)) {
    books.settle("check", [left, right], `${amounts}${evidence && `, ${evidence}`}, but one has no date`);
  } else if (!books.areInTime(left, right)) {
    books.settle("check", [left, right], `${amounts}${evidence && `, ${evidence}`}, but ${lateness(left, right)}`);
  } else {
    const alone = isUndated ? "Only the amount agrees" : "Only amount and date agree";
    books.settle("matched", [left, right], evidence ? `${amounts}, ${evidence}` : alone);
  }
}
