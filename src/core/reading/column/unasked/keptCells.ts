/** Finds the cells that only look like numbers, such as (4) and 1994-, and so stay as typed unless a number is asked for. */

import { textOf } from "../../../cells/cell";
import { holds, type Rule } from "../../../cells/rule";
import type { Task } from "../../../cells/task";
import type { AmountLayout } from "../../numbers/amountLayout";
import type { AmountUse } from "../numbers/amountsAmongCodes";
import { type Figures, isHeadedAsMoney, looksLikeYear, showsCents, showsMoney, typedTextAt } from "./figures";

interface Suspects extends Figures {
  /** The cells of the layouts that the rule suspects. */
  readonly rows: readonly number[];
}

/** Judges all the cells of the layouts that it suspects as one. */
interface LayoutRule extends Rule<Suspects> {
  readonly suspects: (layout: AmountLayout) => boolean;
}

/** Ranks and notes stay below this. */
const LEAST_LARGE_NUMBER = 1000;
/** Beside Euro 2000, Euro 96 is a year too, but EUR 25 is an amount. */
const FIRST_SHORT_YEAR = 60;
/** One mistyped cell does not make lists of more decimals than this. */
const DECIMALS_PER_LIST = 10;
/** An item of three digits that starts with 0 is a group of thousands. */
const LIST = /^(?:\d\d?|[1-9]\d+)(?:, ?(?:\d\d?|[1-9]\d+))+$/;

const always = () => true;
const isBare = ({ currency, isPercent }: AmountLayout) => !currency && !isPercent;

const LAYOUT_RULES: readonly LayoutRule[] = [
  {
    // (1) and (4) are ranks or notes.
    rule: "bracketed note",
    suspects: (layout) => layout.minus === "brackets" && isBare(layout),
    looksFor: ({ read }) => !read.numbers.some((number) => isLarge(Math.abs(number))),
    vetoes: [showsMoney, showsCents],
  },
  {
    // 1994- has not ended yet.
    rule: "open span",
    suspects: (layout) => layout.minus === "after" && layout.digitCount === 4 && isBare(layout),
    looksFor: (suspects) => areYears(suspects) && isMostlyYears(suspects),
    vetoes: [showsMoney, showsCents],
  },
  {
    // Euro 1996.
    rule: "named year",
    suspects: mayNameYear,
    looksFor: ({ read, rows }) => {
      const numbers = rows.map((row) => read.numbers[row]);
      return numbers.some(looksLikeYear) && numbers.every((number) => looksLikeYear(number) || isShortYear(number));
    },
    vetoes: [
      ({ read }) => read.amounts.some(({ meaning }) => meaning.currency && !mayNameYear(meaning)),
      isHeadedAsMoney,
    ],
  },
  {
    // 1979,1987.
    rule: "year list",
    suspects: (layout) => layout.decimals.comma === 4 && layout.digitCount === 8 && isBare(layout),
    looksFor: ({ column, rows }) =>
      rows.every((row) => typedTextAt(column, row).split(",").map(Number).every(looksLikeYear)),
  },
  {
    // 1,3 beside 1,2,3.
    rule: "number list",
    suspects: (layout) => layout.decimals.comma > 0 && Number.isNaN(layout.decimals.point) && isBare(layout),
    looksFor: (suspects) => DECIMALS_PER_LIST * listCountIn(suspects) >= suspects.rows.length,
    vetoes: [isHeadedAsMoney],
  },
  {
    // 101,102 beside 7,8,9. It is also a well-grouped number, so the lists must be as many.
    rule: "grouped list",
    suspects: (layout) => layout.groupsWithCommas && isBare(layout),
    looksFor: (suspects) => listCountIn(suspects) >= suspects.rows.length,
    vetoes: [isHeadedAsMoney],
  },
  // 804 and 718 on two lines of a cell.
  { rule: "line break", suspects: (layout) => layout.spansLines, looksFor: always },
  // 1. HNL is a league.
  { rule: "ordinal name", suspects: (layout) => layout.isOrdinalName, looksFor: always },
];

export function* findKeptCells(figures: Figures): Task<number[]> {
  const kept: (readonly number[])[] = [];
  for (const rule of LAYOUT_RULES) {
    const uses = figures.read.amounts.filter(({ meaning }) => rule.suspects(meaning));
    if (uses.length === 0) continue;
    const rows = rowsOf(uses);
    if (holds(rule, { ...figures, rows })) kept.push(rows);
    yield;
  }
  if (figures.read.areDurations) kept.push(bareNumbersIn(figures));
  return [...new Set(kept.flat())];
}

/** Rule "bare number": a typed 1.5 beside 7:30 may be hours, minutes or days. */
function bareNumbersIn({ column, scan, read }: Figures): number[] {
  const rows = rowsOf(read.amounts);
  scan.numbers.forEach((number, row) => {
    if (!Number.isNaN(number) && typedTextAt(column, row) !== "") rows.push(row);
  });
  return rows.filter((row) => Math.abs(read.numbers[row]) > 0);
}

function rowsOf(uses: readonly AmountUse[]): number[] {
  return ([] as number[]).concat(...uses.map(({ rows }) => rows));
}

/** Euro 1996 or Euro 96. */
function mayNameYear({ lettersFirst, runs, digitCount }: AmountLayout): boolean {
  return lettersFirst && runs === 1 && (digitCount === 4 || digitCount === 2);
}

function isShortYear(number: number): boolean {
  return number >= FIRST_SHORT_YEAR && number < 100;
}

function isLarge(number: number): boolean {
  return number >= LEAST_LARGE_NUMBER && !looksLikeYear(number);
}

function areYears({ read, rows }: Suspects): boolean {
  return rows.every((row) => looksLikeYear(Math.abs(read.numbers[row])));
}

function isMostlyYears({ read }: Suspects): boolean {
  const numbers = read.numbers.filter((number) => !Number.isNaN(number));
  return 2 * numbers.filter((number) => looksLikeYear(Math.abs(number))).length > numbers.length;
}

function listCountIn({ column, scan }: Suspects): number {
  return scan.otherRows.filter((row) => LIST.test(textOf(column.at(row)).replace(/\s+/g, " ").trim())).length;
}
