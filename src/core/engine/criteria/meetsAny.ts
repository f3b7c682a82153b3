/** Tells which cells of a column meet one of some criteria, by COUNTIF's rules. */

import { flatten, isBlank } from "../../cells/cell";
import type { Range } from "../../cells/range";
import type { Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import { CriteriaIndex, type CriteriaOptions } from "./criteriaIndex";

export function* meetsAny(cells: Column, criteria: Range, options: CriteriaOptions): Task<(at: number) => boolean> {
  const index = yield* CriteriaIndex.of(cells, options);
  const meets = new Uint8Array(index.size);
  for (const criterion of flatten(criteria.cells)) {
    const spans = isBlank(criterion) ? [] : yield* index.match(criterion, criteria.name);
    for (let at = 0; at < spans.length; at += 2) meets.fill(1, spans[at], spans[at + 1]);
    yield;
  }
  return (at) => meets[index.positions[at]] === 1;
}
