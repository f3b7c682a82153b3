/** Defines a ledger's row as reconciling sees it, and the groups that rows are put in. */

import type { Currency } from "../../reading/knowledge/currencies";
import type { Narrative } from "./narrative";

export type Side = 0 | 1;
export const SIDES = [0, 1] as const;

export interface Entry extends Narrative {
  readonly side: Side;
  readonly row: number;
  /** In whole units of the smallest decimal place, so that sums are exact. */
  amount: number;
  /** NaN if it has none. */
  readonly day: number;
  readonly currency: Currency | undefined;
  /** Its place in its ledger by day, amount and text, which does not depend on the order of the rows. */
  rank: number;
  group: Group | null;
}

export type Status = "matched" | "batch" | "check" | "reversed";

export interface Group {
  readonly status: Status;
  readonly entries: readonly Entry[];
  readonly why: string;
}

/** The entries of the left and of the right. */
export type Sides = readonly [Entry[], Entry[]];

export function otherSide(side: Side): Side {
  return side === 0 ? 1 : 0;
}

export function isOpen({ group }: Entry): boolean {
  return group === null;
}

/** A missing date is no gap. */
export function daysApart(a: Entry, b: Entry): number {
  return Math.abs(a.day - b.day) || 0;
}

/** For sorting: entries without a date come first. */
export function dayOrder({ day }: Entry): number {
  return Number.isNaN(day) ? -1e9 : day;
}

export function sumOf(entries: readonly Entry[]): number {
  return entries.reduce((sum, { amount }) => sum + amount, 0);
}
