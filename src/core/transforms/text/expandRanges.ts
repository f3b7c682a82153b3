import { quote } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import { checkResultSize } from "../../cells/limits";
import { tidySpaces } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { mapIndexes, type Task } from "../../cells/task";
import type { TableOptions } from "../../reading/knowledge/options";
import { asList } from "../../reading/table/across";
import { readWithErrors } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";
import { forEachText } from "./cellText";

// A dash with a space before it but none after is a minus: "1 -3" is two numbers, "1 - 3" a range.
const ITEM = /(-?\d+)(?:(?:- ?| - | ?(?:[–—:…]|\.\.\.?|to) ?)(-?\d+))?(?![^ ,;])|[^ ,;]+/gi;

export function* expandRanges(text: Range, options: TableOptions): Task<Result> {
  const table = readWithErrors(asList(text, options), options);
  const spans: [from: number, to: number][] = [];
  let size = 0;
  yield* forEachText(table, options, (list, at) => {
    for (const [item, first, last = first] of tidySpaces(list).replaceAll("−", "-").matchAll(ITEM)) {
      const [from, to] = [Number(first), Number(last)];
      if (first !== undefined) checkResultSize((size += Math.abs(to - from) + 1), 1);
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
