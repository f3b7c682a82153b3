/** Tells an amount such as $1,200 from a list such as 101,102 inside a longer text. */

import { anyHolds, type Rule } from "../../cells/rule";
import type { Stretch } from "./regex";

interface Evidence {
  readonly digits: string;
  /** The few characters on either side. */
  readonly before: string;
  readonly after: string;
}

/** Room for a currency's code, a space and a sign, and for the character that shows where the code starts. */
const REACH = 8;
const DIGITS_AND_MARKS = /\d+(?:[.,]\d+)*/g;
/** 1,200.50 and 1,23,456; 1.200,50; 12,50 and 12.50. No amount has more groups than these allow. */
const AMOUNT =
  /^(?:[1-9]\d{0,2}(?:,\d\d){0,5}(?:,\d{3}){1,5}(?:\.\d+)?(?!\d)|(?:[1-9]\d{0,2}(?:\.\d{3}){1,5}(?:,\d\d?)?|\d+[.,]\d\d?)$)/;
const GROUPED_WITH_CENTS = /^[1-9]\d{0,2}(?:,\d{3})+\.\d\d$/;
/** Only currencies that are no ordinary words, as ALL and TOP are. */
const CURRENCY_WORD =
  "USD|EUR|GBP|CHF|JPY|CNY|RMB|INR|CAD|AUD|NZD|HKD|SGD|KRW|SEK|NOK|DKK|PLN|CZK|HUF|BRL|MXN|ZAR|AED|Rs|Rp|kr|zł|Kč|руб";
const CURRENCY_BEFORE = new RegExp(`(?:\\p{Sc}|(?:^|\\P{L})(?:${CURRENCY_WORD})\\.?)\\s?[-−]?$`, "iu");
const CURRENCY_AFTER = new RegExp(
  `^\\s?(?:[\\p{Sc}円元원](?!\\d)|(?:${CURRENCY_WORD}|dollars|euros?)(?![\\p{L}\\d]))`,
  "iu",
);

const RULES: readonly Rule<Evidence>[] = [
  { rule: "price after currency", looksFor: ({ before }) => CURRENCY_BEFORE.test(before) },
  { rule: "price before currency", looksFor: ({ after }) => CURRENCY_AFTER.test(after) },
  {
    rule: "grouped cents",
    looksFor: ({ digits }) => GROUPED_WITH_CENTS.test(digits),
    vetoes: [({ after }) => /^[.,]\d/.test(after)],
  },
];

/** Where the digits of each amount with a comma or point are. */
export function amountsIn(text: string): Stretch[] {
  const amounts: Stretch[] = [];
  DIGITS_AND_MARKS.lastIndex = 0;
  for (let run = DIGITS_AND_MARKS.exec(text); run; run = DIGITS_AND_MARKS.exec(text)) {
    const from = run.index;
    const digits = AMOUNT.exec(run[0])?.[0];
    if (digits === undefined) continue;
    const to = from + digits.length;
    const before = text.slice(Math.max(0, from - REACH), from);
    if (anyHolds(RULES, { digits, before, after: text.slice(to, to + REACH + 1) })) amounts.push([from, to]);
  }
  return amounts;
}
