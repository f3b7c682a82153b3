/** Finds the keys that name nothing: blanks, errors and placeholders such as n/a. */

import { isBlank, isError, type Value, valueOf } from "../../cells/cell";
import type { KeyOptions } from "../../cells/normalize";
import { filterIndexes, type Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import { sampleOf } from "../../reading/column/sample";
import { isPlaceholder, isPlaceholderAmongTexts } from "../../reading/knowledge/placeholders";
import { firstRows, type Groups, groupSizes } from "./groups";
import type { BothKeys, Keys } from "./keys";

const DIGIT_BEFORE_LETTERS = /^\P{L}*\d/u;

/** Marks the keys that match nothing in a join. `columns` are the first table's. */
export function* unjoinableKeys(keys: BothKeys, columns: readonly Column[], options: KeyOptions): Task<Uint8Array> {
  const marks = blankAndErrorKeys(keys.first, columns);
  for (const code of yield* sharedPlaceholders(keys, columns, options)) marks[code] = 1;
  return marks;
}

/** Marks the blank key, and those with an error in them. */
export function blankAndErrorKeys({ codes, count, blank, hasErrors }: Keys, columns: readonly Column[]): Uint8Array {
  const marks = new Uint8Array(count);
  if (blank >= 0) marks[blank] = 1;
  for (const column of hasErrors ? columns : []) {
    for (let row = 0; row < codes.length; row++) if (isError(column.at(row))) marks[codes[row]] = 1;
  }
  return marks;
}

/**
 * Rule "repeated placeholder": one that repeats in both tables would pair strangers. One that a table has only once
 * may be an entry in a list of codes, so it matches, as all do under `exact`.
 */
export function* sharedPlaceholders(
  { first, second }: BothKeys,
  columns: readonly Column[],
  options: KeyOptions,
): Task<number[]> {
  const placeholders = options.exact ? [] : yield* repeatedPlaceholders(first, columns);
  if (placeholders.length === 0) return placeholders;
  const sizes = groupSizes(second);
  return placeholders.filter((code) => sizes[code] > 1);
}

/** The codes of the keys that occur more than once and hold a placeholder, and nothing else but blanks. */
export function* repeatedPlaceholders(keys: Groups, columns: readonly Column[]): Task<number[]> {
  const sizes = groupSizes(keys);
  let firsts: Int32Array | undefined;
  return yield* filterIndexes(keys.count, (code) => {
    if (sizes[code] < 2) return false;
    firsts ??= firstRows(keys);
    return isPlaceholderKey(columns, firsts[code]);
  });
}

function isPlaceholderKey(columns: readonly Column[], row: number): boolean {
  let hasPlaceholder = false;
  for (const column of columns) {
    const value = valueOf(column.at(row));
    if (isBlank(value)) continue;
    if (typeof value !== "string" || !isPlaceholder(value)) return false;
    if (!isPlaceholderAmongTexts(value) && !column.recall(holdsFigures)) return false;
    hasPlaceholder = true;
  }
  return hasPlaceholder;
}

/** Among numbers or dates NA is a placeholder. Among texts it may be Namibia. */
function holdsFigures(column: Column): boolean {
  const sample = sampleOf(column);
  return 2 * sample.filter(isFigure).length > sample.length;
}

function isFigure(value: Value): boolean {
  return typeof value === "number" || (typeof value === "string" && DIGIT_BEFORE_LETTERS.test(value));
}
