/** Goes through a column once, and notes what each cell could be as a date. */

import { cellIn, type CellList, textOf, type Value, valueOf } from "../../../cells/cell";
import type { Layout, Layouts } from "../../../cells/layouts";
import { plainNumber } from "../../../cells/normalize";
import { forEachIndex, inBlocks, type Task } from "../../../cells/task";
import type { DateLayout } from "../../dates/dateLayout";
import { dateLayoutsFor, hasLikelyYear, serialIn } from "../../dates/dateText";
import { epochShift, mayBeSerial } from "../../dates/serials";
import { LANGUAGES } from "../../knowledge/dateVocabulary";
import { isEvidence } from "../cellKind";
import type { Column } from "../column";

/** The texts of a column that share a date's layout. */
export interface DateUse {
  readonly layout: Layout<DateLayout>;
  readonly meaning: DateLayout;
  /** In order. */
  readonly rows: number[];
  /** How many of them are no date in either order. */
  misfits: number;
  /** How many have a year that dates seldom have. */
  oddYears: number;
}

/** What a column holds, before anything is decided about it. */
export interface DateScan {
  /** Each cell's serial number with the day first. Numbers stand as they are, and all else is NaN. */
  readonly dayFirst: Float64Array;
  /** The same with the month first. */
  readonly monthFirst: Float64Array;
  readonly uses: readonly DateUse[];
  /** The numbers that could be dates. */
  readonly serialCount: number;
  /** The other cells, but for blanks, errors and placeholders. */
  readonly otherCount: number;
}

export function scanDates(column: Column): Task<DateScan> {
  return column.remember(scan);
}

export function cellsIn(uses: readonly DateUse[]): number {
  return uses.reduce((sum, { rows }) => sum + rows.length, 0);
}

/** A scan under way. */
interface Found {
  readonly dayFirst: Float64Array;
  readonly monthFirst: Float64Array;
  readonly uses: Map<Layout<DateLayout>, DateUse>;
  /** The dates read so far, while they are few enough for most to come again. */
  readonly known: Map<string, KnownDate>;
  readonly shift: number;
  serialCount: number;
  otherCount: number;
}

interface KnownDate {
  readonly use: DateUse;
  readonly dayFirst: number;
  readonly monthFirst: number;
  readonly hasOddYear: boolean;
}

const MOST_KNOWN = 40_000;

function* scan(column: Column): Task<DateScan> {
  const { lines, index, length, options } = column;
  const layouts = dateLayoutsFor(options.locale);
  const [dayFirst, monthFirst] = [new Float64Array(length), new Float64Array(length)];
  const found: Found = {
    dayFirst,
    monthFirst,
    uses: new Map(),
    known: new Map(),
    shift: epochShift(options),
    serialCount: 0,
    otherCount: 0,
  };
  yield* inBlocks(length, (from, to) => scanBlock(lines, index, from, to, layouts, found));

  const uses = [...found.uses.values()];
  for (const use of uses.filter(({ meaning }) => meaning.monthName?.month === 0)) {
    const month = monthAmong(use, uses);
    use.misfits = 0;
    use.oddYears = 0;
    yield* forEachIndex(use.rows.length, (at) => {
      const row = use.rows[at];
      noteDate(row, readDate(textOf(column.at(row)), use, found.shift, month), found);
    });
  }
  return { dayFirst, monthFirst, uses, serialCount: found.serialCount, otherCount: found.otherCount };
}

function scanBlock(
  lines: CellList["lines"],
  index: number,
  from: number,
  to: number,
  layouts: Layouts<DateLayout>,
  found: Found,
): void {
  for (let row = from; row < to; row++) {
    const cell = cellIn(lines, index, row);
    const value = typeof cell === "object" ? valueOf(cell) : cell;
    const date = typeof value === "string" ? dateIn(value, layouts, found) : null;
    if (date) {
      date.use.rows.push(row);
      noteDate(row, date, found);
    } else {
      noteOther(row, value, found);
    }
  }
}

function dateIn(text: string, layouts: Layouts<DateLayout>, { known, uses, shift }: Found): KnownDate | null {
  const remembers = known.size < MOST_KNOWN;
  const again = remembers ? known.get(text) : undefined;
  if (again) return again;
  const layout = layouts.of(text);
  if (!layout?.meaning) return null;
  let use = uses.get(layout);
  if (!use) {
    use = { layout, meaning: layout.meaning, rows: [], misfits: 0, oddYears: 0 };
    uses.set(layout, use);
  }
  const date = readDate(text, use, shift);
  if (remembers) known.set(text, date);
  return date;
}

function readDate(text: string, use: DateUse, shift: number, namedMonth?: number): KnownDate {
  const { layout, meaning } = use;
  const offset = meaning.form === "time" ? 0 : shift;
  const dayFirst = serialIn(text, layout, meaning, false, namedMonth) - offset;
  const monthFirst = meaning.isEitherOrder ? serialIn(text, layout, meaning, true) - offset : dayFirst;
  return { use, dayFirst, monthFirst, hasOddYear: !hasLikelyYear(text, layout, meaning) };
}

function noteDate(row: number, { use, dayFirst, monthFirst, hasOddYear }: KnownDate, found: Found): void {
  found.dayFirst[row] = dayFirst;
  found.monthFirst[row] = monthFirst;
  if (Number.isNaN(dayFirst) && Number.isNaN(monthFirst)) use.misfits++;
  if (hasOddYear) use.oddYears++;
}

function noteOther(row: number, value: Value, found: Found): void {
  let number = typeof value === "number" ? value : NaN;
  if (typeof value === "string") number = plainNumber(value.trim()) ?? NaN;
  found.dayFirst[row] = number;
  found.monthFirst[row] = number;
  if (mayBeSerial(number)) found.serialCount++;
  else if (isEvidence(value)) found.otherCount++;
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
