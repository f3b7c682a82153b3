import { type Cell, hasContent, isError, quote, type Row, textOf } from "../../cells/cell";
import { type Diagnosis, phrase } from "../../cells/diagnosis";
import { Fault } from "../../cells/errors";
import { indexesOf, pick } from "../../cells/indexes";
import { forEachIndex, type Task } from "../../cells/task";
import { findNearKeys } from "../../engine/lookup/nearKeys";
import type { Lookup } from "../../reading/table/lookup";
import type { Answers, LookupOptions } from "./lookupOptions";

const MOST_HINTS = 100;
const FILL = { remedy: "add fill=none to options to show something else", option: "fill" };
const NOT_FOUND = new Fault({ cause: "This key is not in table", ...FILL }, "#N/A");

/** Adds answers for the keys that found nothing, and returns which of them each key gets. */
export function* explainMissing(
  { answers, found, faults }: Answers,
  lookup: Lookup,
  options: LookupOptions,
): Task<Int32Array> {
  const { keys } = lookup;
  const picks = found.slice();
  const answerWith = (cell: Cell) => answers.push(lookup.shown.map(() => cell)) - 1;
  const [blank, notFound] = [answerWith(""), answerWith(options.fill ?? NOT_FOUND)];
  const missing = indexesOf(found, -1);
  const hinted: number[] = [];
  yield* forEachIndex(missing.length, (at) => {
    const row = missing[at];
    const error = keys.rows[row].find(isError) ?? faults?.get(row);
    if (!hasContent(keys.rows[row]) || (options.skip && keys.rows[row].some(isError))) picks[row] = blank;
    else picks[row] = error ? answerWith(error) : notFound;
    if (picks[row] === notFound && options.fill === undefined && hinted.length < MOST_HINTS) hinted.push(row);
  });
  const diagnoses = yield* diagnoseMissing(hinted, lookup, options);
  hinted.forEach((row, at) => {
    picks[row] = answerWith(new Fault(diagnoses[at], "#N/A"));
  });
  return picks;
}

function* diagnoseMissing(
  rows: readonly number[],
  { keys, table, on }: Lookup,
  { match = "exact", within }: LookupOptions,
): Task<Diagnosis[]> {
  const { range } = table;
  const spelled = (key: Row) => key.map(quote).join(", ");
  if (match === "fuzzy") {
    return rows.map((row) => ({
      cause: phrase`No key of ${range} is clearly the same as ${spelled(keys.rows[row])}`,
      ...FILL,
      remedy: `lower threshold=, or ${FILL.remedy}`,
    }));
  }
  if (match !== "exact") {
    const side = { before: "at or before", after: "at or after", nearest: "near", between: "a range that holds" }[
      match
    ];
    const reach = within === undefined ? "" : `, within ${within}`;
    return rows.map((row) => ({
      cause: phrase`No row of ${range} is ${side} ${spelled(keys.rows[row])}${reach}`,
      ...FILL,
    }));
  }
  const textOfKey = (key: Row) => key.map(textOf).join(" ");
  const tableKeyAt = (row: number) =>
    on.length === 1 ? textOf(table.rows[row][on[0]]) : textOfKey(pick(table.rows[row], on));
  const near = yield* findNearKeys(
    rows.map((row) => textOfKey(keys.rows[row])),
    table.rows.length,
    tableKeyAt,
  );
  return rows.map((row, at) => {
    const remedy = near[at] < 0 ? FILL.remedy : `did you mean ${spelled(pick(table.rows[near[at]], on))}?`;
    return { cause: phrase`${spelled(keys.rows[row])} is not in ${range}`, ...FILL, remedy };
  });
}
