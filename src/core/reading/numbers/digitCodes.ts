/** Tells the runs of digits that would lose something as numbers. */

import { tidySpaces } from "../../cells/normalize";

const LEADING_ZERO = /^0\d{2,}$/;
const PHONE_NUMBER = /^\+\d{9,}$/;

/** "41E2" can be added up, but among mixed values it is far more often a product code. */
export function isExponentCode(text: string): boolean {
  return /^\s*\d+e\d+\s*$/i.test(text);
}

/** The exact value of a whole number that has more digits than a cell can hold. */
export function longInteger(text: string): bigint | null {
  if (text.length <= 15) return null;
  const digits = tidySpaces(text);
  return /^[-+]?0*[1-9]\d{15,}$/.test(digits) ? BigInt(digits) : null;
}

/** Whether a long whole number has digits other than 0 after its 15th. */
export function wouldLoseDigits(text: string): boolean {
  const integer = longInteger(text);
  return integer !== null && /^-?\d{15}0*[1-9]/.test(String(integer));
}

/** Whether making this text a number would lose something: a leading zero, a plus, a letter or a digit. */
export function isDigitCode(text: string): boolean {
  const digits = text.trim();
  const first = digits.charCodeAt(0);
  if (first === 48 && LEADING_ZERO.test(digits)) return true;
  if (first === 43 && PHONE_NUMBER.test(digits)) return true;
  return isExponentCode(digits) || longInteger(digits) !== null;
}
