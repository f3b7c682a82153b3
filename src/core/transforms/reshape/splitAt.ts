/** SPLITAT: a list cut into rows at the cells that meet a criterion. */

import { type Cell, flatten, isBlank, isUsable } from "../../cells/cell";
import type { Range } from "../../cells/range";
import { forEachIndex, type Task } from "../../cells/task";
import { CriteriaIndex, type CriteriaOptions } from "../../engine/criteria/criteriaIndex";
import { type Column, ListColumn } from "../../reading/column/column";
import type { TableOptions } from "../../reading/knowledge/options";
import { readCells } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";

export function* splitAt(data: Range, separator: Range | null, options: CriteriaOptions & TableOptions): Task<Result> {
  const cells = readCells(data, options);
  const isCut = separator
    ? yield* meetsAny(new ListColumn({ name: data.name }, cells, options), separator, options)
    : (at: number) => isBlank(cells[at]);
  const rows: Cell[][] = [];
  let piece: Cell[] = [];
  yield* forEachIndex(cells.length, (at) => {
    if (isCut(at)) {
      piece = [];
    } else if (isUsable(cells[at], options)) {
      if (piece.length === 0) rows.push(piece);
      piece.push(cells[at]);
    }
  });
  return { rows };
}

function* meetsAny(cells: Column, criteria: Range, options: CriteriaOptions): Task<(at: number) => boolean> {
  const index = yield* CriteriaIndex.of(cells, options);
  const meets = new Uint8Array(index.size);
  for (const criterion of flatten(criteria.cells)) {
    const spans = isBlank(criterion) ? [] : yield* index.match(criterion, criteria.name);
    for (let at = 0; at < spans.length; at += 2) meets.fill(1, spans[at], spans[at + 1]);
    yield;
  }
  return (at) => meets[index.positions[at]] === 1;
}
