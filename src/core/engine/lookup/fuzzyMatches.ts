/** Looks keys up despite differences in spelling. */

import { hasContent, isError } from "../../cells/cell";
import type { KeyOptions } from "../../cells/normalize";
import type { Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import { Linker } from "../fuzzy/linker";
import type { Match } from "../fuzzy/matcher";
import type { Matches } from "./matches";

/** Each key finds the rows of the table's closest key. */
export function* fuzzyMatches(
  keys: readonly Column[],
  table: readonly Column[],
  threshold: number,
  options: KeyOptions,
): Task<Matches> {
  const linker = yield* Linker.of(keys, table, threshold, options);
  const { codes, count } = linker.keys;
  const byKey = new Array<readonly Match[] | undefined>(count);
  const found = new Int32Array(codes.length).fill(-1);
  const scores = new Float64Array(codes.length);
  for (let row = 0; row < codes.length; row++) {
    yield;
    const cells = keys.map((column) => column.at(row));
    if (!hasContent(cells) || cells.some(isError)) continue;
    const matches = byKey[codes[row]] ?? linker.accepted(yield* linker.closest(row, 1)).slice(0, 1);
    byKey[codes[row]] = matches;
    if (matches.length === 0) continue;
    found[row] = matches[0].index;
    scores[row] = matches[0].score;
  }
  return { slots: linker.slots, found, scores };
}
