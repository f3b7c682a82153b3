import { isBlank, type Value, valueOf } from "../../cells/cell";
import type { Range } from "../../cells/range";
import { forEachIndex, type Task } from "../../cells/task";
import { type Numbers, weighNumbers } from "../../reading/column/numbers/readNumbers";
import type { TableOptions } from "../../reading/knowledge/options";
import { isExponentCode } from "../../reading/numbers/digitCodes";
import { asList } from "../../reading/table/across";
import { readWithBlanks } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";

type CellType = "number" | "numeric text" | "text" | "logical" | "error" | "blank";

function typeOf(value: Value, isAmount: boolean): CellType {
  if (typeof value === "number") return "number";
  if (isBlank(value)) return "blank";
  if (typeof value !== "string") return typeof value === "boolean" ? "logical" : "error";
  return isAmount && !isExponentCode(value) ? "numeric text" : "text";
}

export function* tallyTypes(data: Range, options: TableOptions): Task<Result> {
  const table = readWithBlanks(asList(data, options), options);
  const readings: Numbers[] = [];
  for (const column of table.columns()) readings.push(yield* weighNumbers(column));
  const counts = new Map<CellType, number>();
  yield* forEachIndex(table.rows.length * table.width, (at) => {
    const [row, column] = [Math.floor(at / table.width), at % table.width];
    const type = typeOf(valueOf(table.rows[row][column]), !Number.isNaN(readings[column].numbers[row]));
    counts.set(type, (counts.get(type) ?? 0) + 1);
  });
  if (options.skip) counts.delete("error");
  return { header: table.header && ["Type", "Count"], rows: [...counts].sort((a, b) => b[1] - a[1]) };
}
