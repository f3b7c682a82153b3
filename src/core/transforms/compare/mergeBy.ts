/** MERGEBY: two tables of one layout as one row for each key. */

import { type Cell, isBlank, isError } from "../../cells/cell";
import { pick } from "../../cells/indexes";
import { checkResultSize } from "../../cells/limits";
import { sumOfTwo } from "../../cells/precision";
import type { Range } from "../../cells/range";
import { forEachIndex, mapIndexes, type Task } from "../../cells/task";
import { firstRows } from "../../engine/keys/groups";
import { type BothKeys, encodePair } from "../../engine/keys/keys";
import { extremeRows } from "../../engine/summaries/extremeDates";
import { spoilMixedCurrencies } from "../../engine/summaries/spoil";
import { summarize } from "../../engine/summaries/summarizer";
import type { Column } from "../../reading/column/column";
import { weighPlainDates } from "../../reading/column/dates/readDates";
import { refuseIfInDoubt } from "../../reading/column/doubt";
import { sharedKindOf } from "../../reading/column/kinds/columnKind";
import { type PairOptions, readPair } from "../../reading/table/pair";
import { commonLayout } from "../../reading/table/pairedColumns";
import type { Result } from "../../reading/table/table";
import { holdIdsOrDates } from "./unsummedColumns";

/** How to summarise each table's own rows of a key, and then how to put the two figures together. */
const MERGERS = {
  sum: { within: "sum", between: sumOfTwo },
  subtract: { within: "sum", between: (a: number, b: number) => sumOfTwo(a, -b) },
  min: { within: "min", between: Math.min },
  max: { within: "max", between: Math.max },
} as const;

type Merge = keyof typeof MERGERS;
export const MERGES = Object.keys(MERGERS) as Merge[];

export function* mergeBy(
  aRange: Range,
  bRange: Range,
  on: Range | null,
  how: Merge,
  options: PairOptions,
): Task<Result> {
  const pair = readPair([aRange, bRange], on, { defaultKey: "first", alike: true, added: true }, options);
  const [{ table: a, keys: keyColumns }, { table: b }] = pair;
  const layout = commonLayout(pair);
  const keys = yield* encodePair(pair, options);
  checkResultSize(keys.all.count, a.width);

  const firsts = firstRows(keys.all);
  const rows = yield* mapIndexes(
    firsts.length,
    (key) => a.rows[firsts[key]]?.slice() ?? pick(b.rows[firsts[key] - a.rows.length], layout),
  );
  for (const [column, partner] of layout.entries()) {
    if (keyColumns.includes(column)) continue;
    const merged = yield* mergeColumns([a.column(column), b.column(partner)], keys, how, options);
    yield* forEachIndex(rows.length, (key) => {
      rows[key][column] = merged[key];
    });
  }
  return { header: a.header ?? (b.header && pick(b.header, layout)), rows };
}

function* mergeColumns(
  columns: readonly [Column, Column],
  keys: BothKeys,
  how: Merge,
  options: PairOptions,
): Task<Cell[]> {
  const [a, b] = columns;
  const kind = yield* sharedKindOf(columns);
  const isExtreme = how === "min" || how === "max";
  const isMerged = isExtreme ? kind === "number" || kind === "date" : kind === "number" && !holdIdsOrDates(columns);
  const { within, between } = MERGERS[how];
  const aFigures = yield* summarize(a, isMerged ? within : "first", keys.first, options);
  const bFigures = yield* summarize(b, isMerged ? within : "first", keys.second, options);
  const isFromB = kind === "date" && isExtreme ? yield* winsByDate(columns, keys, how) : null;

  const merged = yield* mapIndexes(keys.all.count, (key) => {
    const [first, second] = [aFigures[key], bFigures[key]];
    if (isBlank(first) || (isMerged && isError(second) && !isError(first))) return second;
    if (isFromB) return isFromB(key) && !isError(first) ? second : first;
    return isMerged && typeof first === "number" && typeof second === "number" ? between(first, second) : first;
  });
  if (isMerged && !isExtreme) yield* spoilMixedCurrencies(merged, columns, keys.all);
  return merged;
}

/** Whether the second table has a key's earliest or latest date. */
function* winsByDate([a, b]: readonly Column[], keys: BothKeys, how: "min" | "max"): Task<(key: number) => boolean> {
  const [first, second] = [yield* weighPlainDates(a), yield* weighPlainDates(b)];
  refuseIfInDoubt(first.doubt ?? second.doubt);
  const serials = new Float64Array(keys.all.codes.length);
  serials.set(first.serials);
  serials.set(second.serials, a.length);
  const winners = extremeRows(serials, how, keys.all);
  return (key) => winners[key] >= a.length;
}
