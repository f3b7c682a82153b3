/** Reads key columns so that the spellings of one date or amount are one key. */

import { listOf, textOf, valueOf } from "../../../cells/cell";
import { forEachIndex, type Task } from "../../../cells/task";
import { isDigitCode } from "../../numbers/digitCodes";
import type { Column } from "../column";
import { type Dates, findDates } from "../dates/readDates";
import { weighNumbers } from "../numbers/readNumbers";
import { holdsText, sampleOf } from "../sample";
import { datesAsKeys } from "./datesAsKeys";
import type { KeyCells } from "./keyCells";

const BARE_NUMBER = /^\d+(?:\.\d+)?$/;
const BARE = 1;
const ADORNED = 2;

/**
 * Reads columns whose cells are compared with each other: one key column, or that of each of two tables. Dates become
 * their moments, and amounts typed as text become numbers if the other column is of real ones.
 */
export function* readKeyCells(columns: readonly Column[]): Task<KeyCells[]> {
  const found: (Dates | null)[] = [];
  for (const column of columns) found.push(yield* findDates(column));
  if (found.some((dates) => dates !== null)) return yield* datesAsKeys(columns, found);

  const read: KeyCells[] = [];
  for (const column of columns) {
    const facesNumbers = columns.some((other) => other !== column && holdsRealNumbers(other));
    read.push(facesNumbers && holdsText(column) ? yield* amountsAsKeys(column) : { cells: column });
  }
  return read;
}

function holdsRealNumbers(column: Column): boolean {
  const sample = sampleOf(column);
  return 2 * sample.filter((value) => typeof value === "number").length > sample.length;
}

function* amountsAsKeys(column: Column): Task<KeyCells> {
  const { numbers, doubt, areDurations } = yield* weighNumbers(column);
  const isAmount = new Uint8Array(column.length);
  const spellings = new Map<number, string>();
  let spellsOneTwice = false;
  yield* forEachIndex(column.length, (row) => {
    const value = valueOf(column.at(row));
    if (Number.isNaN(numbers[row]) || (typeof value === "string" && isDigitCode(value))) return;
    const text = textOf(value).trim();
    if (/^0\d+$/.test(text)) return;
    isAmount[row] = BARE_NUMBER.test(text) ? BARE : ADORNED;
    if (isAmount[row] === ADORNED || spellsOneTwice || areDurations) return;
    spellsOneTwice = (spellings.get(numbers[row]) ?? text) !== text;
    spellings.set(numbers[row], text);
  });

  // Where 1.1 and 1.10 both occur, they are versions or section numbers.
  const least = spellsOneTwice ? ADORNED : BARE;
  const cellsFrom = (amounts: Float64Array) =>
    listOf(column.cells.map((cell, row) => (isAmount[row] >= least ? amounts[row] : cell)));
  return {
    cells: cellsFrom(numbers),
    doubt: doubt ? { cells: cellsFrom(doubt.otherwise), diagnosis: doubt.diagnosis } : undefined,
  };
}
