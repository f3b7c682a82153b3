import { findExtraRows, findLikelyHeaderRow } from "../../src/functions/forPane";

/** A wizard's source for rows as `newSheet` takes them, with no workbook behind it. */
export function sourceOf(rows, { selected, ...rest } = {}) {
  const width = Math.max(...rows.map((row) => row.length));
  const full = rows.map((row) => Array.from({ length: width }, (_, at) => row[at] ?? null));
  const cells = full.map((row) => row.map((cell) => cell?.number ?? cell));
  const headerRow = rest.headerRow ?? findLikelyHeaderRow(cells, {});
  return {
    area: { sheet: "Data", top: 0, left: 0, rows: rows.length, columns: width },
    formats: full.map((row) => row.map((cell) => cell?.format ?? "General")),
    ...{ cells, headerRow, extraRows: findExtraRows(cells, headerRow), table: null },
    ...{ spill: null, step: null, spareRows: 0 },
    choices: { selected: selected === undefined ? undefined : { row: headerRow + 1, column: selected } },
    ...rest,
  };
}
