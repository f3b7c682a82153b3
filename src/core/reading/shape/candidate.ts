import { mayBeSerial } from "../dates/serials";
import { areConsecutive, type Body, isYear, roughNumberIn } from "./body";
import { hasGapAbove, holdsValues, isLabel, type TopRow } from "./topRows";

/** A row that may be the header, with what stands above and below it. */
export interface Candidate {
  readonly row: TopRow;
  readonly above: readonly TopRow[];
  readonly body: Body;
  /** How many of its cells are labels over numbers, dates and the like. */
  readonly contrast: number;
}

export function looksLikeHeader(candidate: Candidate): boolean {
  const { row, body, contrast } = candidate;
  const used = [...row.cells.keys()].filter((column) => body.usualKind(column) !== null);
  const headed = used.filter((column) => row.kindAt(column) !== "blank");
  const isAlone = row.filled.length === 1 && row.cells.length > 1;
  if (2 * headed.length < used.length || (isAlone && (row.filled[0] === 0 || contrast === 0))) return false;
  return holdsHeadings(candidate);
}

/** Labels that are no values of their columns, perhaps followed by years or dates. */
export function holdsHeadings(candidate: Candidate): boolean {
  const { row, body, contrast } = candidate;
  const labels = row.filled.filter((column) => isLabel(row, column) || row.kindAt(column) === "placeholder");
  const values = row.filled.filter((column) => !labels.includes(column));
  if (labels.some((column) => row.kindAt(column) === "code" && body.usualKind(column) === "code") && contrast === 0)
    return false;
  if (values.length > 0) return values[0] > 0 && areHeadingValues(candidate, values);
  if (contrast > 0) return true;
  return labels.every((column) => row.kindAt(column) !== "placeholder" && !row.recursIn(body.rows, column));
}

function areHeadingValues({ row, above, body }: Candidate, columns: readonly number[]): boolean {
  const numbers = columns.map((column) => roughNumberIn(row.cells[column]));
  if (numbers.some(Number.isNaN)) return false;
  const isVouchedFor = row.commonHeadings > 0 && above.every((title) => title.commonHeadings === 0);
  const areTypedDates = columns.every((column) => row.kindAt(column) === "date");
  if (areTypedDates)
    return columns.every((column) => body.usualKind(column) !== "date" && !body.hasNumbersLike(numbers[0], [column]));

  const areYearsOrDates = columns.every((column) => isYear(row.cells[column])) || numbers.every(mayBeSerial);
  const rise = numbers.every((number, at) => at === 0 || number > numbers[at - 1]);
  const fall = numbers.every((number, at) => at === 0 || number < numbers[at - 1]);
  if (!areYearsOrDates)
    return areConsecutive(numbers) && rise && (isVouchedFor || (numbers[0] === 1 && numbers.length > 2));
  if (isVouchedFor) return rise || fall;
  return columns.length > 1 && (rise || fall) && !body.hasNumbersLike(numbers[0], columns);
}

/** The lower bar for a row that the user has named a column by: it must not be plainly one of the data rows. */
export function mayBeHeader(candidate: Candidate): boolean {
  const { row, above, body, contrast } = candidate;
  const [top] = above;
  const isSetOff = above.every((other) => other.filled.length < row.filled.length || hasGapAbove(row, other));
  if (isSetOff && top.commonHeadings < Math.max(2, top.filled.length))
    return !body.fits(row) || !holdsValues(row) || holdsHeadings(candidate);
  const outranksTop = contrast > body.contrastOf(top) || row.commonHeadings > top.commonHeadings || holdsValues(top);
  return holdsHeadings(candidate) && (outranksTop || (contrast > 0 && contrast === typedColumnsOf(row, body)));
}

export function typedColumnsOf(header: TopRow, body: Body): number {
  return header.filled.filter((column) => body.isTyped(column)).length;
}
