import { type Cell, flatten, isBlank, isFilled, quote } from "../cell";
import { plural, SiftError, unreadable } from "../errors";
import { firstWhere } from "../indexes";
import type { HeaderRules } from "../table/headers";
import { numbersIn } from "../table/numbers";
import { asList, readWithErrors } from "../table/read";
import { mapColumns } from "../table/shape";
import type { Column, Range, Result } from "../table/table";
import { forEachIndex, mapIndexes, type Task } from "../task";
import type { ReadingRules } from "../values/locale";
import { named, readNumbers } from "../values/numberColumn";
import { toFifteenDigits } from "../values/precision";

interface BinOptions extends HeaderRules, ReadingRules {
  readonly upper?: boolean;
}

export function* tallyBins(data: Range, edgeRange: Range, options: BinOptions): Task<Result> {
  const edges = ascending(yield* readEdges(edgeRange, options));
  const table = readWithErrors(asList(data, options), options);
  const numbers = yield* numbersIn(table, options);
  const counts = new Int32Array(edges.length + 1);
  yield* forEachIndex(numbers.length, (at) => counts[binOf(numbers[at], edges, options)]++);
  const rows = Array.from(counts, (count, bin): Cell[] => [edges[bin - 1] ?? "", edges[bin] ?? "", count]);
  return { header: table.header && ["From", "To", "Count"], rows };
}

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
  const { numbers } = yield* readNumbers(column, options);
  return yield* mapIndexes(numbers.length, (row) => {
    if (Number.isNaN(numbers[row])) {
      return options.skip || isBlank(column.cells[row]) ? "" : unreadable(column.cells[row], column.placeOf(row));
    }
    const bin = binOf(numbers[row], edges, options);
    return labels ? labels[bin] : bin + 1;
  });
}

function binOf(number: number, edges: Float64Array, { upper }: BinOptions): number {
  const rounded = toFifteenDigits(number);
  return firstWhere(edges.length, (at) => (upper ? edges[at] >= rounded : edges[at] > rounded));
}

function* readEdges({ name, cells }: Range, { locale }: BinOptions): Task<Float64Array> {
  const filled = flatten(cells).filter(isFilled);
  if (filled.length === 0) throw new SiftError(`${name} is blank; give at least one number.`);
  const { numbers, unreadableRows } = yield* readNumbers(named(name, filled), { locale });
  if (unreadableRows.length > 0)
    throw new SiftError(`${name} holds ${quote(filled[unreadableRows[0]])}; give numbers only.`);
  return numbers.map(toFifteenDigits);
}

function ascending(edges: Float64Array): Float64Array {
  if (isAscending(edges)) return edges;
  return edges
    .slice()
    .sort()
    .filter((edge, at, sorted) => edge !== sorted[at - 1]);
}

function isAscending(edges: Float64Array): boolean {
  return edges.every((edge, at) => at === 0 || edge > edges[at - 1]);
}

function readLabels({ name, cells }: Range, edges: Float64Array): Cell[] {
  if (!isAscending(edges)) {
    throw new SiftError(
      `edges must rise from one to the next, so that each of ${name} has its bin; put them in order.`,
    );
  }
  const labels = flatten(cells);
  while (labels.length > edges.length + 1 && isBlank(labels[labels.length - 1])) labels.pop();
  if (labels.length === edges.length + 1) return labels;
  throw new SiftError(
    `${name} has ${plural(labels.length, "value")} for ${plural(edges.length, "edge")}; give ${edges.length + 1}, one more.`,
  );
}
