import { textOf, type Value, valueOf } from "../../cells/cell";
import { plainNumber } from "../../cells/normalize";
import { forEachIndex, inBlocks, type Task } from "../../cells/task";
import type { Column } from "../column";
import { isEvidence } from "../kinds/look";
import { LANGUAGES } from "../knowledge/dateVocabulary";
import type { Layout } from "../layouts";
import type { DateLayout } from "./dateLayout";
import { dateLayoutsFor, hasLikelyYear, serialIn } from "./dateText";
import { epochShift, mayBeSerial } from "./serials";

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

function* scan(column: Column): Task<DateScan> {
  const layouts = dateLayoutsFor(column.rules.locale);
  const shift = epochShift(column.rules);
  const dayFirst = new Float64Array(column.length);
  const monthFirst = new Float64Array(column.length);
  const uses = new Map<Layout<DateLayout>, DateUse>();
  let serialCount = 0;
  let otherCount = 0;

  function readDate(row: number, text: string, use: DateUse, namedMonth?: number): void {
    const { layout, meaning } = use;
    const offset = meaning.form === "time" ? 0 : shift;
    dayFirst[row] = serialIn(text, layout, meaning, false, namedMonth) - offset;
    monthFirst[row] = meaning.isEitherOrder ? serialIn(text, layout, meaning, true) - offset : dayFirst[row];
    if (Number.isNaN(dayFirst[row]) && Number.isNaN(monthFirst[row])) use.misfits++;
  }

  function noteDate(row: number, text: string, layout: Layout<DateLayout>, meaning: DateLayout): void {
    let use = uses.get(layout);
    if (!use) {
      use = { layout, meaning, rows: [], misfits: 0, oddYears: 0 };
      uses.set(layout, use);
    }
    use.rows.push(row);
    if (!meaning.hasShortYear && !hasLikelyYear(text, layout, meaning)) use.oddYears++;
    readDate(row, text, use);
  }

  function noteOther(row: number, value: Value): void {
    let number = typeof value === "number" ? value : NaN;
    if (typeof value === "string") number = plainNumber(value.trim()) ?? NaN;
    dayFirst[row] = number;
    monthFirst[row] = number;
    if (mayBeSerial(number)) serialCount++;
    else if (isEvidence(value)) otherCount++;
  }

  yield* inBlocks(column.length, (from, to) => {
    for (let row = from; row < to; row++) {
      const value = valueOf(column.at(row));
      const layout = typeof value === "string" ? layouts.of(value) : null;
      if (layout?.meaning) noteDate(row, value as string, layout, layout.meaning);
      else noteOther(row, value);
    }
  });

  const found = [...uses.values()];
  for (const use of found.filter(({ meaning }) => meaning.monthName?.month === 0)) {
    const month = monthAmong(use, found);
    use.misfits = 0;
    yield* forEachIndex(use.rows.length, (at) => readDate(use.rows[at], textOf(column.at(use.rows[at])), use, month));
  }
  return { dayFirst, monthFirst, uses: found, serialCount, otherCount };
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
