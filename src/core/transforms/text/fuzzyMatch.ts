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
import { type Column, ListColumn } from "../../reading/column";
import type { TableRules } from "../../reading/rules";
import { asList } from "../../reading/shape/across";
import { findHeaderRowsOfPair, rulesForSide } from "../../reading/shape/headersOfPair";
import { linedUpWith } from "../../reading/table/cellByCell";
import { defaultColumns } from "../../reading/table/keyed";
import { filledRows, tableUnder } from "../../reading/table/read";
import type { Range, Result, Table } from "../../reading/table/table";

type FuzzyOptions = KeyRules &
  TableRules & {
    readonly method?: Method;
  };

const ROUNDING = 1e-12;

export function* fuzzyMatch(
  valueRange: Range,
  candidateRange: Range,
  threshold: number,
  options: FuzzyOptions,
): Task<Result> {
  const [values, candidates] = readLookup(valueRange, candidateRange, options);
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
  const heading = [...(candidates.header ?? blanks(candidates.width)), "Score", "Position"];
  return linedUpWith(values, rows, null, heading);
}

function textsOf(row: Row): string[] {
  return row.map((cell) => (isError(cell) || isBlank(cell) ? "" : textOf(cell)));
}

/** A code for each value, so that repeats are matched once, and the first candidate that has each code, or -1. */
function* findEqualKeys(values: Table, candidates: Table, rules: KeyRules) {
  const { first, second } =
    values.width === candidates.width
      ? yield* encodeBoth(values.columns(), candidates.columns(), rules)
      : yield* encodeBoth([yield* asOneText(values)], [yield* asOneText(candidates)], rules);
  return { codes: first.codes, equalCandidates: firstRows(second) };
}

function* asOneText({ rows, range, rules }: Table): Task<Column> {
  return new ListColumn(range.name, yield* mapIndexes(rows.length, (row) => textsOf(rows[row]).join(" ")), rules);
}

function readLookup(values: Range, given: Range, rules: TableRules): [Table, Table] {
  const candidates = widthOf(values.cells) === 1 ? asList(given, rulesForSide(rules, 1)) : given;
  const keys = [values, candidates].map((range) => ({ indexes: defaultColumns(range, "all"), headerRow: -1 }));
  const [first, second] = findHeaderRowsOfPair([values, candidates], keys, rules);
  return [tableUnder(first, values, rules), tableUnder(second, candidates, rules, filledRows([candidates.cells]))];
}
