import { type Cell, isBlank, isError, widthOf } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { plural, SiftError } from "../../cells/errors";
import type { Range } from "../../cells/range";
import type { Task } from "../../cells/task";
import { CriteriaIndex, type CriteriaOptions } from "../../engine/criteria/criteriaIndex";
import { RowCounter } from "../../engine/criteria/rowCounter";
import type { Spans } from "../../engine/criteria/spans";
import type { TableOptions } from "../../reading/knowledge/options";
import { readWithInnerBlanks } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";

export function* tallyIfs(range: Range, criteria: Range, options: CriteriaOptions & TableOptions): Task<Result> {
  const table = readWithInnerBlanks(range, options, (row) => !(options.skip && row.some(isError)));
  if (widthOf(criteria.cells) !== table.width) {
    throw new SiftError({
      cause: phrase`${criteria} has ${plural(widthOf(criteria.cells), "column")} but ${range} has ${table.width}`,
      remedy: "give one for each, blank to match anything",
    });
  }
  const indexes: CriteriaIndex[] = [];
  for (const column of table.columns()) indexes.push(yield* CriteriaIndex.of(column, options));
  const counter = new RowCounter(indexes.map((index) => index.positions));

  const rows: Cell[][] = [];
  for (const row of criteria.cells) {
    const wanted: (Spans | null)[] = [];
    for (const [column, index] of indexes.entries()) {
      wanted.push(isBlank(row[column]) ? null : yield* index.match(row[column], criteria.name));
    }
    rows.push([counter.count(wanted)]);
    yield;
  }
  return { rows };
}
