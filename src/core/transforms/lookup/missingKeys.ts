import { type Cell, hasContent, isError, quote, type Row, textOf } from "../../cells/cell";
import { Fault } from "../../cells/errors";
import { indexesOf, pick } from "../../cells/indexes";
import { forEachIndex, type Task } from "../../cells/task";
import type { Matches } from "../../engine/lookup/matches";
import { findNearKeys } from "../../engine/lookup/nearKeys";
import type { Lookup } from "../../reading/table/lookup";
import type { LookupOptions } from "./lookupOptions";

const MOST_HINTS = 100;
const NOT_FOUND = new Fault("This key is not in table; add fill=none to options to show something else.", "#N/A");

/** Adds answers for the keys that found nothing, and returns which of them each key gets. */
export function* explainMissing(
  answers: Row[],
  { found, faults }: Matches,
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
  const messages = yield* missingMessages(hinted, lookup, options);
  hinted.forEach((row, at) => {
    picks[row] = answerWith(new Fault(messages[at], "#N/A"));
  });
  return picks;
}

function* missingMessages(
  rows: readonly number[],
  { keys, table, on }: Lookup,
  { match = "exact", within }: LookupOptions,
): Task<string[]> {
  const { name } = table.range;
  const spelled = (key: Row) => key.map(quote).join(", ");
  const advice = "add fill=none to options to show something else.";
  if (match === "fuzzy") {
    return rows.map(
      (row) => `No key of ${name} is clearly the same as ${spelled(keys.rows[row])}; lower threshold=, or ${advice}`,
    );
  }
  if (match !== "exact") {
    const place = { before: "at or before", after: "at or after", nearest: "near" }[match];
    return rows.map(
      (row) =>
        `No row of ${name} is ${place} ${spelled(keys.rows[row])}${within === undefined ? "" : `, within ${within}`}; ${advice}`,
    );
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
    const hint = near[at] < 0 ? advice : `did you mean ${spelled(pick(table.rows[near[at]], on))}?`;
    return `${spelled(keys.rows[row])} is not in ${name}; ${hint}`;
  });
}
