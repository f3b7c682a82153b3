/** Works out those of WINDOW's figures that follow the rows of a group in order. */

import type { Cell } from "../../cells/cell";
import { sumOfTwo } from "../../cells/precision";
import { mapIndexes, type Task } from "../../cells/task";
import { encodeKeys } from "../../engine/keys/keys";
import { rollingSummary } from "../../engine/rolling/rollingSummary";
import { type Sequence, windowsOfDays, windowsOfRows } from "../../engine/rolling/sequence";
import { currencyClashesAlong } from "../../engine/rolling/spoilers";
import type { SummaryOptions } from "../../engine/summaries/cellSummaries";
import type { Summary } from "../../engine/summaries/summarizer";
import type { Column } from "../../reading/column/column";
import { weighComparableValues } from "../../reading/column/comparing/comparableValues";
import { refuseIfInDoubt } from "../../reading/column/doubt";

/** `last=all` is a `last` of Infinity. */
export type AlongOptions = SummaryOptions & { readonly last?: number; readonly days?: number };

/** A figure for each place of the sequence. `days` has the day of each row, if the windows are of days. */
export function* figuresAlong(
  column: Column,
  how: Summary | "number" | "previous" | "next" | "change" | "run",
  sequence: Sequence,
  days: Float64Array | undefined,
  options: AlongOptions,
): Task<Cell[]> {
  const { rows, groupStarts } = sequence;
  if (how === "change") return yield* changesAlong(column, sequence);
  if (how === "run") return yield* runsAlong(column, sequence, options);
  if (how === "number") return yield* mapIndexes(rows.length, (place) => place - groupStarts[place] + 1);
  if (how === "previous" || how === "next") {
    return yield* mapIndexes(rows.length, (place) => {
      const other = how === "next" ? place + 1 : place - 1;
      return groupStarts[other] === groupStarts[place] ? column.at(rows[other]) : "";
    });
  }
  const size = options.days ?? options.last ?? 1;
  const windows = days ? windowsOfDays(sequence, days, size) : windowsOfRows(sequence, size);
  const figures = yield* rollingSummary(column, how, windows, options);
  // Only the window of a day's last row holds the whole day.
  for (let place = rows.length - 1; days && place > 0; place--) {
    if (place > groupStarts[place] && days[rows[place]] === days[rows[place - 1]]) figures[place - 1] = figures[place];
  }
  return figures;
}

function* runsAlong(column: Column, { rows, groupStarts }: Sequence, options: AlongOptions): Task<Cell[]> {
  const { codes } = yield* encodeKeys([column], options);
  let run = 0;
  return yield* mapIndexes(rows.length, (place) => {
    if (place === groupStarts[place]) run = 1;
    else if (codes[rows[place]] !== codes[rows[place - 1]]) run++;
    return run;
  });
}

function* changesAlong(column: Column, sequence: Sequence): Task<Cell[]> {
  const { rows, groupStarts } = sequence;
  const { values, doubt, faultAt } = yield* weighComparableValues(column);
  refuseIfInDoubt(doubt);
  const clashAt = yield* currencyClashesAlong(column, sequence);
  return yield* mapIndexes<Cell>(rows.length, (place) => {
    const clash = clashAt(place);
    const [row, previous] = [rows[place], rows[place - 1]];
    if (Number.isNaN(values[row])) return faultAt(row);
    if (place === groupStarts[place]) return "";
    if (Number.isNaN(values[previous])) return faultAt(previous);
    return clash?.since === place - 1 ? clash.fault : sumOfTwo(values[row], -values[previous]);
  });
}
