/** RECORDS: several rows joined into one. */

import { type Cell, hasContent, isFilled, isSkipped } from "../../cells/cell";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { forEachIndex, type Task } from "../../cells/task";
import type { CriteriaOptions } from "../../engine/criteria/criteriaIndex";
import { meetsAny } from "../../engine/criteria/meetsAny";
import type { TableOptions } from "../../reading/knowledge/options";
import { readWithErrors, readWithInnerBlanks } from "../../reading/table/read";
import type { Result, Table } from "../../reading/table/table";

type RecordOptions = CriteriaOptions & TableOptions & { readonly nogaps?: boolean };

/** `start` is a count of rows, criteria for a record's first cell, or null where blank rows separate the records. */
export function* records(data: Range, start: number | Range | null, options: RecordOptions): Task<Result> {
  const table = options.nogaps && start !== null ? readWithErrors(data, options) : readWithInnerBlanks(data, options);
  const startsRecord = yield* startTest(table, start, options);
  const rows: Cell[][] = [];
  let record: Cell[] | null = null;
  yield* forEachIndex(table.rows.length, (row) => {
    if (startsRecord(row)) record = null;
    // Only a count gives a place to the blank rows before a record.
    if (!record && typeof start !== "number" && !hasContent(table.rows[row])) return;
    if (!record) rows.push((record = []));
    for (const given of table.rows[row]) {
      const cell = isSkipped(given, options) ? "" : given;
      if (!options.nogaps || isFilled(cell)) record.push(cell);
    }
    checkResultSize(rows.length, record.length);
  });
  return { rows };
}

function* startTest(
  table: Table,
  start: number | Range | null,
  options: RecordOptions,
): Task<(row: number) => boolean> {
  if (start === null) return (row) => !hasContent(table.rows[row]);
  if (typeof start === "number") return (row) => row % start === 0;
  return yield* meetsAny(table.column(0), start, options);
}
