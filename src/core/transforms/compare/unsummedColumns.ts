/** Tells the columns of numbers that MERGEBY must not add up: IDs, years and dates. */

import { textOf, type Value } from "../../cells/cell";
import { anyHolds, type Rule } from "../../cells/rule";
import type { Column } from "../../reading/column/column";
import { sampleOf } from "../../reading/column/sample";
import { folded } from "../../reading/knowledge/words";

interface Evidence {
  /** In small letters without accents, with one space between words: "order id" for OrderID. */
  readonly heading: string;
  /** A sample of the cells; NaN for one that is not a bare number. */
  readonly numbers: readonly number[];
  readonly rows: number;
}

/** Enough cells to bear a heading out, with room for an odd one. */
const LEAST_SHARE = 2 / 3;
const LONGEST_HEADING = 120;
const YEARS = [1500, 2200] as const;
/** Excel's days from 1910 to 2100. */
const DAYS = [3654, 73_051] as const;
/** From 1990 to 2060, for headings that could also stand over amounts. */
const RECENT_DAYS = [32_874, 58_441] as const;
/** Unix seconds from 2001 to 2100. */
const UNIX_SECONDS = [1e9, 4.1e9] as const;
/** Counts are often small and close together, but seldom this large and close together. */
const LEAST_SERIAL = 1000;
const WIDEST_SERIAL_STEP = 10;

const ID_HEADING =
  /^(?:id|codigo|codice|code|sku) |(?:^| )(?:id|identifier|code|codigo|codice|ref|reference|key|sku|ean|upc|isbn|zip|postcode|phone|код)$|. (?:no|number|num|#)$|(?:nummer|nr)$|^номер/;
const SERIAL_HEADING =
  /^(?:no|number|num|#|invoice|order|po|account|ticket|receipt|serial|batch|customer|employee)$|^(?:numero|n°|nº|no) /;
const YEAR_HEADING = /(?:^| )(?:year|yr|fy|annee|ano|anno|rok|год)(?: |$)|(?:jahr|jaar|年度?)$/;
const DATE_HEADING =
  /(?:^| )(?:date|dob|birthday|deadline|timestamp|fecha|дата)(?: |$)|^data d[aeio]|(?:datum|日付|日期)$/;
const EVENT_HEADING =
  /^(?:day|week|month|period|time|datetime|when|due|start|end|created|updated|modified|expiry)$|ed (?:at|on)$/;
const COMPACT_DATE = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:[0-2]\d|3[01])?$/;

/** Year total, Sales per year, Amount by date. */
const AMOUNT_HEADING =
  /^(?:total|sum|count|# of|no of|number of) | (?:per|by|pro|par|por) | (?:total|sum|count|amount|value|sales|revenue|income|profit|costs?|budget|balance|qty|quantity|units|hours)$/;
/** Year to date, Sales this year, Year 1. */
const PERIOD_HEADING =
  /. to date|ytd|(?:this|last|prior|previous|next|current|full|half|a) (?:year|yr)|vorjahr|year \d/;
/** Lines of code, Votes no. */
const COUNT_HEADING = / (?:of|with|without) |^(?:votes?|voted|answered|said) no$/;

const headsAmounts = ({ heading }: Evidence) => AMOUNT_HEADING.test(heading) || PERIOD_HEADING.test(heading);

const RULES: readonly Rule<Evidence>[] = [
  {
    rule: "id column",
    looksFor: ({ heading, numbers }) => ID_HEADING.test(heading) && mostAre(numbers, isWhole),
    vetoes: [headsAmounts, ({ heading }) => COUNT_HEADING.test(heading)],
  },
  {
    rule: "serial column",
    looksFor: ({ heading, numbers, rows }) => SERIAL_HEADING.test(heading) && areSerials(numbers, rows),
    vetoes: [headsAmounts],
  },
  {
    rule: "year column",
    looksFor: ({ heading, numbers }) => YEAR_HEADING.test(heading) && mostAre(numbers, isYear),
    vetoes: [headsAmounts],
  },
  {
    rule: "date column",
    looksFor: ({ heading, numbers }) =>
      (DATE_HEADING.test(heading) && mostAre(numbers, (number) => isYear(number) || isDate(number, DAYS))) ||
      (EVENT_HEADING.test(heading) && mostAre(numbers, (number) => isDate(number, RECENT_DAYS))),
    vetoes: [headsAmounts],
  },
];

/** Whether a heading and the cells both show that columns, taken as one, hold no amounts. */
export function holdIdsOrDates(columns: readonly Column[]): boolean {
  const heading = columns.map((column) => textOf(column.heading)).find((text) => text !== "");
  if (heading === undefined || heading.length > LONGEST_HEADING) return false;
  const numbers = columns.flatMap((column) => sampleOf(column).map(bareNumber));
  const rows = columns.reduce((sum, column) => sum + column.length, 0);
  return anyHolds(RULES, { heading: spacedWords(heading), numbers, rows });
}

function spacedWords(heading: string): string {
  return folded(heading.replace(/([a-z])([A-Z])/g, "$1 $2"))
    .replace(/ \(.*\)$/, "")
    .replaceAll("#", " # ")
    .replace(/[ _.:-]+/g, " ")
    .trim();
}

function bareNumber(value: Value): number {
  if (typeof value === "number") return value;
  return typeof value === "string" && /^\d+$/.test(value.trim()) ? Number(value) : NaN;
}

function mostAre(numbers: readonly number[], test: (number: number) => boolean): boolean {
  return numbers.length > 0 && numbers.filter(test).length >= LEAST_SHARE * numbers.length;
}

function areSerials(numbers: readonly number[], rows: number): boolean {
  const middle =
    numbers
      .filter(isWhole)
      .sort((a, b) => a - b)
      .at(numbers.length >> 1) ?? NaN;
  const reach = Math.min(WIDEST_SERIAL_STEP * rows, middle / 2);
  const isNear = (number: number) => isWhole(number) && Math.abs(number - middle) <= reach;
  return middle >= LEAST_SERIAL && mostAre(numbers, isNear) && !mostAre(numbers, (number) => number % 10 === 0);
}

function isWithin(number: number, [least, most]: readonly [number, number]): boolean {
  return number >= least && number <= most;
}

function isWhole(number: number): boolean {
  return Number.isInteger(number) && number >= 0;
}

function isYear(number: number): boolean {
  return isWhole(number) && isWithin(number, YEARS);
}

function isDate(number: number, days: readonly [number, number]): boolean {
  const isUnixTime = isWithin(number, UNIX_SECONDS) || isWithin(number / 1000, UNIX_SECONDS);
  return isWithin(number, days) || isUnixTime || COMPACT_DATE.test(String(number));
}
