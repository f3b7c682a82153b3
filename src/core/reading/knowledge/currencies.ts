/** The signs, codes and names of currencies, and the habits of those who write them. */

import { WordStarts } from "../../cells/wordStarts";
import table from "./currencySigns.json";
import { bareSign, currencySignsOf } from "./fromIntl";
import type { Locale } from "./locale";
import { wordsOf } from "./words";

export interface Currency {
  readonly sign: string;
  /** The codes that the sign can stand for. */
  readonly codes: readonly string[];
  /** A `symbol` is only ever money; a `name` is letters that nearly always are; a `word` often means something else. */
  readonly form: "symbol" | "name" | "word";
}

/** Signs in everyday use, whether or not `Intl` writes them. */
const EVERYDAY: Record<string, string> = {
  Fr: "CHF XAF XOF XPF",
  fr: "CHF XAF XOF XPF",
  SFr: "CHF",
  kr: "DKK ISK NOK SEK",
  Kr: "DKK ISK NOK SEK",
  KR: "DKK ISK NOK SEK",
  Kč: "CZK",
  Kc: "CZK",
  Ft: "HUF",
  zł: "PLN",
  Zł: "PLN",
  ZŁ: "PLN",
  zl: "PLN",
  lei: "RON MDL",
  Lei: "RON MDL",
  LEI: "RON MDL",
  Rs: "INR LKR MUR NPR PKR SCR",
  Rp: "IDR",
  TL: "TRY",
  RMB: "CNY",
  Ksh: "KES",
  KSh: "KES",
  NIS: "ILS",
  euro: "EUR",
  euros: "EUR",
  Euro: "EUR",
  EURO: "EUR",
  руб: "RUB BYN",
  р: "RUB BYN",
  грн: "UAH",
  тг: "KZT",
  дин: "RSD",
  円: "JPY",
  元: "CNY TWD",
  원: "KRW",
  บาท: "THB",
  đ: "VND",
  "₨": "INR",
};

/** Codes that are also words or common abbreviations. */
const WORDS = new Set(
  wordsOf(`ADP ALL AMD ARM ATS BAD BAM BAN BEL BOB BOP BRO BSD CHE CLE COP COU CSD CUP CVE DEM DOP ECS ERN ESP GEL GIP
    LTL MAD MCF MOP MRO MTP PEI PEN PES PHP SCR SDD SIT SLE SOS SSP STD SUR TMT TOP TRY USN USS XXX`),
);

/** These are read in any letter case. */
const MAJOR = new Set(wordsOf("USD EUR GBP CHF JPY CAD AUD CNY INR SEK NOK DKK PLN US$ CA$ AU$ NZ$ HK$ R$"));

/** Written before the number by countries that use a decimal comma. */
const BEFORE_A_COMMA = new Set(
  wordsOf("R$ BRL Rp IDR kr Kr DKK NOK SEK ISK ₺ TL TRY Gs ₲ PYG ₫ VND ARS CLP COP UYU Bs"),
);
/** Written after the number by countries that use a decimal point. */
const AFTER_A_POINT = new Set(wordsOf("JPY CNY TWD KRW THB ILS KWD BHD OMR JOD IQD LYD"));

const CODES = wordsOf(table.codes);
const CURRENCIES = new Map<string, Currency>();
for (const code of CODES) CURRENCIES.set(code, { sign: code, codes: [code], form: WORDS.has(code) ? "word" : "name" });
for (const [sign, codes] of [...Object.entries(table.signs), ...Object.entries(EVERYDAY)]) {
  const known = CURRENCIES.get(sign);
  const form = CODES.includes(sign) && known ? known.form : formOf(sign);
  CURRENCIES.set(sign, { sign, codes: [...(known?.codes ?? []), ...wordsOf(codes)], form });
}

/** The letters with which an amount may start: those of a currency, or of a credit or debit. */
export const AMOUNT_STARTS = new WordStarts([...CURRENCIES.keys(), "cr", "dr", "db"], true);

function formOf(sign: string): Currency["form"] {
  if (/[\p{Sc}\p{sc=Han}\p{sc=Hangul}]/u.test(sign)) return "symbol";
  return sign in EVERYDAY || /^[^\p{sc=Latin}]{2}/u.test(sign) ? "name" : "word";
}

export function findCurrency(written: string): Currency | null {
  const sign = bareSign(written);
  const known = CURRENCIES.get(MAJOR.has(sign.toUpperCase()) ? sign.toUpperCase() : sign);
  if (known) return known;
  return /^\p{Sc}$/u.test(sign) ? { sign, codes: [sign], form: "symbol" } : null;
}

/** What two signs can both stand for, under the name of the first; null if they differ. */
export function agreedCurrency(first: Currency, second: Currency): Currency | null {
  if (first === second) return first;
  const codes = first.codes.filter((code) => second.codes.includes(code));
  if (codes.length === first.codes.length) return first;
  return codes.length > 0 ? { ...second, codes } : null;
}

export function goesWithDecimalComma(currency: Currency, place: "before" | "spaced before" | "after"): boolean {
  if (place === "after") return !currency.codes.every((code) => AFTER_A_POINT.has(code));
  return BEFORE_A_COMMA.has(currency.sign) || (place === "spaced before" && currency.codes[0] === "EUR");
}

const localSigns = new Map<Locale, ReadonlySet<string>>();

/** Whether a locale has this sign of its own, as Moldova has L. */
export function isLocalSign({ sign }: Currency, locale: Locale): boolean {
  if (CODES.includes(sign)) return false;
  const signs = localSigns.get(locale) ?? new Set(currencySignsOf(locale.tag, CODES, "symbol"));
  localSigns.set(locale, signs);
  return signs.has(sign);
}
