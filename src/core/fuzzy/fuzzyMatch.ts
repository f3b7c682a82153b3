import { blanks, hasContent, isBlank, isError, type Row, textOf, widthOf } from "../cell";
import { firstRows } from "../keys/groups";
import { encodeBoth } from "../keys/keys";
import type { KeyRules } from "../keys/normalize";
import { checkResultSize } from "../limits";
import { asList, readWithBlanks, readWithErrors, type TableRules } from "../table/read";
import type { Range, Result, Table } from "../table/table";
import { mapIndexes, type Task } from "../task";
import type { Match } from "./matcher";
import { measureMatcher } from "./measureMatcher";
import { MEASURES, type Method } from "./measures";
import { wordMatcher } from "./wordMatcher";

interface FuzzyOptions extends KeyRules, TableRules {
  readonly method?: Method;
}

const ROUNDING = 1e-12;

export function* fuzzyMatch(
  valueRange: Range,
  candidateRange: Range,
  threshold: number,
  options: FuzzyOptions,
): Task<Result> {
  const values = readWithBlanks(valueRange, options);
  const listed = widthOf(valueRange.cells) === 1 ? asList(candidateRange, options) : candidateRange;
  const candidates = readWithErrors(listed, options);
  const width = candidates.width + 2;
  checkResultSize(valueRange.cells.length, width);

  const records = { count: candidates.rows.length, recordAt: (row: number) => textsOf(candidates.rows[row]) };
  const findBest = yield* options.method
    ? measureMatcher(records, MEASURES[options.method], threshold, options)
    : wordMatcher(records, values.width === candidates.width ? values.width : 1);
  const { codes, equalCandidates } = yield* findEqualKeys(values, candidates, options);

  const matches = new Array<Match | undefined>(equalCandidates.length);
  function* matchRow(row: number): Task<Row> {
    const cells = values.rows[row];
    const error = cells.find(isError);
    if (error && !options.skip) return [error, ...blanks(width - 1)];
    const record = textsOf(cells);
    if (records.count === 0 || !hasContent(record)) return blanks(width);
    const equal = options.method ? -1 : equalCandidates[codes[row]];
    const match = equal >= 0 ? { index: equal, score: 1 } : (matches[codes[row]] ??= yield* findBest(record));
    if (match.score < threshold - ROUNDING) return blanks(width);
    return candidates.rows[match.index].concat(match.score, candidates.kept.sourceOf(match.index) + 1);
  }
  const rows: Row[] = [];
  for (let row = 0; row < values.rows.length; row++) {
    rows.push(yield* matchRow(row));
    yield;
  }
  if (!values.header) return { rows };
  const aboveHeader = valueRange.cells.slice(0, values.headerRow).map((row): Row => row.slice(0, 1));
  return {
    rows: aboveHeader.concat([[...(candidates.header ?? blanks(candidates.width)), "Score", "Position"]], rows),
  };
}

function textsOf(row: Row): string[] {
  return row.map((cell) => (isError(cell) || isBlank(cell) ? "" : textOf(cell)));
}

/** A code for each value, so that repeats are matched once, and the first candidate that has each code, or -1. */
function* findEqualKeys(values: Table, candidates: Table, rules: KeyRules) {
  const wholeRows = function* ({ rows }: Table) {
    return [yield* mapIndexes(rows.length, (row) => textsOf(rows[row]).join(" "))];
  };
  const { first, second } =
    values.width === candidates.width
      ? yield* encodeBoth(values.columns(), candidates.columns(), rules)
      : yield* encodeBoth(yield* wholeRows(values), yield* wholeRows(candidates), rules);
  return { codes: first.codes, equalCandidates: firstRows(second) };
}
