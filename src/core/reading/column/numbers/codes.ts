import { textOf, valueOf } from "../../../cells/cell";
import { filterIndexes, type Task } from "../../../cells/task";
import { PHONE_HEADING, POSTCODE_HEADING } from "../../knowledge/headings";
import { isDigitCode } from "../../numbers/digitCodes";
import type { Column } from "../column";
import { weighNumbers } from "./readNumbers";

const LEAST_CODE = { postcode: 100, phone: 1_000_000 };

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
