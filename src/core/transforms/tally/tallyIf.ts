import { type Cell, widthOf } from "../../cells/cell";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import type { Task } from "../../cells/task";
import { CriteriaIndex, type CriteriaOptions } from "../../engine/criteria/criteriaIndex";
import { groupSizes } from "../../engine/keys/groups";
import { ListColumn } from "../../reading/column/column";
import type { TableOptions } from "../../reading/knowledge/options";
import { readCells } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";

export function* tallyIf(data: Range, criteria: Range, options: CriteriaOptions & TableOptions): Task<Result> {
  checkResultSize(criteria.cells.length, widthOf(criteria.cells));
  const index = yield* CriteriaIndex.of(
    new ListColumn({ name: data.name }, readCells(data, options), options),
    options,
  );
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
