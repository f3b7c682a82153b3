/** The pass that pairs entries whose amounts differ, where all else says that they are one item. */

import type { Task } from "../../cells/task";
import { type Books, hasBoth, sortedBy } from "./books";
import { MOST_FEE } from "./dayBatches";
import { daysApart, type Entry, isOpen, type Sides } from "./entry";
import { type HabitsOf, learnHabits, shareAHabit } from "./habits";
import { heaviestFirst, type Link, visitLinks, type WeighedLink } from "./links";
import { inWords } from "./reasons";
import { findStrays, type IsStray } from "./strays";
import { AGREEING, hasCode, haveSwappedDigits } from "./wording";

interface NearMiss extends WeighedLink {
  readonly why: () => string;
}

const MOST_DAYS_BY_REFERENCE = 60;
const STEADY_FEE = { entries: 4, share: 0.6 };
const WEIGHT = { reference: 20, habit: 2, swap: 3, day: 0.4 };

/** With `byReference`, only entries that share one. */
export function* pairNearMisses(books: Books, byReference: boolean): Task<void> {
  const { wording } = books;
  const isStrayElsewhere = yield* findStrays(books);
  const habitsOf: HabitsOf = byReference ? () => [] : yield* learnHabits(books);
  const keysOf = (entry: Entry) =>
    byReference
      ? wording.rareCodes(entry)
      : [...wording.telling(entry), ...habitsOf(entry), `=${[...digitsOf(entry)].sort().join("")}`];
  const found: NearMiss[] = [];
  for (const sides of (yield* sortedBy(books.open(), keysOf)).values()) {
    if (!hasBoth(sides)) continue;
    const isStray = !byReference && (yield* areAllShort(books, sides)) ? () => false : isStrayElsewhere;
    yield* visitLinks(sides, (left, right) => {
      if (left.amount * right.amount <= 0 || books.areEqual(left.amount, right.amount)) return;
      const miss = byReference
        ? sameReference(books, [left, right], isStray)
        : sameKind(books, [left, right], isStray, habitsOf);
      if (miss && books.mayPair(left, right)) found.push(miss);
    });
    yield;
  }
  for (const { link, why } of found.sort(heaviestFirst)) if (link.every(isOpen)) books.settle("check", link, why());
}

/** Where a fee is taken off every payout, no amounts are equal, and yet most entries have one just short of theirs. */
function* areAllShort(books: Books, sides: Sides): Task<boolean> {
  const most = Math.max(sides[0].length, sides[1].length);
  if (most < STEADY_FEE.entries) return false;
  const larger = [new Set<Entry>(), new Set<Entry>()];
  yield* visitLinks(sides, (left, right) => {
    const gap = gapOf(left, right);
    const entry = Math.abs(left.amount) > Math.abs(right.amount) ? left : right;
    if (gap > 0 && gap <= MOST_FEE && books.areInTime(left, right)) larger[entry.side].add(entry);
  });
  const [fewer, more] = larger.map(({ size }) => size).sort((a, b) => a - b);
  return more >= STEADY_FEE.share * most && more >= 2 * fewer;
}

function sameReference(books: Books, link: Link, isStray: IsStray): NearMiss | null {
  const [left, right] = link;
  const [code] = books.wording
    .rareCodes(left)
    .filter((own) => hasCode(right, own))
    .sort();
  const isSwap = areSwapped(left, right);
  const isClose = isSwap || gapOf(left, right) <= MOST_FEE;
  if (daysApart(left, right) > (isClose ? MOST_DAYS_BY_REFERENCE : books.tolerance.days)) return null;
  if (link.some(isStray) && !isClose) return null;
  return {
    link,
    weight: WEIGHT.reference - gapOf(left, right) - WEIGHT.day * books.dateCost(left, right),
    why: () => `Reference ${code}, but ${isSwap ? "two digits are swapped" : "the amounts differ"}`,
  };
}

function sameKind(books: Books, link: Link, isStray: IsStray, habitsOf: HabitsOf): NearMiss | null {
  const [left, right] = link;
  if (!books.areInTime(left, right)) return null;
  const isSwap = areSwapped(left, right);
  if (!isSwap && gapOf(left, right) > MOST_FEE) return null;
  const agreement = books.wording.agreement(left, right);
  const agrees = agreement >= (link.every(isStray) ? 3 * AGREEING : AGREEING);
  const isUsual = !link.every(isStray) && shareAHabit(left, right, habitsOf);
  const isDated = !Number.isNaN(left.day + right.day);
  if (!agrees && !isUsual && !(isSwap && isDated && !link.some(isStray))) return null;
  const fault = isSwap ? "two digits are swapped" : "the amounts differ a little: perhaps a fee";
  const likeness = () =>
    agrees ? `Both say ${inWords(books.wording, left, right)}` : isUsual ? "Texts of one kind" : "Close dates";
  const closeness = isSwap ? WEIGHT.swap : -gapOf(left, right) / MOST_FEE;
  return {
    link,
    weight: agreement + WEIGHT.habit * Number(isUsual) + closeness - WEIGHT.day * books.dateCost(left, right),
    why: () => `${likeness()}, but ${fault}`,
  };
}

/** As a share of the larger amount. */
function gapOf(a: Entry, b: Entry): number {
  return Math.abs(a.amount - b.amount) / Math.max(Math.abs(a.amount), Math.abs(b.amount));
}

function digitsOf({ amount }: Entry): string {
  return String(Math.abs(amount));
}

function areSwapped(a: Entry, b: Entry): boolean {
  return (a.amount - b.amount) % 9 === 0 && haveSwappedDigits(digitsOf(a), digitsOf(b));
}
