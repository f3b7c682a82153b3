/** Goes through a column once, and notes what each cell could be as a date. */

import { textOf } from "../../../cells/cell";
import { forEachIndex, inBlocks, type Task } from "../../../cells/task";
import { dateLayoutsFor } from "../../dates/dateText";
import { epochShift } from "../../dates/serials";
import { LANGUAGES } from "../../knowledge/dateVocabulary";
import { type TargetZone, UTC } from "../../knowledge/targetZone";
import type { Column } from "../column";
import { type DateUse, type Found, noteDate, readDate, scanBlock } from "./scanBlock";

export type { DateUse };

/** What a column holds, before anything is decided about it. */
export interface DateScan {
  /** Each cell's serial number with the day first. Numbers stand as they are, and all else is NaN. */
  readonly dayFirst: Float64Array;
  /** The same with the month first. */
  readonly monthFirst: Float64Array;
  readonly uses: readonly DateUse[];
  /** The numbers that could be dates. */
  readonly serialCount: number;
  /** The other numbers, real or typed, in order. */
  readonly oddNumberRows: readonly number[];
  readonly blankRows: readonly number[];
  /** The cells that are neither typed dates nor in `serialCount`, but for blanks, errors and placeholders. */
  readonly otherCount: number;
}

/** Times with a zone of their own are converted to `zone`. */
export function* scanDates(column: Column, zone = column.options.zone ?? UTC): Task<DateScan> {
  const scans = column.recall(noScans);
  const known =
    scans.get(zone) ?? [...scans.values()].find(({ uses }) => !uses.some(({ meaning }) => meaning.clock?.hasZone));
  const result = known ?? (yield* scan(column, zone));
  scans.set(zone, result);
  return result;
}

function noScans(): Map<TargetZone, DateScan> {
  return new Map();
}

export function cellsIn(uses: readonly DateUse[]): number {
  return uses.reduce((sum, { rows }) => sum + rows.length, 0);
}

function* scan(column: Column, zone: TargetZone): Task<DateScan> {
  const { lines, index, length, options } = column;
  const layouts = dateLayoutsFor(options.locale);
  const dayFirst = new Float64Array(length);
  const found: Found = {
    dayFirst,
    monthFirst: dayFirst,
    uses: new Map(),
    known: new Map(),
    shift: epochShift(options),
    zone,
    oddNumberRows: [],
    blankRows: [],
    serialCount: 0,
    otherCount: 0,
  };
  yield* inBlocks(length, (from, to) => scanBlock(lines, index, from, to, layouts, found));

  for (const use of found.uses.values()) use.rows.length = use.count;
  const uses = [...found.uses.values()].filter(({ rows }) => rows.length > 0);
  for (const use of uses.filter(({ meaning }) => meaning.monthName?.month === 0)) {
    const month = monthAmong(use, uses);
    use.misfits = 0;
    use.oddYears = 0;
    yield* forEachIndex(use.rows.length, (at) => {
      const row = use.rows[at];
      noteDate(row, readDate(textOf(column.at(row)), use, found, month), found);
    });
  }
  const { monthFirst, serialCount, otherCount, oddNumberRows, blankRows } = found;
  return { dayFirst, monthFirst, uses, serialCount, otherCount, oddNumberRows, blankRows };
}

/** Listopad is November among Polish names and October among Croatian ones; 0 where the column does not tell. */
function monthAmong(use: DateUse, uses: readonly DateUse[]): number {
  const names = uses.flatMap(({ meaning }) => meaning.monthName?.text ?? []);
  const languages = LANGUAGES.filter(({ months }) => names.every((name) => months.flat().includes(name)));
  const name = use.meaning.monthName?.text ?? "";
  const meanings = new Set(
    languages.map(({ months }) => 1 + months.findIndex((spellings) => spellings.includes(name))),
  );
  return meanings.size === 1 ? [...meanings][0] : 0;
}
