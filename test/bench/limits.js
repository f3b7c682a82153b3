import { strict as assert } from "node:assert";
import { column, times } from "../support/ranges";
import { call } from "./bundle";
import { printHeader, printRow, timed, whole } from "./measure";

const block = (rows, columns) => times(rows, (row) => times(columns, () => row % 7));
const ids = (rows) => column(times(rows, (row) => `ID-${row}`));

/** For each case: what the message must say, the function, and its arguments. */
const CASES = {
  "11 million input cells": ["10 million", "TALLY", () => [block(1_000_000, 11)]],
  "A result of 6 million cells": ["5 million", "SORTMIXED", () => [block(1_000_000, 6)]],
  "A many-to-many join of 1,000,000 rows each": [
    "1,048,576",
    "JOINBY",
    () => [block(1_000_000, 2), block(1_000_000, 2)],
  ],
  "A cross join of 1,000,000 rows each": ["1,048,576", "JOINBY", () => [ids(1_000_000), ids(1_000_000), null, "cross"]],
  "A split of 1,000,000 rows into twice as many": ["1,048,576", "SPLITROWS", () => [ids(1_000_000), 1, "-"]],
  "A pivot on 1,000,000 IDs": ["16,384", "PIVOT", () => [ids(1_000_000), ids(1_000_000), block(1_000_000, 1)]],
  "A range of 100 billion numbers": ["1,048,576", "EXPANDRANGES", () => ["1-99999999999"]],
  "JSON of 1,000,000 rows for one cell": ["32,767", "TOJSON", () => [ids(1_000_000)]],
  "JSON nested 30,000 deep": ["200", "FROMJSON", () => ["[".repeat(30_000)]],
  "1,000,000 rows to sort on the web": ["5 MB", "SORTMIXED", () => [ids(1_000_000)], "OfficeOnline"],
};

export async function measureRefusals(wanted) {
  printHeader("Refusals", ["Input", "Refused after, ms"]);
  for (const [title, [limit, name, makeArgs, platform]] of Object.entries(CASES).filter(([title]) => wanted(title))) {
    const args = makeArgs();
    globalThis.Office = { context: { platform } };
    const { ms } = await timed(() => assert.rejects(async () => call(name, ...args), new RegExp(limit)));
    delete globalThis.Office;
    printRow([title, whole(ms)]);
  }
}
