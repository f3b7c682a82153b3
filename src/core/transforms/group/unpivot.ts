import { type Cell, isFilled, isSkipped } from "../../cells/cell";
import { plural, SiftError } from "../../cells/errors";
import { checkResultSize } from "../../cells/limits";
import { forEachIndex, HEAVY_STEPS, type Task } from "../../cells/task";
import type { TableRules } from "../../reading/rules";
import { readWithErrors } from "../../reading/table/read";
import type { Range, Result } from "../../reading/table/table";

export function* unpivot(range: Range, keep: number, options: TableRules & { blanks?: boolean }): Task<Result> {
  const { header, rows: records, width } = readWithErrors(range, { ...options, headers: true });
  if (!header) return { rows: [] };
  if (keep >= width) {
    throw new SiftError(
      `keep is ${keep} but ${range.name} has ${plural(width, "column")}; leave at least one to unpivot.`,
    );
  }
  const isListed = (cell: Cell) => (options.blanks || isFilled(cell)) && !isSkipped(cell, options);
  let size = 0;
  for (const record of records) for (let column = keep; column < width; column++) if (isListed(record[column])) size++;
  checkResultSize(size + 1, keep + 2);

  const rows: Cell[][] = [];
  const unpivotRecord = (at: number) => {
    const record = records[at];
    const kept = record.slice(0, keep);
    for (let column = keep; column < width; column++) {
      if (isListed(record[column])) rows.push(kept.concat([header[column], record[column]]));
    }
  };
  yield* forEachIndex(records.length, unpivotRecord, HEAVY_STEPS);
  return { header: [...header.slice(0, keep), "Attribute", "Value"], rows };
}
