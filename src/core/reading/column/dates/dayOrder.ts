/** Decides whether a column's dates have the day or the month first. */

import { quote } from "../../../cells/cell";
import type { Diagnosis } from "../../../cells/diagnosis";
import { firstThatHolds, type Rule } from "../../../cells/rule";
import type { Task } from "../../../cells/task";
import { CHOOSE_ORDER, type DayOrder } from "../../dates/dateText";
import type { Column } from "../column";
import type { Doubt } from "../doubt";
import type { DateScan, DateUse } from "./dateScan";

export interface OrderDecision {
  readonly serials: Float64Array;
  /** Null unless a cell or the locale tells. */
  readonly order: DayOrder | null;
  readonly doubt: Doubt | null;
}

/** The rows that can be read only day first, only month first, or as two different days. */
interface Evidence extends Record<DayOrder | "ambiguous", number[]> {
  /** All the ambiguous ones are written with dots. */
  areAllDotted: boolean;
}

const showsBothOrders = ({ dayFirst, monthFirst }: Evidence) => dayFirst.length > 0 && monthFirst.length > 0;

/** With this many dotted dates that may be day first, one that cannot be is as likely a slip. */
const FEWEST_TO_OUTWEIGH = 3;
const mayBeSlip = ({ monthFirst, ambiguous, areAllDotted }: Evidence) =>
  areAllDotted && monthFirst.length === 1 && ambiguous.length >= FEWEST_TO_OUTWEIGH;

/** `isShown` tells an order that a cell proves from one that is only the custom. */
const ORDER_RULES: readonly (Rule<Evidence> & { readonly order: DayOrder; readonly isShown: boolean })[] = [
  {
    rule: "day shown first",
    order: "dayFirst",
    isShown: true,
    looksFor: ({ dayFirst }) => dayFirst.length > 0,
    vetoes: [showsBothOrders],
  },
  {
    rule: "month shown first",
    order: "monthFirst",
    isShown: true,
    looksFor: ({ monthFirst }) => monthFirst.length > 0,
    vetoes: [showsBothOrders, mayBeSlip],
  },
  {
    rule: "dotted dates",
    order: "dayFirst",
    isShown: false,
    looksFor: ({ areAllDotted }) => areAllDotted,
    vetoes: [({ monthFirst }) => monthFirst.length > 0],
  },
];

/** Decides once for a column whether its dates have the day or the month first. Rows outside `uses` have no say. */
export function* decideOrder(column: Column, scan: DateScan, uses: readonly DateUse[]): Task<OrderDecision> {
  const { locale } = column.options;
  if (locale) {
    const order = locale.dayFirst ? "dayFirst" : "monthFirst";
    return { serials: scan[order], order, doubt: null };
  }

  const evidence: Evidence = { dayFirst: [], monthFirst: [], ambiguous: [], areAllDotted: true };
  for (const { meaning, rows } of uses.filter((use) => use.meaning.isEitherOrder)) {
    const before = evidence.ambiguous.length;
    addEvidence(rows, scan.dayFirst, scan.monthFirst, evidence);
    evidence.areAllDotted &&= meaning.isDotted || evidence.ambiguous.length === before;
    yield;
  }

  const settled = firstThatHolds(ORDER_RULES, evidence);
  if (settled) return { serials: scan[settled.order], order: settled.isShown ? settled.order : null, doubt: null };

  const readAs = (order: DayOrder, other: DayOrder) => {
    const serials = scan[order].slice();
    for (const row of evidence[other]) serials[row] = scan[other][row];
    return serials;
  };
  const doubting = (diagnosis: Diagnosis, rows: readonly number[], isContradiction: boolean): OrderDecision => ({
    serials: readAs("monthFirst", "dayFirst"),
    order: null,
    doubt: { diagnosis, rows, otherwise: readAs("dayFirst", "monthFirst"), isContradiction },
  });

  const { dayFirst, monthFirst, ambiguous } = evidence;
  if (showsBothOrders(evidence)) {
    const rarer = dayFirst.length < monthFirst.length ? dayFirst : monthFirst;
    const cause = `${quote(column.at(dayFirst[0]))} has the day first but ${quote(column.at(monthFirst[0]))} the month`;
    const remedy = "correct the one that is wrong, because locale= can choose only one order";
    return doubting({ place: column.place, cause, remedy }, rarer.concat(ambiguous), true);
  }
  const [row] = ambiguous;
  return doubting(
    { place: column.placeOf(row), cause: `${quote(column.at(row))} can be read two ways`, ...CHOOSE_ORDER },
    ambiguous,
    false,
  );
}

function addEvidence(
  rows: readonly number[],
  dayFirst: Float64Array,
  monthFirst: Float64Array,
  evidence: Evidence,
): void {
  for (const row of rows) {
    const isDayFirst = !Number.isNaN(dayFirst[row]);
    const isMonthFirst = !Number.isNaN(monthFirst[row]);
    if (isDayFirst && !isMonthFirst) evidence.dayFirst.push(row);
    else if (isMonthFirst && !isDayFirst) evidence.monthFirst.push(row);
    else if (isDayFirst && dayFirst[row] !== monthFirst[row]) evidence.ambiguous.push(row);
  }
}
