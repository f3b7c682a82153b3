import type { Cell } from "../../cells/cell";
import type { Range } from "../../cells/range";
import { forEachIndex, type Task } from "../../cells/task";
import { asList } from "../../reading/table/across";
import { numbersIn } from "../../reading/table/numbersIn";
import { readWithErrors } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";
import { ascending, binOf, type BinOptions, readEdges } from "./binEdges";

export function* tallyBins(data: Range, edgeRange: Range, options: BinOptions): Task<Result> {
  const edges = ascending(yield* readEdges(edgeRange, options));
  const table = readWithErrors(asList(data, options), options);
  const numbers = yield* numbersIn(table);
  const counts = new Int32Array(edges.length + 1);
  yield* forEachIndex(numbers.length, (at) => counts[binOf(numbers[at], edges, options)]++);
  const rows = Array.from(counts, (count, bin): Cell[] => [edges[bin - 1] ?? "", edges[bin] ?? "", count]);
  return { header: table.header && ["From", "To", "Count"], rows };
}
