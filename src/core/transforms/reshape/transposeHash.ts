/** TRANSPOSEHASH: keys with their values, turned into columns, rows or records. */

import { blanks, type Cell, type Grid, hasContent, isFilled, isSkipped, transpose } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { SiftError } from "../../cells/errors";
import { largest, pick } from "../../cells/indexes";
import { checkResultSize } from "../../cells/limits";
import type { KeyOptions } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { forEachIndex, mapIndexes, type Task } from "../../cells/task";
import { firstRows, groupSizes, membersOf, mostMembers, rowsOfGroup } from "../../engine/keys/groups";
import { encodeCells } from "../../engine/keys/keys";
import type { TableOptions } from "../../reading/knowledge/options";
import { readWithBlanks, readWithErrors } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";
import { readHash, readHashTable } from "./hash";

export const HASH_LAYOUTS = ["columns", "rows", "records"] as const;

type HashOptions = KeyOptions & TableOptions;

export function transposeHash(table: Range, layout: (typeof HASH_LAYOUTS)[number], options: HashOptions): Task<Result> {
  return { columns: toColumns, rows: toRows, records: toRecords }[layout](table, options);
}

function* toColumns(range: Range, options: HashOptions): Task<Result> {
  const { keys, values, owners } = yield* readHash(readHashTable(range, options).rows, options);
  const height = largest(groupSizes(owners));
  checkResultSize(height + 1, keys.length);
  const rows = yield* mapIndexes(height, () => blanks(keys.length));
  const filled = new Int32Array(keys.length);
  owners.codes.forEach((key, at) => (rows[filled[key]++][key] = values[at]));
  return { rows: keys.length > 0 ? [keys, ...rows] : [] };
}

function* toRows(range: Range, options: HashOptions): Task<Result> {
  const table = readWithErrors(range, options);
  const hashRows = transpose(table.header ? [table.header, ...table.rows] : table.rows).filter(
    (row) => hasContent(row) && !isSkipped(row[0], options),
  );
  const { keys, values, owners } = yield* readHash(hashRows, options);
  const members = membersOf(owners);
  checkResultSize(keys.length, 1 + mostMembers(members));
  return { rows: keys.map((key, code) => [key, ...pick(values, rowsOfGroup(members, code))]) };
}

function* toRecords(range: Range, options: HashOptions): Task<Result> {
  const { rows: lines } = readWithBlanks(range, options);
  checkPairs(lines, range.name);
  const pairs: Cell[][] = [];
  const afterGap = new Set<number>();
  for (const line of lines) {
    if (!hasContent(line)) afterGap.add(pairs.length);
    else if (!isSkipped(line[0], options)) pairs.push(line as Cell[]);
  }
  const fields = yield* encodeCells(
    range.name,
    pairs.map((pair) => pair[0]),
    options,
  );

  const lastRecordWith = new Int32Array(fields.count).fill(-1);
  let records = 0;
  const recordOf = fields.codes.map((field, at) => {
    if (at === 0 || afterGap.has(at) || lastRecordWith[field] === records - 1) records++;
    return (lastRecordWith[field] = records - 1);
  });
  checkResultSize(records + 1, fields.count);

  const rows = yield* mapIndexes(records, () => blanks(fields.count));
  yield* forEachIndex(pairs.length, (at) => {
    const value = pairs[at][1] ?? "";
    rows[recordOf[at]][fields.codes[at]] = isSkipped(value, options) ? "" : value;
  });
  return { header: records > 0 ? Array.from(firstRows(fields), (at) => pairs[at][0]) : null, rows };
}

function checkPairs(lines: Grid, name: string): void {
  if (!lines.some((line) => line.some((cell, column) => column > 1 && isFilled(cell)))) return;
  throw new SiftError({
    cause: phrase`For "records", ${{ name }} must be two columns, field and value`,
    remedy: "select only those",
  });
}
