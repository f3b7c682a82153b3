/** UNPIVOT: turns columns into rows of attribute and value. */

import { type Cell, hasContent, isFilled, isSkipped, widthOf } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { plural, SiftError } from "../../cells/errors";
import { pick } from "../../cells/indexes";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { forEachIndex, HEAVY_STEPS, type Task } from "../../cells/task";
import type { TableOptions } from "../../reading/knowledge/options";
import { findHeaderLevels, headingsByLevel } from "../../reading/shape/headerLevels";
import { findHeaderRow } from "../../reading/shape/headerRow";
import { findSummingColumns } from "../../reading/shape/summingColumns";
import { readNamedColumns } from "../../reading/table/namedColumns";
import { filledRows, tableUnder } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";
import { withoutTotals } from "../../reading/table/totals";

type UnpivotOptions = TableOptions & {
  readonly blanks?: boolean;
  readonly levels?: number;
  readonly nototals?: boolean;
};

export function* unpivot(range: Range, kept: number | Range, options: UnpivotOptions): Task<Result> {
  const { levels = 1 } = options;
  const width = widthOf(range.cells);
  if (!range.cells.some(hasContent)) return { rows: [] };
  const keep = typeof kept === "number" ? kept : readNamedColumns(range, [kept], options).indexes[0][0] + 1;
  if (keep >= width) {
    throw new SiftError({
      cause: phrase`keep is ${keep} but ${range} has ${plural(width, "column")}`,
      remedy: "leave at least one to unpivot",
    });
  }
  const headerRows =
    levels === 1 ? [findHeaderRow([range.cells], options)] : findHeaderLevels(range, levels, keep, options);
  const header = pick(range.cells, headerRows);
  const whole = tableUnder(headerRows[levels - 1], range, options, filledRows([range.cells]));
  const table = options.nototals ? yield* withoutTotals(whole) : whole;
  const records = table.rows;
  const headings = headingsByLevel(header, keep);
  const totals = options.nototals ? yield* findSummingColumns(table.columns().slice(keep), headings) : [];
  const listed = headings.map((_, at) => keep + at).filter((_, at) => !totals.includes(at));

  const isListed = (cell: Cell) => (options.blanks || isFilled(cell)) && !isSkipped(cell, options);
  let size = 0;
  for (const record of records) for (const column of listed) if (isListed(record[column])) size++;
  checkResultSize(size + 1, keep + levels + 1);

  const rows: Cell[][] = [];
  const unpivotRecord = (at: number) => {
    const record = records[at];
    const start = record.slice(0, keep);
    for (const column of listed) {
      if (isListed(record[column])) rows.push(start.concat(headings[column - keep], [record[column]]));
    }
  };
  yield* forEachIndex(records.length, unpivotRecord, HEAVY_STEPS);

  const lowestHeading = (column: number) =>
    header
      .map((row) => row[column])
      .filter(isFilled)
      .pop() ?? "";
  const attributes = header.map((_, level) => (level === 0 ? "Attribute" : `Attribute ${level + 1}`));
  return {
    header: [...Array.from({ length: keep }, (_, column) => lowestHeading(column)), ...attributes, "Value"],
    rows,
  };
}
