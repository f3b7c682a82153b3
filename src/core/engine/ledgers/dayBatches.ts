/** The passes that find one entry to be a whole day's rows of some kind, such as a card settlement. */

import { forEachIndex, HEAVY_STEPS, type Task } from "../../cells/task";
import { settleBatch } from "./batches";
import { around, type Books, groupedBy, sortedBy } from "./books";
import { dayOrder, type Entry, otherSide, SIDES, type Sides, sumOf } from "./entry";
import { learnHabits, shareAHabit } from "./habits";
import { spelledOut } from "./reasons";
import { findStrays } from "./strays";
import { AGREEING } from "./wording";

/** All of one side's open rows of a day that have something in common. */
interface Lot {
  readonly parts: readonly Entry[];
  /** A reference, a word, or nothing but the day. */
  readonly tie: string;
  /** Lots of one family are tied in the same way on different days. */
  readonly family: string;
}

interface Proposal extends Lot {
  readonly whole: Entry;
  readonly cost: number;
}

const NEIGHBOURS = 12;
/** In a long ledger some lots add up by chance, so this share of their family must. */
const LEAST_SHARE_OF_FAMILY = 0.25;
const LONG_LEDGER = 60;
/** The most that is taken for a fee, as a share of the amount. */
export const MOST_FEE = 0.05;

export function* batchByDay(books: Books): Task<void> {
  const { wording, tolerance } = books;
  const isStray = yield* findStrays(books);
  const open = books.open();
  const lots = yield* lotsIn(books, open);
  const cellOf = (amount: number) => Math.round(amount / (tolerance.amount + 1));
  const byAmount = yield* sortedBy(open, ({ amount }) => [cellOf(amount)]);
  const equalsOf = (amount: number, like: Entry) =>
    (tolerance.amount > 0 ? [-1, 0, 1] : [0])
      .flatMap((step) =>
        around(byAmount.get(cellOf(amount) + step)?.[otherSide(like.side)] ?? [], dayOrder(like), NEIGHBOURS),
      )
      .filter((other) => books.areEqual(other.amount, amount) && books.areInTime(other, like));

  const proposals: Proposal[] = [];
  const propose = (at: number) => {
    const { parts } = lots[at];
    const sum = sumOf(parts);
    const wholes = sum === 0 || parts.some(({ amount }) => amount === sum) ? [] : equalsOf(sum, parts[0]);
    // Rows that can each be paired need no batch to explain them.
    if (wholes.length === 0 || parts.every((part) => equalsOf(part.amount, part).length > 0)) return;
    for (const whole of wholes.filter((other) => parts.every((part) => books.mayPair(part, other))))
      proposals.push({
        ...lots[at],
        whole,
        cost: books.dateCost(whole, parts[0]) - wording.agreement(whole, parts[0]),
      });
  };
  yield* forEachIndex(lots.length, propose, HEAVY_STEPS);

  const tried = groupedBy(lots, ({ family }) => family);
  const hits = groupedBy(proposals, ({ family }) => family);
  const isLong = books.sides.every(({ length }) => length >= LONG_LEDGER);
  const isEvident = ({ whole, parts, tie, family }: Proposal) => {
    const found = new Set(hits.get(family)?.map((hit) => hit.parts)).size;
    const isUsual = found >= LEAST_SHARE_OF_FAMILY * (tried.get(family)?.length ?? 0);
    if (isStray(whole) && parts.every(isStray)) return isUsual && found > 2;
    if (!isLong || isCode(tie) || (isUsual && found > 1)) return true;
    return parts.every((part) => wording.agreement(whole, part) >= AGREEING);
  };
  const vagueness = ({ tie }: Lot) => (isCode(tie) ? 0 : Number(tie === "") + 1);
  for (const found of proposals.filter(isEvident).sort((a, b) => vagueness(a) - vagueness(b) || byCost(a, b)))
    settleBatch(books, found.whole, found.parts, tieInWords(found));
}

/** A day's rows against an entry of their kind that is a fee short of their sum. */
export function* batchLessFee(books: Books): Task<void> {
  const habitsOf = yield* learnHabits(books);
  const isStray = yield* findStrays(books);
  const open = books.open();
  const lots = (yield* lotsIn(books, open)).filter(({ tie }) => tie !== "");
  const keysOf = (entry: Entry) => [...entry.words, ...books.wording.rareCodes(entry), ...habitsOf(entry)];
  const byKey = yield* sortedBy(open, keysOf);
  const proposals: Proposal[] = [];
  const propose = (at: number) => {
    const { parts, tie } = lots[at];
    const [first] = parts;
    const sum = sumOf(parts);
    const near = [tie, ...habitsOf(first)].flatMap((key) =>
      around(byKey.get(key)?.[otherSide(first.side)] ?? [], dayOrder(first), NEIGHBOURS),
    );
    for (const whole of new Set(near)) {
      const fee = Math.abs(sum - whole.amount) / Math.max(Math.abs(sum), Math.abs(whole.amount));
      if (!(fee <= MOST_FEE) || !books.areInTime(whole, first) || !books.mayPair(whole, first)) continue;
      if (isStray(whole) && isStray(first)) continue;
      const isOfKind = (part: Entry) =>
        shareAHabit(whole, part, habitsOf) || books.wording.agreement(whole, part) >= AGREEING;
      if (parts.every(isOfKind))
        proposals.push({ ...lots[at], whole, cost: books.dateCost(whole, first) + fee / MOST_FEE });
    }
  };
  yield* forEachIndex(lots.length, propose, HEAVY_STEPS);
  for (const found of proposals.sort(byCost)) {
    const why = `Nearly the sum of ${found.parts.length} rows ${tieInWords(found)}: perhaps a fee`;
    books.settle("check", [found.whole, ...found.parts], why);
  }
}

function* lotsIn({ wording }: Books, open: Sides): Task<Lot[]> {
  const lots: Lot[] = [];
  // Money in and money out are tried together, as fees are taken off takings, and apart.
  const sorted = yield* sortedBy(open, (entry) =>
    ["", ...entry.words, ...wording.rareCodes(entry)].flatMap((tie) => [
      `${entry.day}|${tie}|`,
      `${entry.day}|${tie}|${Math.sign(entry.amount)}`,
    ]),
  );
  for (const [key, sides] of sorted) {
    if (sides[0].length < 2 && sides[1].length < 2) continue;
    const [day, tie, sign] = key.split("|");
    if (day === "NaN" && tie === "") continue;
    for (const side of SIDES) {
      const parts = sides[side];
      const isRepeat = sign !== "" && sorted.get(`${day}|${tie}|`)?.[side].length === parts.length;
      if (parts.length > 1 && !isRepeat) lots.push({ parts, tie, family: `${side} ${isCode(tie) ? 0 : tie} ${sign}` });
    }
    yield;
  }
  return lots;
}

function isCode(tie: string): boolean {
  return /\d/.test(tie);
}

function byCost(a: Proposal, b: Proposal): number {
  const rankOf = ({ whole, parts }: Proposal) => whole.rank + parts[0].rank;
  return a.cost - b.cost || b.parts.length - a.parts.length || rankOf(a) - rankOf(b) || (a.tie < b.tie ? -1 : 1);
}

function tieInWords({ tie, parts }: Lot): string {
  const when = Number.isNaN(parts[0].day) ? "" : "of one day ";
  if (tie === "") return when.trim();
  return isCode(tie) ? `${when}with reference ${tie}` : `${when}that say ${spelledOut(tie, parts.slice(0, 1))}`;
}
