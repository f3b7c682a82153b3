import { blanks, hasContent, isError, type Row } from "../../cells/cell";
import { allIndexes, pickIntegers } from "../../cells/indexes";
import { checkResultSize } from "../../cells/limits";
import type { KeyOptions } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { mapIndexes, type Task } from "../../cells/task";
import { clusterRecords } from "../../engine/fuzzy/clusters";
import { columnWeightsOf } from "../../engine/fuzzy/columnWeights";
import { recordsOf } from "../../engine/fuzzy/records";
import { firstRows, groupSizes, type Groups } from "../../engine/keys/groups";
import { encodeKeys } from "../../engine/keys/keys";
import { usualRows } from "../../engine/keys/usualSpellings";
import { comparableTexts } from "../../reading/column/comparing/comparableTexts";
import type { TableOptions } from "../../reading/knowledge/options";
import { asList } from "../../reading/table/across";
import { linedUpWith } from "../../reading/table/cellByCell";
import { readWithBlanks } from "../../reading/table/read";
import type { Result, Table } from "../../reading/table/table";

type ClusterOptions = KeyOptions & TableOptions & { readonly id?: boolean };

export function* cluster(range: Range, threshold: number, options: ClusterOptions): Task<Result> {
  const table = readWithBlanks(asList(range, options), options);
  const width = options.id ? 1 : table.width;
  checkResultSize(table.range.cells.length, width, table.range.horizontal);
  const clusters = yield* clustersOf(table, threshold, options);
  const spellings = options.id ? null : yield* encodeKeys(table.columns(), { exact: true });
  const usual = spellings && (yield* usualRows(clusters, spellings));

  const ids = new Map<number, number>();
  const rows = yield* mapIndexes<Row>(table.rows.length, (row) => {
    const error = table.rows[row].find(isError);
    if (error && !options.skip) return [error, ...blanks(width - 1)];
    if (!isComparable(table.rows[row])) return blanks(width);
    const code = clusters.codes[row];
    if (usual) return table.rows[usual[code]];
    const id = ids.get(code) ?? ids.size + 1;
    ids.set(code, id);
    return [id];
  });
  return linedUpWith(table, rows, null, options.id ? ["Cluster"] : (table.header ?? []));
}

function isComparable(row: Row): boolean {
  return hasContent(row) && !row.some(isError);
}

/** Rows that are blank or hold an error keep the codes of their keys. */
function* clustersOf(table: Table, threshold: number, options: KeyOptions): Task<Groups> {
  const keys = yield* encodeKeys(table.columns(), options);
  const distinct = firstRows(keys).filter((row) => row >= 0 && isComparable(table.rows[row]));
  const texts: string[][] = [];
  for (const column of table.columns()) texts.push(...(yield* comparableTexts([column])));
  const counts = pickIntegers(groupSizes(keys), pickIntegers(keys.codes, distinct));
  const roots = yield* clusterRecords(recordsOf(texts, distinct), counts, columnWeightsOf([texts]), threshold);
  const clusterOfKey = allIndexes(keys.count);
  distinct.forEach((row, record) => {
    clusterOfKey[keys.codes[row]] = keys.codes[distinct[roots[record]]];
  });
  return { codes: pickIntegers(clusterOfKey, keys.codes), count: keys.count };
}
