/** Finds the codes in running text, and the other digits that are no number. */

import { currencyIn } from "./amountsInProse";
import type { Mention, Prose } from "./prose";

const TOKEN = /[\p{LC}\d]+(?:(?:[-_/]|[.,](?=\d+(?![\d\p{Lu}])))[\p{LC}\d]+)*/gu;
/** Rule "number with unit": 30cm, 3rd, 2-year, 10x20, 80m2 and x3 are no codes. */
const QUANTITY = /^(?:[\d.,/-]*\d(?:\p{LC}*(?:[-/]\p{Ll}+)*|(?:x[\d.,]+)+[a-z]*|c?m[23])|x\d+)$/u;
const WORD_AND_NUMBER = /^(\p{LC}+)(\.?)-?\d[\d.,]*[kKMm]?$/u;

const TIME = /T?\d\d?(?:(?::\d\d){1,2}(?:\.\d{1,9})?(?:Z|\+\d\d:?\d\d)?| ?[ap]m\b)(?!\d)/gi;
const PHONE = /(?:\+\d{1,3}|\(\d{2,5}\)|0\d{1,4})(?:[-. /]?\(?\d{1,8}\)?){1,6}|\d{3}[-.]\d{2,3}[-.]\d{4}/g;
const FEWEST_PHONE_DIGITS = 9;
const ENDS_IN_CENTS = /^[^.]*\.\d\d$/;
const IP_ADDRESS = /\b[12]\d\d(?:\.(?:0|[1-9]\d{0,2})){3}\b/g;

/** Rule "time or phone": the digits of 10:30, +44 20 7946 0958 and 555-123-4567 are no numbers. */
export function dropTimes(prose: Prose): void {
  prose.take(TIME, (match, before) => (/[\p{LC}\d]$|\d[.,]$/u.test(before) ? null : match));
}

/** Network addresses go with them, as 192.168.100.200 could be read as thousands. */
export function dropPhones(prose: Prose): void {
  prose.take(IP_ADDRESS, (match) => match);
  prose.take(PHONE, (match, before) => {
    const isLong = match.replace(/\D/g, "").length >= FEWEST_PHONE_DIGITS;
    return isLong && !/\d[.,' ]?$/.test(before) && !ENDS_IN_CENTS.test(match) ? match : null;
  });
}

export function takeCodes(prose: Prose): Mention[] {
  return prose.take(TOKEN, (token) => {
    if (!/\d/.test(token) || QUANTITY.test(token)) return null;
    // No.5 is a number and EUR50 an amount.
    const [, word, dot] = WORD_AND_NUMBER.exec(token) ?? [];
    return dot || (word && currencyIn(word, "")) || !/\p{LC}/u.test(token) ? null : token;
  });
}
