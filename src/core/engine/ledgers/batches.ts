/** The passes that find one entry to be the sum of several that a reference or a party ties to it. */

import { forEachIndex, HEAVY_STEPS, type Task } from "../../cells/task";
import { around, type Books, sortedBy } from "./books";
import { dayOrder, daysApart, type Entry, isOpen, otherSide, SIDES, sumOf } from "./entry";
import { inWords, lateness } from "./reasons";
import { findStrays } from "./strays";
import { AGREEING } from "./wording";

const MOST_PARTS = 500;
/** How many of a party's rows are looked at on each side of an entry's day, and over how many days. */
const RUN = { reach: 6, days: 45 };

/** One entry against all the other side's that have one of its references, or any of them. */
export function* batchByReference(books: Books): Task<void> {
  const { wording } = books;
  const open = books.open();
  const byCode = yield* sortedBy(open, (entry) => wording.rareCodes(entry));
  for (const side of SIDES) {
    const tryEntry = (at: number) => {
      const whole = open[side][at];
      const codes = wording.rareCodes(whole);
      const bearersOf = (code: string) => byCode.get(code)?.[otherSide(side)] ?? [];
      for (const some of codes.length > 1 ? [...codes.map((code) => [code]), codes] : [codes]) {
        if (some.some((code) => bearersOf(code).length > MOST_PARTS)) continue;
        const all = [...new Set(some.flatMap(bearersOf))].filter(isOpen);
        // An invoice's lines and its payment have the same reference.
        const sameWay = all.filter(({ amount }) => amount > 0 === whole.amount > 0);
        const parts = [sameWay, all].find((each) => each.length > 1 && books.areEqual(sumOf(each), whole.amount));
        if (parts)
          settleBatch(books, whole, parts, some.length > 1 ? "whose references it names" : `with reference ${some[0]}`);
      }
    };
    yield* forEachIndex(open[side].length, tryEntry, HEAVY_STEPS);
  }
}

/** One entry against rows of its party that follow each other. Never any subset, as chance satisfies too many. */
export function* batchByParty(books: Books): Task<void> {
  const { wording } = books;
  const isStray = yield* findStrays(books);
  const open = books.open();
  const byWord = yield* sortedBy(open, (entry) => wording.telling(entry));
  for (const side of SIDES) {
    const tryEntry = (at: number) => {
      const whole = open[side][at];
      for (const word of wording.telling(whole)) {
        const others = byWord.get(word)?.[otherSide(side)] ?? [];
        if (others.length < 2) continue;
        const rows = around(others, dayOrder(whole), RUN.reach).filter(
          (row) => isOpen(row) && daysApart(row, whole) <= RUN.days,
        );
        const isOfParty = (row: Entry) =>
          !(isStray(row) && isStray(whole)) && wording.agreement(row, whole) >= AGREEING && books.mayPair(row, whole);
        const parts = runAddingUpTo(books, whole, rows, isOfParty);
        if (parts && settleBatch(books, whole, parts, `that say ${inWords(wording, whole, parts[0])}`)) return;
      }
    };
    yield* forEachIndex(open[side].length, tryEntry, HEAVY_STEPS);
  }
}

function runAddingUpTo(books: Books, whole: Entry, rows: Entry[], fits: (row: Entry) => boolean): Entry[] | null {
  for (let first = 0; first < rows.length; first++) {
    let sum = rows[first].amount;
    for (let last = first + 1; last < rows.length; last++) {
      sum += rows[last].amount;
      if (!books.areEqual(sum, whole.amount)) continue;
      const run = rows.slice(first, last + 1);
      // With one row of the whole amount, the others would only cancel each other.
      if (run.every((row) => fits(row) && !books.areEqual(row.amount, whole.amount))) return run;
    }
  }
  return null;
}

export function settleBatch(books: Books, whole: Entry, parts: readonly Entry[], tie: string): boolean {
  const nearest = parts.reduce((best, part) => (daysApart(part, whole) < daysApart(best, whole) ? part : best));
  const why = `Sum of ${parts.length} rows ${tie}`;
  if (books.areInTime(nearest, whole)) return books.settle("batch", [whole, ...parts], why);
  return books.settle("check", [whole, ...parts], `${why}, but ${lateness(nearest, whole)}`);
}
