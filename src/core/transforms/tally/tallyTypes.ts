import { type Cell, flatten, isBlank, valueOf } from "../../cells/cell";
import { forEachIndex, type Task } from "../../cells/task";
import type { ReadingRules } from "../../reading/locale";
import { looksLikeCode, scanNumber } from "../../reading/numbers/numberText";
import type { HeaderRules } from "../../reading/table/headers";
import { readWithBlanks } from "../../reading/table/read";
import type { Range, Result } from "../../reading/table/table";

type CellKind = "number" | "numeric text" | "text" | "logical" | "error" | "blank";

function kindOf(cell: Cell, { locale }: ReadingRules): CellKind {
  const value = valueOf(cell);
  if (typeof value === "number") return "number";
  if (isBlank(value)) return "blank";
  if (typeof value !== "string") return typeof value === "boolean" ? "logical" : "error";
  const scanned = scanNumber(value);
  const isNumeric = scanned && !looksLikeCode(value) && !(locale && Number.isNaN(scanned[locale.decimalMark]));
  return isNumeric ? "numeric text" : "text";
}

export function* tallyTypes(data: Range, options: HeaderRules & ReadingRules): Task<Result> {
  const table = readWithBlanks(data, options);
  const cells = flatten(table.rows);
  const counts = new Map<CellKind, number>();
  yield* forEachIndex(cells.length, (at) => {
    const kind = kindOf(cells[at], options);
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
  });
  if (options.skip) counts.delete("error");
  return { header: table.header && ["Type", "Count"], rows: [...counts].sort((a, b) => b[1] - a[1]) };
}
