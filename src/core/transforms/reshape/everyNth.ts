/** EVERYNTH: rows at a fixed interval. */

import { indexesWhere } from "../../cells/indexes";
import type { Range } from "../../cells/range";
import type { TableOptions } from "../../reading/knowledge/options";
import { asList } from "../../reading/table/across";
import { readTable } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";

export function everyNth(data: Range, n: number, start: number, options: TableOptions): Result {
  const table = readTable(asList(data, options), options);
  return table.select(indexesWhere(table.rows.length, (row) => row + 1 >= start && (row + 1 - start) % n === 0));
}
