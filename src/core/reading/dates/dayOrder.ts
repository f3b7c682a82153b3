import { quote } from "../../cells/cell";
import { forEachIndex, type Task } from "../../cells/task";
import type { Column } from "../column";
import type { Doubt } from "../doubt";
import type { DateScan, DateUse } from "./dateScan";

export type DayOrder = "dayFirst" | "monthFirst";

export const CHOOSE_ORDER = "locale=en-GB (day first) or locale=en-US (month first)";

export interface OrderDecision {
  readonly serials: Float64Array;
  /** Null unless a cell or the locale tells. */
  readonly order: DayOrder | null;
  readonly doubt: Doubt | null;
}

/** Decides once for a column whether its dates have the day or the month first. Rows outside `uses` have no say. */
export function* decideOrder(column: Column, scan: DateScan, uses: readonly DateUse[]): Task<OrderDecision> {
  const { locale } = column.rules;
  if (locale) {
    const order = locale.dayFirst ? "dayFirst" : "monthFirst";
    return { serials: scan[order].slice(), order, doubt: null };
  }

  const rowsOnly: Record<DayOrder, number[]> = { dayFirst: [], monthFirst: [] };
  const ambiguous: number[] = [];
  let areAllDotted = true;
  for (const { meaning, rows } of uses.filter((use) => use.meaning.isEitherOrder)) {
    yield* forEachIndex(rows.length, (at) => {
      const row = rows[at];
      const isDayFirst = !Number.isNaN(scan.dayFirst[row]);
      const isMonthFirst = !Number.isNaN(scan.monthFirst[row]);
      if (isDayFirst !== isMonthFirst) {
        rowsOnly[isDayFirst ? "dayFirst" : "monthFirst"].push(row);
      } else if (isDayFirst && scan.dayFirst[row] !== scan.monthFirst[row]) {
        ambiguous.push(row);
        areAllDotted &&= meaning.isDotted;
      }
    });
  }

  const readAs = (order: DayOrder, other: DayOrder) => {
    const serials = scan[order].slice();
    for (const row of rowsOnly[other]) serials[row] = scan[other][row];
    return serials;
  };
  const doubting = (message: string, rows: readonly number[], isContradiction: boolean): OrderDecision => ({
    serials: readAs("monthFirst", "dayFirst"),
    order: null,
    doubt: { message, rows, otherwise: readAs("dayFirst", "monthFirst"), isContradiction },
  });

  const { dayFirst, monthFirst } = rowsOnly;
  if (dayFirst.length > 0 && monthFirst.length > 0) {
    const rarer = dayFirst.length < monthFirst.length ? dayFirst : monthFirst;
    const message = `In ${column.name}, ${quote(column.at(dayFirst[0]))} has the day first but ${quote(column.at(monthFirst[0]))} the month; correct the one that is wrong, as locale= can settle only one order.`;
    return doubting(message, rarer.concat(ambiguous), true);
  }
  if (monthFirst.length > 0) return { serials: scan.monthFirst.slice(), order: "monthFirst", doubt: null };
  if (dayFirst.length > 0) return { serials: scan.dayFirst.slice(), order: "dayFirst", doubt: null };
  if (areAllDotted) return { serials: scan.dayFirst.slice(), order: null, doubt: null };
  const [row] = ambiguous;
  return doubting(
    `In ${column.placeOf(row)}, ${quote(column.at(row))} can be read two ways; add ${CHOOSE_ORDER}.`,
    ambiguous,
    false,
  );
}
