/** Notes what each cell in a block of rows could be as a date. */

import { cellIn, type CellList, type Value, valueOf } from "../../../cells/cell";
import type { Layout, Layouts } from "../../../cells/layouts";
import { plainNumber } from "../../../cells/normalize";
import type { DateLayout } from "../../dates/dateLayout";
import { hasLikelyYear, isZeroDate, serialIn } from "../../dates/dateText";
import { mayBeSerial } from "../../dates/serials";
import type { TargetZone } from "../../knowledge/targetZone";
import { isEvidence } from "../cellKind";

/** The texts of a column that share a date's layout. */
export interface DateUse {
  readonly layout: Layout<DateLayout>;
  readonly meaning: DateLayout;
  /** In order. */
  readonly rows: number[];
  /** How many of `rows` are filled in. */
  count: number;
  /** How many of them are no date in either order. */
  misfits: number;
  /** How many have a year that dates seldom have. */
  oddYears: number;
}

/** A scan under way. */
export interface Found {
  readonly dayFirst: Float64Array;
  /** The same array as `dayFirst`, until a date can be read in either order. */
  monthFirst: Float64Array;
  readonly uses: Map<Layout<DateLayout>, DateUse>;
  /** The dates read so far, while they are few enough for most to come again. */
  readonly known: Map<string, KnownDate>;
  readonly shift: number;
  readonly zone: TargetZone;
  readonly oddNumberRows: number[];
  readonly blankRows: number[];
  serialCount: number;
  otherCount: number;
}

interface KnownDate {
  readonly use: DateUse;
  readonly dayFirst: number;
  readonly monthFirst: number;
  readonly hasOddYear: boolean;
  readonly isBlank: boolean;
}

const MOST_KNOWN = 40_000;

export function scanBlock(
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
    if (date?.isBlank) {
      found.blankRows.push(row);
      noteOther(row, null, found);
    } else if (date) {
      date.use.rows[date.use.count++] = row;
      noteDate(row, date, found);
    } else {
      noteOther(row, value, found);
    }
  }
}

function dateIn(text: string, layouts: Layouts<DateLayout>, found: Found): KnownDate | null {
  const { known, uses } = found;
  const remembers = known.size < MOST_KNOWN;
  const again = remembers ? known.get(text) : undefined;
  if (again) return again;
  const layout = layouts.of(text);
  if (!layout?.meaning) return null;
  let use = uses.get(layout);
  if (!use) {
    // The first layout is most often the only one, and growing its list would cost more than filling it.
    const rows = new Array<number>(uses.size === 0 ? found.dayFirst.length : 0);
    use = { layout, meaning: layout.meaning, rows, count: 0, misfits: 0, oddYears: 0 };
    if (use.meaning.isEitherOrder && found.monthFirst === found.dayFirst) found.monthFirst = found.dayFirst.slice();
    uses.set(layout, use);
  }
  const date = readDate(text, use, found);
  if (remembers) known.set(text, date);
  return date;
}

export function readDate(text: string, use: DateUse, { shift, zone }: Found, namedMonth?: number): KnownDate {
  const { layout, meaning } = use;
  const offset = meaning.form === "time" ? 0 : shift;
  const dayFirst = serialIn(text, layout, meaning, false, zone, namedMonth) - offset;
  const monthFirst = meaning.isEitherOrder ? serialIn(text, layout, meaning, true, zone) - offset : dayFirst;
  const isBlank = Number.isNaN(dayFirst) && Number.isNaN(monthFirst) && isZeroDate(text, layout, meaning);
  return { use, dayFirst, monthFirst, hasOddYear: !hasLikelyYear(text, layout, meaning), isBlank };
}

export function noteDate(row: number, { use, dayFirst, monthFirst, hasOddYear }: KnownDate, found: Found): void {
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
  if (mayBeSerial(number)) {
    found.serialCount++;
    return;
  }
  if (isEvidence(value)) found.otherCount++;
  if (!Number.isNaN(number)) found.oddNumberRows.push(row);
}
