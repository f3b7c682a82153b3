/** Decides what kind of value most of a column holds. */

import { valueOf } from "../../../cells/cell";
import { forEachIndex, type Task } from "../../../cells/task";
import { isEvidence } from "../cellKind";
import type { Column } from "../column";
import { findDates } from "../dates/readDates";
import { holdsCodes } from "../numbers/codes";
import { weighNumbers } from "../numbers/readNumbers";

export type ColumnKind = "number" | "date" | "duration" | "code" | "text" | "mixed";

/**
 * What at least half of a column is, leaving aside blanks, errors and placeholders. Real dates are numbers to a
 * function, so a column is of dates only if some are typed as text. Numbers are read here as generously as
 * when they are asked for; `readRealValues` gives the kind that holds unasked.
 */
export function kindOf(column: Column): Task<ColumnKind> {
  return column.remember(findKind);
}

function* findKind(column: Column): Task<ColumnKind> {
  if (yield* findDates(column)) return "date";
  const { numbers, texts, logicals } = yield* censusOf(column);
  if (numbers === 0) return texts > 0 || logicals === 0 ? "text" : "mixed";
  if (numbers < texts + logicals) return texts >= numbers + logicals ? "text" : "mixed";
  if ((yield* weighNumbers(column)).areDurations) return "duration";
  return (yield* holdsCodes(column)) ? "code" : "number";
}

export interface Census {
  readonly numbers: number;
  readonly texts: number;
  readonly logicals: number;
}

export function* censusOf(column: Column): Task<Census> {
  const { numbers, unreadableRows, unsignedRows } = yield* weighNumbers(column);
  let read = unsignedRows.length;
  for (let row = 0; row < numbers.length; row++) if (!Number.isNaN(numbers[row])) read++;
  let others = 0;
  let logicals = 0;
  yield* forEachIndex(unreadableRows.length, (at) => {
    const value = valueOf(column.at(unreadableRows[at]));
    if (typeof value === "boolean") logicals++;
    else if (isEvidence(value)) others++;
  });
  return { numbers: read, texts: others - unsignedRows.length, logicals };
}

/** The kind of columns that are taken as one. Durations count as numbers. */
export function* sharedKindOf(columns: readonly Column[]): Task<ColumnKind> {
  let numbers = 0;
  let others = 0;
  for (const column of columns) {
    const kind = yield* kindOf(column);
    if (kind === "date" || kind === "code") return kind;
    const census = yield* censusOf(column);
    numbers += census.numbers;
    others += census.texts + census.logicals;
  }
  return numbers > 0 && numbers >= others ? "number" : "text";
}
