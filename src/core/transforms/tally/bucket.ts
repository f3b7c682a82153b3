import { type Cell, flatten, isBlank } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { plural, SiftError } from "../../cells/errors";
import type { Range } from "../../cells/range";
import { mapIndexes, type Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import { numberFault } from "../../reading/column/numbers/numberFault";
import { readNumbers, spoilingRows } from "../../reading/column/numbers/readNumbers";
import { mapColumns } from "../../reading/table/cellByCell";
import type { Result } from "../../reading/table/table";
import { ascending, binOf, type BinOptions, isAscending, readEdges } from "./binEdges";

export function* bucket(values: Range, edgeRange: Range, labelRange: Range | null, options: BinOptions): Task<Result> {
  const given = yield* readEdges(edgeRange, options);
  const labels = labelRange && readLabels(labelRange, given);
  const edges = ascending(given);
  return yield* mapColumns(values, options, (column) => bucketsOf(column, edges, labels, options));
}

function* bucketsOf(
  column: Column,
  edges: Float64Array,
  labels: readonly Cell[] | null,
  options: BinOptions,
): Task<Cell[]> {
  const read = yield* readNumbers(column);
  const { numbers } = read;
  const spoils = new Set(spoilingRows(read, options));
  return yield* mapIndexes(numbers.length, (row) => {
    if (Number.isNaN(numbers[row])) return spoils.has(row) ? numberFault(column, row) : "";
    const bin = binOf(numbers[row], edges, options);
    return labels ? labels[bin] : bin + 1;
  });
}

function readLabels({ name, cells }: Range, edges: Float64Array): Cell[] {
  if (!isAscending(edges)) {
    throw new SiftError({
      cause: phrase`edges must rise from one to the next, so that each of ${{ name }} has its bin`,
      remedy: "put them in order",
    });
  }
  const labels = flatten(cells);
  while (labels.length > edges.length + 1 && isBlank(labels[labels.length - 1])) labels.pop();
  if (labels.length === edges.length + 1) return labels;
  throw new SiftError({
    cause: phrase`${{ name }} has ${plural(labels.length, "value")} for ${plural(edges.length, "edge")}`,
    remedy: `give ${edges.length + 1}, one more`,
  });
}
