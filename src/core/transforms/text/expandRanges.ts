/** EXPANDRANGES: every whole number of a list such as "1-3, 8". */

import { quote } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { mapIndexes, type Task } from "../../cells/task";
import type { TableOptions } from "../../reading/knowledge/options";
import { asList } from "../../reading/table/across";
import { readWithErrors } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";
import { forEachText } from "./cellText";
import { rangeItems } from "./rangeItems";

export function* expandRanges(text: Range, options: TableOptions): Task<Result> {
  const table = readWithErrors(asList(text, options), options);
  const spans: [from: number, to: number][] = [];
  let size = 0;
  yield* forEachText(table, options, (list, at) => {
    for (const { text: item, from, to } of rangeItems(list)) {
      if (!Number.isNaN(from)) checkResultSize((size += Math.abs(to - from) + 1), 1);
      if (Math.abs(from) < 1e15 && Math.abs(to) < 1e15) spans.push([from + 0, to]);
      else if (!options.skip) {
        throw new SiftError({
          place: at.place(),
          cause: `${quote(item)} is not a whole number or range of up to 15 digits`,
          remedy: "write it like 1-3, 8",
        });
      }
    }
  });

  const numbers: number[] = [];
  for (const [from, to] of spans) {
    for (let step = 0; step <= Math.abs(to - from); step++) numbers.push(from <= to ? from + step : from - step);
  }
  return { header: table.header?.slice(0, 1), rows: yield* mapIndexes(numbers.length, (at) => [numbers[at]]) };
}
