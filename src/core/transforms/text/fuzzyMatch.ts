import { blanks, hasContent, isBlank, isError, type Row, textOf, widthOf } from "../../cells/cell";
import { checkResultSize } from "../../cells/limits";
import type { KeyRules } from "../../cells/normalize";
import { mapIndexes, type Task } from "../../cells/task";
import type { Match, Matcher } from "../../engine/fuzzy/matcher";
import { measureMatcher } from "../../engine/fuzzy/measureMatcher";
import { MEASURES, type Method } from "../../engine/fuzzy/measures";
import { wordMatcher } from "../../engine/fuzzy/wordMatcher";
import { firstRows } from "../../engine/keys/groups";
import { encodeBoth } from "../../engine/keys/keys";
import { asList, readWithBlanks, readWithErrors, type TableRules } from "../../reading/table/read";
import type { Range, Result, Table } from "../../reading/table/table";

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
  const { codes, equalCandidates } = yield* findEqualKeys(values, candidates, options);
  const matches = new Array<Match | undefined>(equalCandidates.length);
  // Made when a value first needs it: lists that agree need no index.
  let findBest: Matcher | undefined;
  const rows: Row[] = [];
  for (let row = 0; row < values.rows.length; row++) {
    yield;
    const error = options.skip ? undefined : values.rows[row].find(isError);
    const record = textsOf(values.rows[row]);
    if (error || records.count === 0 || !hasContent(record)) {
      rows.push(error ? [error, ...blanks(width - 1)] : blanks(width));
      continue;
    }
    const equal = options.method ? -1 : equalCandidates[codes[row]];
    let match = equal >= 0 ? { index: equal, score: 1 } : matches[codes[row]];
    if (!match) {
      findBest ??= yield* options.method
        ? measureMatcher(records, MEASURES[options.method], threshold, options)
        : wordMatcher(records, values.width === candidates.width ? values.width : 1);
      match = matches[codes[row]] = yield* findBest(record);
    }
    const { index, score } = match;
    rows.push(
      score < threshold - ROUNDING
        ? blanks(width)
        : candidates.rows[index].concat(score, candidates.kept.sourceOf(index) + 1),
    );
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
  const wholeRows = ({ rows }: Table) => mapIndexes(rows.length, (row) => textsOf(rows[row]).join(" "));
  const { first, second } =
    values.width === candidates.width
      ? yield* encodeBoth(values.columns(), candidates.columns(), rules)
      : yield* encodeBoth([yield* wholeRows(values)], [yield* wholeRows(candidates)], rules);
  return { codes: first.codes, equalCandidates: firstRows(second) };
}
