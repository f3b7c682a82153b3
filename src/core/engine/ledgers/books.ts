/** Holds two ledgers while passes put their entries into groups. */

import { addTo, firstWhere } from "../../cells/indexes";
import { forEachIndex, type Task } from "../../cells/task";
import { agreedCurrency } from "../../reading/knowledge/currencies";
import { dayOrder, daysApart, type Entry, type Group, isOpen, type Sides, type Status } from "./entry";
import type { Wording } from "./wording";

export interface Tolerance {
  readonly days: number;
  /** In the units of the amounts. */
  readonly amount: number;
}

export class Books {
  readonly groups: Group[] = [];
  /** How many days after the left the right usually has an item. */
  lag = 0;
  private stillOpen: Sides;

  /** Each side is in the order of its ranks. `byAmount` has all the entries, open or not. */
  constructor(
    readonly sides: Sides,
    readonly wording: Wording,
    readonly tolerance: Tolerance,
    readonly byAmount: ReadonlyMap<number, Sides>,
  ) {
    this.stillOpen = sides;
  }

  open(): Sides {
    this.stillOpen = [this.stillOpen[0].filter(isOpen), this.stillOpen[1].filter(isOpen)];
    return this.stillOpen;
  }

  /** Makes a group, unless one of its entries is in another by now or their currencies differ. */
  settle(status: Status, entries: readonly Entry[], why: string): boolean {
    if (!entries.every(isOpen) || !haveOneCurrency(entries)) return false;
    const group = { status, entries, why };
    for (const entry of entries) entry.group = group;
    this.groups.push(group);
    return true;
  }

  areInTime(a: Entry, b: Entry): boolean {
    return daysApart(a, b) <= this.tolerance.days;
  }

  areEqual(a: number, b: number): boolean {
    return Math.abs(a - b) <= this.tolerance.amount;
  }

  /** Nothing rules out that two entries are one item. */
  mayPair(a: Entry, b: Entry): boolean {
    return haveOneCurrency([a, b]) && !this.wording.contradict(a, b);
  }

  /** How unusual the days between entries of two sides are. */
  dateCost(a: Entry, b: Entry): number {
    const [left, right] = a.side === 0 ? [a, b] : [b, a];
    return Math.abs(right.day - left.day - this.lag) || 0;
  }
}

function haveOneCurrency(entries: readonly Entry[]): boolean {
  const first = entries.find(({ currency }) => currency)?.currency;
  return !first || entries.every(({ currency }) => !currency || agreedCurrency(first, currency));
}

/** The entries of both sides under each of their keys, in their order. */
export function* sortedBy<Key>(sides: Sides, keysOf: (entry: Entry) => readonly Key[]): Task<Map<Key, Sides>> {
  const sorted = new Map<Key, Sides>();
  for (const entries of sides) {
    yield* forEachIndex(entries.length, (at) => {
      for (const key of keysOf(entries[at])) {
        let both = sorted.get(key);
        if (!both) sorted.set(key, (both = [[], []]));
        const own = both[entries[at].side];
        if (own[own.length - 1] !== entries[at]) own.push(entries[at]);
      }
    });
  }
  return sorted;
}

export function hasBoth([left, right]: Sides): boolean {
  return left.length > 0 && right.length > 0;
}

/** Up to `reach` of the `others` on each side of a place, which is `offset` on from the first on that day. */
export function around(others: readonly Entry[], day: number, reach: number, offset = 0): Entry[] {
  const first = firstWhere(others.length, (at) => dayOrder(others[at]) >= day);
  const place = Math.min(others.length, first + offset);
  return others.slice(Math.max(0, place - reach), place + reach);
}

export function groupedBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}
