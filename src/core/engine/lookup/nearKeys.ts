/** Finds the key to suggest for one that was not found. */

import { addTo } from "../../cells/indexes";
import { isPlainAscii, normalizeText } from "../../cells/normalize";
import type { Task } from "../../cells/task";

/** The most characters in which a near key differs, all in one place. */
const WIDEST_SLIP = 2;
const NONE: readonly number[] = [];
const LONGEST_END = 8;
/** A hint is not worth more comparisons than this. */
const MOST_COMPARISONS = 500_000;

/**
 * For each of a few missing keys, the row of a key that is one slip away, or -1. Such a key starts or ends as the
 * missing one does, so a single pass finds those worth comparing.
 */
export function* findNearKeys(
  missing: readonly string[],
  count: number,
  keyAt: (row: number) => string,
): Task<number[]> {
  const wanted = missing.map(comparable);
  const byEnd = new Map<number, number[]>();
  const lengths = new Set<number>();
  wanted.forEach((key, at) => {
    const length = Math.max(1, Math.min(LONGEST_END, (key.length - WIDEST_SLIP) >> 1));
    for (const direction of [1, -1]) addTo(byEnd, hashOfEnd(key, direction, length), at);
    lengths.add(length);
  });

  const nearest = wanted.map(() => ({ row: -1, slip: Infinity }));
  let open = wanted.length;
  let comparisons = 0;
  function compare(key: string, row: number, direction: number, length: number): void {
    for (const at of byEnd.get(hashOfEnd(key, direction, length)) ?? NONE) {
      if (nearest[at].slip <= 1) continue;
      comparisons++;
      const slip = slipBetween(wanted[at], key);
      if (slip >= nearest[at].slip) continue;
      nearest[at] = { row, slip };
      if (slip <= 1) open--;
    }
  }

  for (let row = 0; row < count && open > 0 && comparisons < MOST_COMPARISONS; row++) {
    if (row % 4096 === 4095) yield;
    const key = comparable(keyAt(row));
    for (const length of lengths) {
      compare(key, row, 1, length);
      compare(key, row, -1, length);
    }
  }
  return nearest.map(({ row }) => row);
}

function comparable(key: string): string {
  const folded = isPlainAscii(key) ? key.toLowerCase() : normalizeText(key, { noaccents: true });
  return folded.startsWith("0") ? folded.replace(/^0+(?=.)/, "") : folded;
}

/** A hash of some characters from the start or, with a `direction` of -1, from the end. */
function hashOfEnd(key: string, direction: number, length: number): number {
  let hash = direction;
  for (let at = 0; at < Math.min(length, key.length); at++) {
    hash = (Math.imul(hash, 131) + key.charCodeAt(direction > 0 ? at : key.length - 1 - at)) & 0x3fffffff;
  }
  return hash;
}

/** How many characters differ, or Infinity if the keys are not near. 1005 is another number, not a slip for 1004. */
function slipBetween(a: string, b: string): number {
  if (a === b) return 0;
  const [shorter, longer] = [Math.min(a.length, b.length), Math.max(a.length, b.length)];
  let start = 0;
  while (start < shorter && a[start] === b[start]) start++;
  let end = 0;
  while (start + end < shorter && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  const slip = longer - start - end;
  const isExtension = start === shorter && shorter >= 4 && (a.length > b.length ? a : b)[shorter] === " ";
  if (isExtension) return WIDEST_SLIP + 1;
  return slip <= WIDEST_SLIP && 2 * slip <= longer && /\D/.test(a) ? slip : Infinity;
}
