/** Describes a column that was read as dates. */

import type { DateUse } from "./dateScan";
import type { OrderDecision } from "./dayOrder";

export interface Dates extends OrderDecision {
  /** The layouts that were read as dates. */
  readonly uses: readonly DateUse[];
  /** The texts that are shaped like a date but cannot be read, in order. */
  readonly unreadableRows: readonly number[];
  /** Those of them that are real dates in another locale. */
  readonly foreignRows: readonly number[];
  /** The bare years. Their serial number is that of 1 January. */
  readonly yearRows: readonly number[];
  /** The months written as one number, such as 202403. */
  readonly compactMonthRows: readonly number[];
  /** The dates of nothing but zeros, which exports write for "none". Their serial number is NaN. */
  readonly blankRows: readonly number[];
}

/** How much of a date a cell gives. `day` also stands for any cell that is none of the others. */
export type Grain = (typeof GRAINS)[number];

const GRAINS = ["day", "month", "year", "blank"] as const;

/** Gives the grain of each row. */
export function grainsOf({ serials, uses, yearRows, compactMonthRows, blankRows }: Dates): (row: number) => Grain {
  const grains = new Uint8Array(serials.length);
  const mark = (rows: readonly number[], grain: Grain) => {
    const code = GRAINS.indexOf(grain);
    for (const row of rows) grains[row] = code;
  };
  for (const { meaning, rows } of uses) if (meaning.form === "month") mark(rows, "month");
  mark(compactMonthRows, "month");
  mark(yearRows, "year");
  mark(blankRows, "blank");
  return (row) => GRAINS[grains[row]];
}

/** A copy with `change` made to the serial numbers of each reading. */
export function withSerialsChanged(dates: Dates, change: (serials: Float64Array) => void): Dates {
  const changed = (serials: Float64Array) => {
    const copy = serials.slice();
    change(copy);
    return copy;
  };
  const { serials, doubt } = dates;
  return { ...dates, serials: changed(serials), doubt: doubt && { ...doubt, otherwise: changed(doubt.otherwise) } };
}
