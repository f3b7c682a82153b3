import { flatten, isFilled, quote } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { SiftError } from "../../cells/errors";
import { firstWhere } from "../../cells/indexes";
import { toFifteenDigits } from "../../cells/precision";
import type { Range } from "../../cells/range";
import type { Task } from "../../cells/task";
import { ListColumn } from "../../reading/column/column";
import { readNumbers } from "../../reading/column/numbers/readNumbers";
import type { TableOptions } from "../../reading/knowledge/options";

export type BinOptions = TableOptions & {
  readonly upper?: boolean;
};

export function binOf(number: number, edges: Float64Array, { upper }: BinOptions): number {
  const rounded = toFifteenDigits(number);
  return firstWhere(edges.length, (at) => (upper ? edges[at] >= rounded : edges[at] > rounded));
}

export function* readEdges({ name, cells }: Range, options: BinOptions): Task<Float64Array> {
  const filled = flatten(cells).filter(isFilled);
  if (filled.length === 0)
    throw new SiftError({ cause: phrase`${{ name }} is blank`, remedy: "give at least one number" });
  const { numbers, unreadableRows } = yield* readNumbers(new ListColumn({ name }, filled, options));
  if (unreadableRows.length > 0)
    throw new SiftError({
      cause: phrase`${{ name }} holds ${quote(filled[unreadableRows[0]])}`,
      remedy: "give numbers only",
    });
  return numbers.map(toFifteenDigits);
}

export function ascending(edges: Float64Array): Float64Array {
  if (isAscending(edges)) return edges;
  return edges
    .slice()
    .sort()
    .filter((edge, at, sorted) => edge !== sorted[at - 1]);
}

export function isAscending(edges: Float64Array): boolean {
  return edges.every((edge, at) => at === 0 || edge > edges[at - 1]);
}
