import { textOf, valueOf } from "../../cells/cell";
import { tidySpaces } from "../../cells/normalize";
import { filterIndexes, type Task } from "../../cells/task";
import type { Column } from "../column";
import { PHONE_HEADING, POSTCODE_HEADING } from "../knowledge/labels";
import { weighNumbers } from "./readNumbers";

/** Digits that name something instead of counting it. */

const LEADING_ZERO = /^0\d{2,}$/;
const LEAST_CODE = { postcode: 100, phone: 1_000_000 };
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

/** The rows that are read as numbers but are spelled as codes. */
export function* findDigitCodes(column: Column): Task<number[]> {
  const { numbers, amounts } = yield* weighNumbers(column);
  const isAdorned = new Uint8Array(column.length);
  for (const { meaning, rows } of amounts) {
    if (meaning.currency || meaning.runs > 1) for (const row of rows) isAdorned[row] = 1;
  }
  return yield* filterIndexes(column.length, (row) => {
    const value = isAdorned[row] || Number.isNaN(numbers[row]) ? null : valueOf(column.at(row));
    return typeof value === "string" && isDigitCode(value);
  });
}

/** Whether a column of numbers is really of codes: whole numbers of which some are codes, or under such a heading. */
export function* holdsCodes(column: Column): Task<boolean> {
  const codes = (yield* column.remember(findDigitCodes)).length;
  const heading = textOf(column.heading);
  const isPostcodes = POSTCODE_HEADING.test(heading);
  if (codes === 0 && !isPostcodes && !PHONE_HEADING.test(heading)) return false;

  const { numbers, amounts } = yield* weighNumbers(column);
  const read = numbers.filter((number) => !Number.isNaN(number));
  const priced = amounts.reduce((count, { meaning, rows }) => count + (meaning.currency ? rows.length : 0), 0);
  // Under Phone or Mobile, a short number is a bill or a count of visits.
  const least = codes > 0 ? 0 : LEAST_CODE[isPostcodes ? "postcode" : "phone"];
  const others = read.filter((number) => !Number.isInteger(number) || number < least).length + priced;
  return 5 * others < read.length;
}
