import { type Cell, hasContent, isError, quote, type Row, textOf } from "../../cells/cell";
import { Fault } from "../../cells/errors";
import { pick } from "../../cells/indexes";
import { forEachIndex, type Task } from "../../cells/task";
import type { Matches } from "../../engine/lookup/matches";
import { findNearKeys } from "../../engine/lookup/nearKeys";
import type { Lookup } from "../../reading/table/lookup";
import type { LookupOptions } from "./lookupBy";

const MOST_HINTS = 100;
const NOT_FOUND = new Fault("This key is not in table; add fill=none to options to show something else.", "#N/A");

/** Fills in the rows of the keys that found nothing. */
export function* explainMissing(
  missing: readonly number[],
  rows: Row[],
  { faults }: Matches,
  lookup: Lookup,
  options: LookupOptions,
): Task<void> {
  const { keys, shown } = lookup;
  const rowWith = (cell: Cell): Row => shown.map(() => cell);
  const [blank, notFound] = [rowWith(""), rowWith(options.fill ?? NOT_FOUND)];
  const firstMissing: number[] = [];
  yield* forEachIndex(missing.length, (at) => {
    const row = missing[at];
    const error = keys.rows[row].find(isError) ?? faults?.get(row);
    if (!hasContent(keys.rows[row]) || (options.skip && keys.rows[row].some(isError))) rows[row] = blank;
    else rows[row] = error ? rowWith(error) : notFound;
    if (rows[row] === notFound && options.fill === undefined && firstMissing.length < MOST_HINTS)
      firstMissing.push(row);
  });
  const messages = yield* missingMessages(firstMissing, lookup, options);
  firstMissing.forEach((row, at) => {
    rows[row] = rowWith(new Fault(messages[at], "#N/A"));
  });
}

function* missingMessages(
  rows: readonly number[],
  { keys, table, on }: Lookup,
  { match = "exact", within }: LookupOptions,
): Task<string[]> {
  const { name } = table.range;
  const spelt = (key: Row) => key.map(quote).join(", ");
  const advice = "add fill=none to options to show something else.";
  if (match !== "exact") {
    const place = { before: "at or before", after: "at or after", nearest: "near" }[match];
    return rows.map(
      (row) =>
        `No row of ${name} is ${place} ${spelt(keys.rows[row])}${within === undefined ? "" : `, within ${within}`}; ${advice}`,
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
    const hint = near[at] < 0 ? advice : `did you mean ${spelt(pick(table.rows[near[at]], on))}?`;
    return `${spelt(keys.rows[row])} is not in ${name}; ${hint}`;
  });
}
