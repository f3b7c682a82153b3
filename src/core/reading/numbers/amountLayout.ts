/** Works out how the amounts of one layout are read: their sign, marks and currency. */

import { plainPattern } from "../../cells/layouts";
import { type Currency, findCurrency, goesWithDecimalComma } from "../knowledge/currencies";
import type { DecimalMark } from "../knowledge/locale";
import { type Spelling, spellingOf } from "./amountSpelling";
import { multipleIn } from "./multiples";

/** How the amounts of one layout are read. */
export interface AmountLayout extends Spelling {
  readonly sign: 1 | -1;
  /** How many digits follow the decimal mark, if that is the point or the comma; NaN where it cannot be. */
  readonly decimals: Readonly<Record<DecimalMark, number>>;
  /** The mark before the dash of "120,-", which people use more loosely than a real decimal mark. */
  readonly hint?: DecimalMark;
  readonly digitCount: number;
  /** The runs of digits before any exponent. */
  readonly runs: number;
  readonly exponentSign: 0 | 1 | -1;
  /** The power of ten of a multiple, such as the M of $1.2M. */
  readonly power: number;
  /** How 950K is read where its column shows the letter to be a multiple. */
  readonly asMultiple?: AmountLayout;
  readonly isPercent: boolean;
  readonly currency?: Currency;
  /** The currency and its place are those of countries that write a decimal comma. */
  readonly suggestsComma: boolean;
  /** An amount that is only `likely` or `possible` could be a code; the rest of its column decides. */
  readonly trust: "sure" | "likely" | "possible";
  readonly side?: "cr" | "dr";
}

