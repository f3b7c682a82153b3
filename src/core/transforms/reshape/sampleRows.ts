/** SAMPLEROWS: random rows that a seed always draws alike. */

import { phrase, withCommas } from "../../cells/diagnosis";
import { plural, SiftError } from "../../cells/errors";
import { allIndexes } from "../../cells/indexes";
import type { Range } from "../../cells/range";
import type { TableOptions } from "../../reading/knowledge/options";
import { asList } from "../../reading/table/across";
import { readTable } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";

/** Workbooks rely on a seed giving the same rows in every release: neither this shuffle nor its generator may change. */
export function sampleRows(data: Range, n: number, seed: string, options: TableOptions): Result {
  const table = readTable(asList(data, options), options);
  const size = table.rows.length;
  if (size === 0) return table.select([]);
  if (n > size)
    throw new SiftError({
      cause: phrase`n is ${withCommas(n)} but ${data} has ${plural(size, "row")}`,
      remedy: "ask for no more than that",
    });
  const random = randomFrom(seed);
  const order = allIndexes(size);
  for (let at = 0; at < n; at++) {
    const other = at + Math.floor(random() * (size - at));
    [order[at], order[other]] = [order[other], order[at]];
  }
  return table.select(order.subarray(0, n));
}

/** A counter scrambled by MurmurHash3's finaliser. It gives fractions from 0 up to, but not including, 1. */
function randomFrom(seed: string): () => number {
  const scramble = (value: number) => {
    const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return (twice ^ (twice >>> 16)) >>> 0;
  };
  let counter = 0;
  for (let at = 0; at < seed.length; at++) counter = scramble(counter + seed.charCodeAt(at));
  return () => scramble((counter = (counter + 0x9e3779b9) >>> 0)) / 2 ** 32;
}
