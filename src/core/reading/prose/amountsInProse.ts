/** Finds the numbers in running text, each with its sign and currency, and leaves their marks for the column to read. */

import { findCurrency } from "../knowledge/currencies";
import type { ReadingOptions } from "../knowledge/options";
import { scanNumber } from "../numbers/numberText";

/** Rule "spaced thousands": a plain space groups digits before a decimal comma or a currency, or where the locale does so. */
const SPACED = "[1-9]\\d{0,2}(?: \\d{3}){1,4}(?!\\d)";
const UNSPACED = "\\d+(?:[.,]\\d+|['’\\u00a0\\u2009\\u202f]\\d{3}(?!\\d))*";
const DIGITS = new RegExp(
  `${SPACED}(?:,\\d\\d?(?!\\d)|(?= ?(?:\\p{Sc}(?!\\d)|kr|zł|Kč|EUR(?! ?\\d))))|${UNSPACED}`,
  "gu",
);
const LOCAL_DIGITS = new RegExp(`${SPACED}(?:[.,]\\d+)?|${UNSPACED}`, "g");

/** How far from its digits a sign or currency may stand. */
const REACH = 16;
/** Rule "minus in text": a dash is a minus if it touches the number and follows no word or figure, unlike that of 10-20. */
const MINUS = /(?:^|[^\p{L}\d_%.)\p{Sc}-])[-−–]$/u;
const CURRENCY_BEFORE = /([A-Z]{0,2}\p{Sc}|\p{LC}+\.?)\s?([-−(]?)$/u;
const CURRENCY_AFTER = /^(?:[.,]-)?(\s?)(\p{Sc}|[円元원]|\p{L}+)(\s?\d)?/u;
const MULTIPLE = /^(?:[kKmMB]|bn|\s?(?:[mb]illion|Mio\.?|Mrd\.?))(?!\p{L})/u;
const CENTS = /[.,]\d\d$/;

/** The currency as the reader spells it, or "". A code that is also a word, such as TRY, needs cents beside it. */
export function currencyIn(word: string, digits: string): string {
  const currency = findCurrency(word.replace(/^dollars?$/i, "$"));
  if (!currency) return "";
  if (currency.form !== "word") return currency.sign;
  return currency.sign.length === 3 && CENTS.test(digits) ? "¤" : "";
}

export function numbersInProse(text: string, options: ReadingOptions, needsCurrency: boolean): string[] {
  const spellings: string[] = [];
  let takenTo = 0;
  for (const { 0: digits, index } of text.matchAll(options.locale?.groupsWithSpace ? LOCAL_DIGITS : DIGITS)) {
    const end = index + digits.length;
    let before = text.slice(Math.max(0, index - REACH), index);
    let after = text.slice(end, end + REACH);
    const leading = CURRENCY_BEFORE.exec(before);
    const prefix = leading && index - leading[0].length >= takenTo ? currencyIn(leading[1], digits) : "";
    if (leading && prefix) before = before.slice(0, leading.index);
    // The 2 of m2 is part of the unit.
    if (/\dc?m$/.test(before)) continue;

    const multiple = MULTIPLE.exec(after)?.[0] ?? "";
    const [written = "", space, word = "", next] = CURRENCY_AFTER.exec(after.slice(multiple.length)) ?? [];
    // Rule "currency between": in 2 $5 and Order 12 EUR 50, the currency belongs to the second number.
    const belongsToNext = space && next && (next.length === 1 || (word.length > 1 && !/\D/.test(digits)));
    const suffix = prefix || belongsToNext ? "" : currencyIn(word, digits);
    if (suffix) takenTo = end + multiple.length + written.length - (next?.length ?? 0);
    const isAmount = prefix !== "" || suffix !== "";
    if (needsCurrency && !isAmount) continue;

    const point = /(?:^|[\s(-])\.$/.test(before) && !/\D/.test(digits) ? "." : "";
    if (point) before = before.slice(0, -1);
    if (suffix) after = text.slice(takenTo, takenTo + REACH);
    const isNegative =
      MINUS.test(before) ||
      (prefix && leading?.[2] && !/ \($/.test(leading[0])) ||
      (CENTS.test(digits) && /^-(?:\s|$)/.test(after)) ||
      (isAmount && before === "(" && after === ")");
    const percent = !isAmount && /^\s?%/.test(after) ? "%" : "";
    const side = options.negative ? (/^ ?[CD]R\b/i.exec(after)?.[0].toUpperCase() ?? "") : "";
    const figure = `${isNegative ? "-" : ""}${point}${digits}${isAmount ? multiple : percent}`;

    // Digits that are no number are a list such as 1,2,3, or a version.
    const gap = leading && /\s/.test(leading[0]) ? " " : "";
    if (scanNumber(digits))
      spellings.push(`${prefix}${prefix.length > 1 ? " " : gap}${figure} ${suffix}${side}`.trim());
    else if (!needsCurrency) spellings.push(...digits.split(",").filter(scanNumber));
  }
  return spellings;
}
