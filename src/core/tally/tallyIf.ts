import { type Cell, widthOf } from "../cell";
import { CriteriaIndex, type CriteriaRules } from "../criteria/criteriaIndex";
import { groupSizes } from "../keys/groups";
import { checkResultSize } from "../limits";
import type { HeaderRules } from "../table/headers";
import { readCells } from "../table/read";
import type { Range, Result } from "../table/table";
import type { Task } from "../task";

export function* tallyIf(data: Range, criteria: Range, options: CriteriaRules & HeaderRules): Task<Result> {
  checkResultSize(criteria.cells.length, widthOf(criteria.cells));
  const index = yield* CriteriaIndex.of(readCells(data, options), options);
  const sizes = groupSizes({ codes: index.positions, count: index.size });
  const cellsBefore = new Int32Array(index.size + 1);
  for (let position = 0; position < index.size; position++) {
    cellsBefore[position + 1] = cellsBefore[position] + sizes[position];
  }

  const rows: Cell[][] = [];
  for (const row of criteria.cells) {
    const counts = new Array<number>(row.length).fill(0);
    for (let column = 0; column < row.length; column++) {
      const spans = yield* index.match(row[column], criteria.name);
      for (let at = 0; at < spans.length; at += 2)
        counts[column] += cellsBefore[spans[at + 1]] - cellsBefore[spans[at]];
      yield;
    }
    rows.push(counts);
  }
  return { rows };
}
