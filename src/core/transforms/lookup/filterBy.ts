import { flatten, hasContent, isBlank, isError, isFilled, quote, type Row, widthOf } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { SiftError } from "../../cells/errors";
import { indexesOf, pick } from "../../cells/indexes";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { mapIndexes, type Task } from "../../cells/task";
import type { CriteriaOptions } from "../../engine/criteria/criteriaIndex";
import { type Condition, readCondition } from "../../engine/filters/condition";
import { matchingRows } from "../../engine/filters/matchingRows";
import { type Criterion, plainRows } from "../../engine/filters/plainRows";
import type { Groups } from "../../engine/keys/groups";
import { encodeKeys } from "../../engine/keys/keys";
import type { TableOptions } from "../../reading/knowledge/options";
import { findColumns } from "../../reading/table/columnNames";
import { filledRows, headerRowOf, tableUnder } from "../../reading/table/read";
import type { Result, Table } from "../../reading/table/table";

export const GROUP_RULES = ["any", "every", "none"] as const;

type FilterOptions = CriteriaOptions &
  TableOptions & {
    readonly not?: boolean;
    /** The columns whose groups are kept or dropped whole. */
    readonly within?: Row;
    readonly meets?: (typeof GROUP_RULES)[number];
  };

export function* filterBy(range: Range, criteria: Range, shown: Range | null, given: FilterOptions): Task<Result> {
  const options = { ...given, headers: given.headers ?? !given.noheaders };
  const [names, ...lines] = criteria.cells.filter(hasContent);
  if (!names)
    throw new SiftError({
      cause: phrase`${criteria} is blank`,
      remedy: "give a row of column names with rows of conditions under it",
    });
  const named = [...names.keys()].filter((at) => isFilled(names[at]));
  const stray = lines.flatMap((line) => line.filter((cell, at) => isFilled(cell) && isBlank(names[at])));
  if (stray.length > 0)
    throw new SiftError({
      place: criteria,
      cause: `${quote(stray[0])} has no column name above it`,
      remedy: "add one",
    });

  const tested = findColumns(names, criteria.name, range, options);
  const headerRow = tested.headerRow >= 0 ? tested.headerRow : headerRowOf([range.cells], options);
  const indexes = shown && findColumns(flatten(shown.cells), shown.name, range, options, headerRow).indexes;
  const asked = yield* mapIndexes(Math.max(1, lines.length), (line) =>
    named.map((at, place): Criterion => [lines[line]?.[at], tested.indexes[place]]).filter(([cell]) => isFilled(cell)),
  );

  if (options.meets && !options.within)
    throw new SiftError({ cause: "The option meets needs within", remedy: "name a column, as in within=Customer" });
  const groups = options.within && findColumns(options.within, "within", range, options, headerRow).indexes;

  let rows = groups ? null : yield* plainRows(range.cells, headerRow, asked, options);
  if (!rows) {
    const hasError = (row: number) => tested.indexes.some((index) => isError(range.cells[row][index]));
    const table = tableUnder(headerRow, range, options, filledRows([range.cells], options, hasError));
    rows = yield* filterTable(table, asked, groups, options);
  }
  const kept = rows;
  const header = headerRow < 0 ? null : range.cells[headerRow];
  checkResultSize(kept.length, indexes?.length ?? widthOf(range.cells));
  if (!indexes) return { header, rows, horizontal: range.horizontal };
  return {
    header: header && pick(header, indexes),
    rows: yield* mapIndexes(kept.length, (at) => pick(kept[at], indexes)),
  };
}

function* filterTable(
  table: Table,
  lines: readonly (readonly Criterion[])[],
  groups: readonly number[] | undefined,
  options: FilterOptions,
): Task<Row[]> {
  const conditions: Condition[][] = [];
  for (const line of lines) {
    const inLine: Condition[] = [];
    for (const [cell, index] of line) inLine.push(yield* readCondition(table.column(index), cell, options));
    conditions.push(inLine);
    yield;
  }
  const matches = yield* matchingRows(conditions, table.rows.length, options);
  const kept = groups ? byGroup(matches, yield* encodeKeys(table.columns(groups), options), options) : matches;
  return pick(table.rows, indexesOf(kept, options.not ? 0 : 1));
}

/** 1 for each row of the groups in which any, every or no row matches. */
function byGroup(matches: Uint8Array, { codes, count }: Groups, { meets = "any" }: FilterOptions): Uint8Array {
  // One row decides for its group: a match or, under every, a miss.
  const deciding = meets === "every" ? 0 : 1;
  const isDecided = new Uint8Array(count);
  for (let row = 0; row < codes.length; row++) if (matches[row] === deciding) isDecided[codes[row]] = 1;
  return matches.map((_, row) => (meets === "any" ? isDecided[codes[row]] : 1 - isDecided[codes[row]]));
}
