import { quote } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import type { Range } from "../../cells/range";
import { forEachIndex, HEAVY_STEPS, type Task } from "../../cells/task";
import type { Result } from "../../reading/table/table";
import { type JsonTextOptions, readDocuments } from "./documents";
import { Flattener, type FlatteningOptions } from "./flattener";
import { follow, type Found, stepsOf } from "./path";
import { isObject, type Json } from "./value";

export function* fromJson(text: Range, path: string, options: JsonTextOptions & FlatteningOptions): Task<Result> {
  const steps = stepsOf(path);
  const table = new Flattener(steps.filter((step) => step === "*").length, options);
  let furthest = -1;
  const reached = (done: number) => (furthest = Math.max(furthest, done));
  let cellsDone = 0;
  let rowsBefore = 0;
  yield* readDocuments(text, options, {
    take: (document) =>
      steps.length === 0
        ? addRecords(table, { keys: [], value: document })
        : addEach(table, follow(document, steps, reached)),
    reach(cells) {
      // A cell that is blank, or that gave no record, gets an empty row.
      if (options.blanks && table.height === rowsBefore) table.addEmptyRows(cells - cellsDone);
      cellsDone = cells;
      rowsBefore = table.height;
    },
  });
  if (furthest >= 0 && furthest < steps.length) {
    throw new SiftError({
      cause: `The JSON has no ${quote(steps[furthest])} where path looks for it`,
      remedy: "check its spelling and letter case",
    });
  }
  return yield* table.finish();
}

function* addEach(table: Flattener, finds: Iterable<Found>): Task<void> {
  for (const found of finds) {
    yield* addRecords(table, found);
    yield;
  }
}

function* addRecords(table: Flattener, { keys, value }: Found): Task<void> {
  if (Array.isArray(value)) return yield* forEachIndex(value.length, (at) => table.add(keys, value[at]), HEAVY_STEPS);
  if (!isObject(value) || value.size === 0 || ![...value.values()].every(Array.isArray)) return table.add(keys, value);

  const lists = [...value] as [string, Json[]][];
  const height = lists.reduce((most, [, list]) => Math.max(most, list.length), 0);
  if (height === 0) table.declare(value.keys());
  const addRow = (at: number) => table.add(keys, new Map(lists.map(([name, list]) => [name, list[at] ?? null])));
  yield* forEachIndex(height, addRow, HEAVY_STEPS);
}
