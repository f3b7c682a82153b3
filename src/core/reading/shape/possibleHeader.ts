/** Judges whether a row looks like a header, going by its own cells and the data below it. */

import { anyHolds, type Rule } from "../../cells/rule";
import { mayBeSerial } from "../dates/serials";
import { areConsecutive, type DataBelow, isYear, roughNumberIn } from "./dataBelow";
import { isLabel, type TopRow } from "./topRows";

/** A row that may be the header, with what stands above and below it. */
export interface PossibleHeader {
  readonly row: TopRow;
  readonly above: readonly TopRow[];
  readonly below: DataBelow;
  /** How many of its cells are labels over numbers, dates and the like. */
  readonly labelsOverValues: number;
}

interface Headings extends PossibleHeader {
  /** The columns in which the row has a value instead of a label, and those values as numbers. */
  readonly valueColumns: readonly number[];
  readonly numbers: readonly number[];
}

/** 1 and 2 side by side are often data; 1, 2 and 3 seldom are. */
const LEAST_NUMBERED = 3;

const HEADINGS: readonly Rule<Headings>[] = [
  {
    rule: "row of labels",
    looksFor: ({ valueColumns }) => valueColumns.length === 0,
    vetoes: [hasCodeAmongCodes, hasLabelThatIsData],
  },
  { rule: "numbered headings", looksFor: namesPeriodsOrCounts, vetoes: [hasCodeAmongCodes] },
];

/** Whether a row holds headings, and enough of them for the columns below. */
export function looksLikeHeader(header: PossibleHeader): boolean {
  const { row, below, labelsOverValues } = header;
  const used = [...row.cells.keys()].filter((column) => below.usualKind(column) !== null);
  const headed = used.filter((column) => row.kindAt(column) !== "blank");
  const isAlone = row.filled.length === 1 && row.cells.length > 1;
  const mayBeTitle = isAlone && (row.filled[0] === 0 || labelsOverValues === 0);
  return 2 * headed.length >= used.length && !mayBeTitle && holdsHeadings(header);
}

/** Labels that are no values of their columns, perhaps followed by years, dates or 1, 2, 3. */
export function holdsHeadings({ row, above, below, labelsOverValues }: PossibleHeader): boolean {
  const valueColumns = row.filled.filter((column) => !isLabel(row, column) && row.kindAt(column) !== "placeholder");
  const numbers = valueColumns.map((column) => roughNumberIn(row.cells[column]));
  return anyHolds(HEADINGS, { row, above, below, labelsOverValues, valueColumns, numbers });
}

/** Whether it has a label over every column of numbers, dates and the like that it fills. */
export function labelsAllValues({ row, below, labelsOverValues }: PossibleHeader): boolean {
  return labelsOverValues > 0 && labelsOverValues === row.filled.filter((column) => below.isTyped(column)).length;
}

function hasCodeAmongCodes({ row, below, labelsOverValues }: Headings): boolean {
  const isCodeAmongCodes = (column: number) => row.kindAt(column) === "code" && below.usualKind(column) === "code";
  return labelsOverValues === 0 && row.filled.some(isCodeAmongCodes);
}

function hasLabelThatIsData({ row, below, labelsOverValues }: Headings): boolean {
  const isData = (column: number) => row.kindAt(column) === "placeholder" || row.recursIn(below.rows, column);
  return labelsOverValues === 0 && row.filled.some(isData);
}

/** Whether the values after the first column are dates, years or a count, as the headings of a cross table are. */
function namesPeriodsOrCounts(headings: Headings): boolean {
  const { row, valueColumns, numbers } = headings;
  if (valueColumns.length === 0 || valueColumns[0] === 0 || numbers.some(Number.isNaN)) return false;
  if (valueColumns.every((column) => row.kindAt(column) === "date")) return areDatesOverOtherValues(headings);
  const arePeriods = valueColumns.every((column) => isYear(row.cells[column])) || numbers.every(mayBeSerial);
  return arePeriods ? arePeriodsInOrder(headings) : countUp(headings);
}

function areDatesOverOtherValues({ below, valueColumns, numbers }: Headings): boolean {
  return valueColumns.every(
    (column) => below.usualKind(column) !== "date" && !below.hasNumbersLike(numbers[0], [column]),
  );
}

function arePeriodsInOrder(headings: Headings): boolean {
  const { below, valueColumns, numbers } = headings;
  const rise = numbers.every((number, at) => at === 0 || number > numbers[at - 1]);
  const fall = numbers.every((number, at) => at === 0 || number < numbers[at - 1]);
  if (!rise && !fall) return false;
  return hasFirstCommonHeading(headings) || (numbers.length > 1 && !below.hasNumbersLike(numbers[0], valueColumns));
}

function countUp(headings: Headings): boolean {
  const { numbers } = headings;
  if (!areConsecutive(numbers) || numbers[1] < numbers[0]) return false;
  return hasFirstCommonHeading(headings) || (numbers[0] === 1 && numbers.length >= LEAST_NUMBERED);
}

function hasFirstCommonHeading({ row, above }: Headings): boolean {
  return row.commonHeadings > 0 && above.every((title) => title.commonHeadings === 0);
}
