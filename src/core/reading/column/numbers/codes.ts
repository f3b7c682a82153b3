/** Decides whether a column of digits holds codes, such as postcodes and phone numbers. */

import { textOf, valueOf } from "../../../cells/cell";
import { filterIndexes, type Task } from "../../../cells/task";
import { PHONE_HEADING, POSTCODE_HEADING } from "../../knowledge/headings";
import { isDigitCode } from "../../numbers/digitCodes";
import type { Column } from "../column";
import { cellCountOf } from "./numberScan";
import { weighNumbers } from "./readNumbers";

/** Under Phone or Mobile, a shorter number is a bill or a count of visits. */
const LEAST_CODE = { postcode: 100, phone: 1_000_000 };
/** A column of codes may hold a stray fraction or price, but fewer than one in this many cells. */
const CELLS_PER_STRAY = 5;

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

/** Rule "digit codes": whole numbers are codes if some are spelled as codes, or if their heading says so. */
export function* holdsCodes(column: Column): Task<boolean> {
  const codes = (yield* column.remember(findDigitCodes)).length;
  const heading = textOf(column.heading);
  const isPostcodes = POSTCODE_HEADING.test(heading);
  if (codes === 0 && !isPostcodes && !PHONE_HEADING.test(heading)) return false;

  const { numbers, amounts } = yield* weighNumbers(column);
  const read = numbers.filter((number) => !Number.isNaN(number));
  const priced = cellCountOf(amounts.filter(({ meaning }) => meaning.currency));
  const least = codes > 0 ? 0 : LEAST_CODE[isPostcodes ? "postcode" : "phone"];
  const others = read.filter((number) => !Number.isInteger(number) || number < least).length + priced;
  return CELLS_PER_STRAY * others < read.length;
}
