import { type Cell, isBlank, isError } from "../../cells/cell";
import { pick } from "../../cells/indexes";
import { checkResultSize } from "../../cells/limits";
import { sumOfTwo } from "../../cells/precision";
import { forEachIndex, mapIndexes, type Task } from "../../cells/task";
import { firstRows } from "../../engine/keys/groups";
import { encodePair } from "../../engine/keys/keys";
import { Summarizer } from "../../engine/summaries/summarizer";
import type { ReadingRules } from "../../reading/locale";
import { isNumeric } from "../../reading/table/headers";
import { type PairRules, readPair } from "../../reading/table/pair";
import { commonLayout } from "../../reading/table/pairedColumns";
import type { Column, Range, Result } from "../../reading/table/table";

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
  options: PairRules & ReadingRules,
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
    const [aColumn, bColumn] = [a.column(column), b.column(partner)];
    const within = (yield* isMostlyNumeric([aColumn, bColumn])) ? MERGERS[how].within : "first";
    const aFigures = yield* new Summarizer(aColumn, options).summarize(within, keys.first);
    const bFigures = yield* new Summarizer(bColumn, options).summarize(within, keys.second);
    yield* forEachIndex(rows.length, (key) => {
      rows[key][column] = merged(aFigures[key], bFigures[key], within === "first" ? null : MERGERS[how].between);
    });
  }
  return { header: a.header ?? (b.header && pick(b.header, layout)), rows };
}

function merged(a: Cell, b: Cell, combine: ((a: number, b: number) => number) | null): Cell {
  if (combine && typeof a === "number" && typeof b === "number") return combine(a, b);
  return isBlank(a) || (combine && isError(b) && !isError(a)) ? b : a;
}

function* isMostlyNumeric(columns: readonly Column[]): Task<boolean> {
  let numbers = 0;
  let others = 0;
  for (const { cells } of columns) {
    yield* forEachIndex(cells.length, (row) => {
      if (isNumeric(cells[row])) numbers++;
      else if (!isBlank(cells[row]) && !isError(cells[row])) others++;
    });
  }
  return numbers > 0 && numbers >= others;
}
