/** Words the evidence for a group. */

import { plural } from "../../cells/errors";
import { daysApart, type Entry } from "./entry";
import { startOf } from "./narrative";
import type { Wording } from "./wording";

const MOST_NAMED = 2;

/** The rarest words that two entries share. */
export function inWords(wording: Wording, a: Entry, b: Entry): string {
  const rarest = wording.shared(a, b).sort((x, y) => wording.weightOf(y) - wording.weightOf(x));
  return rarest
    .slice(0, MOST_NAMED)
    .map((token) => spelledOut(token, [a, b]))
    .join(" and ");
}

/** A word that is known by its first letters, as the entry that has most of it writes it. */
export function spelledOut(token: string, entries: readonly Entry[]): string {
  const words = entries.flatMap(({ text }) => text.split(/[^\p{L}\p{M}]+/u)).filter((word) => startOf(word) === token);
  return `"${words.sort((a, b) => b.length - a.length || (a < b ? -1 : 1))[0] ?? token}"`;
}

export function lateness(a: Entry, b: Entry): string {
  return `${plural(daysApart(a, b), "day")} apart`;
}
