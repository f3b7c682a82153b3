/** LOOKUPBY: brings columns of a table for each key. */

import { blanks, type Row, rowOf } from "../../cells/cell";
import { Fault, SiftError } from "../../cells/errors";
import { indexesWhere, pick } from "../../cells/indexes";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { forEachIndex, mapIndexes, type Task } from "../../cells/task";
import { DEFAULT_THRESHOLD } from "../../engine/fuzzy/matcher";
import { firstRows, type Groups, groupSizes, lastRows } from "../../engine/keys/groups";
import { encodeKeys } from "../../engine/keys/keys";
import { approximateMatches } from "../../engine/lookup/approximateMatches";
import { fuzzyMatches } from "../../engine/lookup/fuzzyMatches";
import { exactMatches, type Matches } from "../../engine/lookup/matches";
import { summarize } from "../../engine/summaries/summarizer";
import { findTotalRows } from "../../reading/shape/totalRows";
import { linedUpWith } from "../../reading/table/cellByCell";
import { type Lookup, readLookupTables } from "../../reading/table/lookup";
import type { Result, Table } from "../../reading/table/table";
import { totalColumnsOf } from "../../reading/table/totals";
import { answersBetween } from "./lookupBetween";
import { conflictOf } from "./lookupConflict";
import type { Answers, LookupOptions } from "./lookupOptions";
import { explainMissing } from "./missingKeys";

export function* lookupBy(
  keyRange: Range,
  tableRange: Range,
  on: Range | null,
  columns: Range | null,
  options: LookupOptions,
): Task<Result> {
  checkOptions(options);
  const lookup = readLookupTables(keyRange, tableRange, on, columns, options, options.match === "between");
  const { keys, table, shown } = lookup;
  checkResultSize(keys.range.cells.length, shown.length + (options.score ? 1 : 0), keys.range.horizontal);
  const matches = yield* findAnswers(lookup, options);

  const { answers } = matches;
  const picks = yield* explainMissing(matches, lookup, options);
  const heading = table.columns(shown).map((column) => column.heading);
  if (!options.score) return linedUpWith(keys, answers, picks, heading);
  const scoreOf = (row: number) => (matches.found[row] < 0 ? "" : (matches.scores?.[row] ?? 1));
  const scored = yield* mapIndexes<Row>(picks.length, (row) => [...answers[picks[row]], scoreOf(row)]);
  return linedUpWith(keys, scored, null, [...heading, "Score"]);
}

function checkOptions({ match = "exact", within, threshold, score }: LookupOptions): void {
  if (within !== undefined && (match === "exact" || match === "fuzzy" || match === "between")) {
    throw new SiftError({
      cause: "The option within needs match=before, after or nearest",
      remedy: "add one, or remove within",
    });
  }
  if (match !== "fuzzy" && (score || threshold !== undefined)) {
    const option = score ? "score" : "threshold";
    throw new SiftError({ cause: `The option ${option} needs match=fuzzy`, remedy: `add that, or remove ${option}` });
  }
}

function* findAnswers(lookup: Lookup, options: LookupOptions): Task<Answers> {
  const { match = "exact", threshold = DEFAULT_THRESHOLD } = options;
  if (match === "between") return yield* answersBetween(lookup, options);
  const [keys, table] = [lookup.keys.columns(), lookup.table.columns(lookup.on)];
  let matches: Matches;
  if (match === "exact") matches = yield* exactMatches(keys, table, options);
  else if (match === "fuzzy") matches = yield* fuzzyMatches(keys, table, threshold, options);
  else matches = yield* approximateMatches(keys, table, match, options);
  return { ...matches, answers: yield* answersFor(matches, lookup, options) };
}

/** Moves total rows to a slot that no key finds. A key that finds nothing but totals asks for them, so those stay. */
function* withTotalsApart(slots: Groups, table: Table): Task<Groups> {
  const totals = yield* findTotalRows(totalColumnsOf(table), table.options);
  if (totals.length === 0) return slots;
  const records = groupSizes(slots);
  for (const row of totals) records[slots.codes[row]]--;
  const codes = slots.codes.slice();
  for (const row of totals) if (records[codes[row]] > 0) codes[row] = slots.count;
  return { codes, count: slots.count + 1 };
}

/** The row to show for each slot that some key finds. */
function* answersFor({ slots, found }: Matches, { table, shown }: Lookup, options: LookupOptions): Task<Row[]> {
  const { many } = options;
  const unused = blanks(shown.length);
  const isFound = new Uint8Array(slots.count);
  for (let row = 0; row < found.length; row++) if (found[row] >= 0) isFound[found[row]] = 1;
  if (many === "sum" || many === "join") {
    const figures: Row[] = [];
    const records = yield* withTotalsApart(slots, table);
    for (const column of table.columns(shown)) figures.push(yield* summarize(column, many, records, options));
    return yield* mapIndexes(slots.count, (slot) => (isFound[slot] ? rowOf(figures, slot) : unused));
  }

  const chosen = many === "last" ? lastRows(slots) : firstRows(slots);
  const answers = yield* mapIndexes<Row>(slots.count, (slot) =>
    isFound[slot] ? pick(table.rows[chosen[slot]], shown) : unused,
  );
  const repeats = many
    ? []
    : indexesWhere(slots.codes.length, (row) => isFound[slots.codes[row]] === 1 && chosen[slots.codes[row]] !== row);
  if (repeats.length === 0) return answers;

  const { codes } = yield* encodeKeys(table.columns(shown), { ...options, ignoresDoubts: true });
  yield* forEachIndex(repeats.length, (at) => {
    const row = repeats[at];
    const slot = slots.codes[row];
    if (codes[row] === codes[chosen[slot]] || answers[slot][0] instanceof Fault) return;
    const fault = conflictOf(table, chosen[slot], row);
    answers[slot] = shown.map(() => fault);
  });
  return answers;
}