const LEDGER_SIDE = /^(CR|DR|DB|Cr|Dr)\.? (?=[^a-z]*$)|([\d ).])(CR|DR|DB|[Cc]r|[Dd]r)\.?$/;
const NO_CENTS = /(\d)([.,:/])-{1,2}(?![\d-])/;
/** A mark straight after a letter ends an abbreviation, as in Fr.50, and is no decimal mark. */
const PARTS = /^(\D*\p{L}[.,]|\D*?)([.,]?\d(?:[\d.,' ]*\d)?[.,]?)(?:[eE]([-+]?)\d+)?(\D*)$/u;
const DIGITS: Record<DecimalMark, RegExp> = {
  point: /^(?:\d*|9\d{0,2}([,' ])\d{3}(?:\1\d{3})*|9\d?(?:,\d\d)+,\d{3})(?:\.(?<decimals>\d*))?$/,
  comma: /^(?:\d*|9\d{0,2}([.' ])\d{3}(?:\1\d{3})*)(?:,(?<decimals>\d+)|\.)?$/,
};
const MARKS: Partial<Record<string, DecimalMark>> = { ".": "point", ",": "comma" };
const ADORNMENT = /^([-+(]*)([^-+()#]*)([-+(]*)#([-)]*)([^-+()#]*)([-)]*)$/;
/** What may stand around the digits, here `#`, once a currency or per cent sign is taken out. */
const SIGNS = new Map<string, 1 | -1>([
  ["#", 1],
  ["+#", 1],
  ["-#", -1],
  ["#-", -1],
  ["(#)", -1],
]);

/** Rule "currency multiple": beside a currency, K, M and B multiply. Without one, the column decides. */
export function interpretAmount(pattern: string): AmountLayout | null {
  const plain = interpretPlainAmount(pattern);
  const multiple = multipleIn(plainPattern(pattern));
  const rest = multiple && interpretPlainAmount(multiple.rest);
  if (!rest || rest.isPercent || rest.exponentSign !== 0) return plain;
  const multiplied = { ...rest, power: multiple.power, slip: undefined };
  if (rest.currency) return plain ?? (rest.currency.form === "word" ? null : multiplied);
  if (multiple.needsCurrency) return plain;
  return { ...(plain ?? multiplied), trust: "possible", asMultiple: multiplied };
}

function interpretPlainAmount(pattern: string): AmountLayout | null {
  let text = plainPattern(pattern).replaceAll("٪", "%").replace(/[٬،]/g, "'").replaceAll("٫", ".");
  const side = LEDGER_SIDE.exec(text);
  if (side) text = text.replace(LEDGER_SIDE, "$2").trim();
  const noCents = NO_CENTS.exec(text);
  if (noCents) text = text.replace(NO_CENTS, "$1");

  const parts = PARTS.exec(text);
  if (!parts) return null;
  const [, before, digits, exponent, after] = parts;
  const adornment = ADORNMENT.exec(`${before}#${after}`.replaceAll(" ", ""));
  if (!adornment || before.includes("#") || after.includes("#")) return null;
  const [, outerOpening, prefix, opening, closing, suffix, outerClosing] = adornment;
  const sign = SIGNS.get(`${outerOpening}${opening}#${closing}${outerClosing}`);
  const unit = prefix + suffix;
  const currency = unit === "" || unit === "%" ? undefined : findCurrency(unit);
  if (!sign || currency === null || (prefix !== "" && suffix !== "") || (side && sign < 0)) return null;

  const decimals = noCents
    ? wholeAmountIn(digits)
    : { point: decimalsIn(digits, "point"), comma: decimalsIn(digits, "comma") };
  // Arabic has a decimal mark of its own, which can be nothing else.
  if (pattern.includes("٫")) decimals.comma = decimals.point;
  if (Number.isNaN(decimals.point) && Number.isNaN(decimals.comma)) return null;

  const isSpaced = prefix === "" ? after.includes(" ") : /[ .]$/.test(before.replace(/[-+(]$/, ""));
  const place = prefix === "" ? "after" : isSpaced ? "spaced before" : "before";
  return {
    ...spellingOf({ pattern, before, digits, after, decimals, currency }),
    sign,
    power: 0,
    decimals,
    hint: noCents ? MARKS[noCents[2]] : undefined,
    digitCount: digits.replace(/\D/g, "").length,
    runs: digits.match(/\d+/g)?.length ?? 0,
    exponentSign: exponent === undefined ? 0 : exponent === "-" ? -1 : 1,
    isPercent: unit === "%",
    currency,
    suggestsComma: currency !== undefined && goesWithDecimalComma(currency, place),
    trust: currency ? trustIn(currency, place, looksLikeMoney(digits) || noCents !== null) : "sure",
    side: side ? sideNamed(side[1] ?? side[3]) : undefined,
  };
}

function sideNamed(letters: string): "cr" | "dr" {
  return letters.toLowerCase() === "cr" ? "cr" : "dr";
}

function decimalsIn(digits: string, mark: DecimalMark): number {
  const match = DIGITS[mark].exec(digits);
  return match ? (match.groups?.decimals?.length ?? 0) : NaN;
}

/** Before a dash for "no cents", any mark can only group thousands. */
function wholeAmountIn(digits: string): Record<DecimalMark, number> {
  const isWhole = decimalsIn(digits, "point") === 0 || decimalsIn(digits, "comma") === 0;
  return isWhole ? { point: 0, comma: 0 } : { point: NaN, comma: NaN };
}

/** With cents or thousands, as codes and labels seldom have. */
function looksLikeMoney(digits: string): boolean {
  return /[.,]\d\d$|[.,' ]\d{3}(?!\d)/.test(digits);
}

function trustIn({ sign, form }: Currency, place: string, hasMarks: boolean): AmountLayout["trust"] {
  if (form === "symbol") return "sure";
  if (form === "name" && place === "after") return "sure";
  if (form === "name") return hasMarks || place === "spaced before" ? "likely" : "possible";
  // After a number, a letter or two is more often a unit: 1.50 L, 2.25 M.
  const mayBeUnit = place === "after" && sign.length <= 2;
  return hasMarks && !mayBeUnit ? "likely" : "possible";
}
