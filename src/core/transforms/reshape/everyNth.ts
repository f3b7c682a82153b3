import { indexesWhere } from "../../cells/indexes";
import type { TableRules } from "../../reading/rules";
import { asList } from "../../reading/shape/across";
import { readTable } from "../../reading/table/read";
import type { Range, Result } from "../../reading/table/table";

export function everyNth(data: Range, n: number, start: number, options: TableRules): Result {
  const table = readTable(asList(data, options), options);
  return table.select(indexesWhere(table.rows.length, (row) => row + 1 >= start && (row + 1 - start) % n === 0));
}
