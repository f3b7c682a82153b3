/** Reads one text as a number. Wherever there is a column, `readNumbers` weighs all of it instead. */

import { type Layout, Layouts, plainPattern } from "../../cells/layouts";
import { AMOUNT_STARTS, type Currency, findCurrency } from "../knowledge/currencies";
import type { DecimalMark } from "../knowledge/locale";
import { type AmountLayout, interpretAmount } from "./amountLayout";
import { type DurationLayout, interpretDuration } from "./durationLayout";

export type NumberLayout = Layout<AmountLayout | DurationLayout>;

const MOST_OTHER_CHARACTERS = 40;
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const LAYOUTS = new Layouts((pattern) => interpretDuration(pattern) ?? interpretAmount(pattern), MOST_OTHER_CHARACTERS);
const ACCOUNTING_ZERO = /^([^\d-]{1,8}?) ?-{1,2}$|^-{1,2} ?([^\d-]{1,8})$/;

/** Reads the commonest spellings, such as -12 and 3.25, and gives NaN for all others, the ambiguous 1.200 included. */
export function simpleNumber(text: string): number {
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  if (text.length === start || text.length > EXACT_DIGITS) return NaN;
  let digits = 0;
  let scale = 0;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (digit === -2 && scale === 0 && at > start) {
      scale = 1;
    } else {
      return NaN;
    }
  }
  if (scale === 1 || scale === 1000) return NaN;
  return (start === 1 ? 0 - digits : digits) / (scale || 1);
}

/** False for nearly every text that starts with a word. */
export function mayBeAmount(text: string): boolean {
  return AMOUNT_STARTS.mayStart(text);
}

/** The layout of a text that is an amount or a duration, else null. */
export function numberLayoutOf(text: string): NumberLayout | null {
  const layout = mayBeAmount(text) ? LAYOUTS.of(text) : null;
  return layout?.meaning ? layout : null;
}

export function isDuration(meaning: AmountLayout | DurationLayout): meaning is DurationLayout {
  return "hasSeconds" in meaning;
}

/** What a text of this layout is worth under a decimal mark; NaN where it cannot be read that way. */
export function amountIn(text: string, layout: NumberLayout, amount: AmountLayout, mark: DecimalMark): number {
  const places = amount.decimals[mark] + (amount.isPercent ? 2 : 0) - amount.power;
  if (amount.exponentSign === 0 && amount.power === 0 && amount.digitCount <= EXACT_DIGITS) {
    return (amount.sign * layout.numberIn(text, 0, amount.runs)) / POWERS_OF_TEN[places] + 0;
  }
  const exponent = amount.exponentSign === 0 ? 0 : amount.exponentSign * layout.numberIn(text, amount.runs);
  const number = amount.sign * Number(`${layout.digitsIn(text, amount.runs)}e${exponent - places}`);
  return Number.isFinite(number) ? number + 0 : NaN;
}

/** The currency of `$ -`, which accountants write for 0; null for any other text. */
export function accountingZeroIn(text: string): Currency | null {
  const last = text.charCodeAt(text.length - 1);
  if (text.length > MOST_OTHER_CHARACTERS || (last >= 48 && last <= 57) || !mayBeAmount(text)) return null;
  if (!/[-\u2010-\u2015\u2212]/.test(text)) return null;
  const parts = ACCOUNTING_ZERO.exec(plainPattern(text));
  const currency = parts && findCurrency(parts[1] ?? parts[2]);
  return currency && currency.form !== "word" ? currency : null;
}

/** What a text is worth under each decimal mark, or null if it is no amount or could be a code. */
export function scanNumber(text: string): Readonly<Record<DecimalMark, number>> | null {
  const layout = numberLayoutOf(text);
  const amount = layout?.meaning;
  if (!amount || isDuration(amount) || amount.trust === "possible" || amount.side) return null;
  const [point, comma] = [amountIn(text, layout, amount, "point"), amountIn(text, layout, amount, "comma")];
  return Number.isNaN(point) && Number.isNaN(comma) ? null : { point, comma };
}
