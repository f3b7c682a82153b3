/** Finds the cells that a formula refers to. */

import type { Places } from "../../steps/formula/readFormula";
import { keyOf } from "../../steps/table/columns";
import { type Area, areaAt } from "../../workbook/area";
import { type TableTerm, type Term, termsIn } from "../../workbook/parseFormula";
import type { ExcelTable, Workbook } from "../../workbook/workbook";

export async function placesIn(workbook: Workbook, term: Term, sheet: string): Promise<Places> {
  const places = new Map<Term, Area>();
  for (const part of termsIn(term)) {
    if (part.kind === "range") {
      const area = areaAt(part.address, part.sheet ?? sheet);
      places.set(part, (part.isSpill && (await workbook.spillAt(area))?.area) || area);
    }
    const table = (part.kind === "table" || part.kind === "name") && (await workbook.tableNamed(part.name));
    if (table)
      places.set(
        part,
        await areaInTable(workbook, table, part.kind === "table" ? part : { hasHeader: false, columns: [] }),
      );
  }
  return places;
}

async function areaInTable(
  workbook: Workbook,
  { area, hasHeader }: ExcelTable,
  part: Omit<TableTerm, "kind" | "name">,
): Promise<Area> {
  const [headings] = await workbook.read({ ...area, rows: 1 });
  const places = part.columns.map((name) => headings.findIndex((heading) => keyOf(heading) === keyOf(name)));
  const [first = 0, last = places[0] ?? area.columns - 1] = places;
  const skipped = hasHeader && !part.hasHeader ? 1 : 0;
  return {
    ...area,
    top: area.top + skipped,
    rows: area.rows - skipped,
    left: area.left + first,
    columns: last - first + 1,
  };
}
