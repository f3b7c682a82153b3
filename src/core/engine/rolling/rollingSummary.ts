import type { Cell } from "../../cells/cell";
import { withoutResidue } from "../../cells/precision";
import { mapIndexes, type Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import { weighComparableValues } from "../../reading/column/comparing/comparableValues";
import { refuseIfInDoubt } from "../../reading/column/doubt";
import { numberFault } from "../../reading/column/numbers/numberFault";
import { readNumbers } from "../../reading/column/numbers/readNumbers";
import { encodeKeys } from "../keys/keys";
import { joinRows, type SummaryOptions } from "../summaries/cellSummaries";
import { productOfTwo, TOO_FEW_FOR_STDEV } from "../summaries/numericSummaries";
import { fractionOf, type NumericHow, type Summary, takesNumbers } from "../summaries/summarizer";
import { extremeFold, foldWindows, spreadFold, sumFold, type SumState } from "./folds";
import { rollingDistinct, rollingModeRows } from "./rollingKeys";
import { rollingPercentile } from "./rollingPercentile";
import { type Sequence, windowStart } from "./sequence";
import { currencyClashesAlong, spoilWindows } from "./spoilers";

/** A summary of each window of `size` rows along a sequence. Only `join` costs more for a longer window. */
export function* rollingSummary(
  column: Column,
  how: Summary,
  sequence: Sequence,
  size: number,
  options: SummaryOptions,
): Task<Cell[]> {
  if (takesNumbers(how)) return yield* rollingOfNumbers(column, how, sequence, size);
  const { rows } = sequence;
  const eachWindow = (figure: (start: number, place: number) => Cell) =>
    mapIndexes(rows.length, (place) => figure(windowStart(sequence, place, size), place));
  switch (how) {
    case "count":
      return yield* eachWindow((start, place) => place - start + 1);
    case "first":
      return yield* eachWindow((start) => column.at(rows[start]));
    case "last":
      return yield* eachWindow((_, place) => column.at(rows[place]));
    case "join":
      return yield* eachWindow((start, place) => joinRows(rows.subarray(start, place + 1), column, options));
    case "distinct":
      return yield* rollingDistinct(yield* encodeKeys([column], options), sequence, size);
    case "mode":
      return (yield* rollingModeRows(yield* encodeKeys([column], options), sequence, size)).map((row) =>
        column.at(row),
      );
  }
}

function* rollingOfNumbers(column: Column, how: NumericHow, sequence: Sequence, size: number): Task<Cell[]> {
  const isExtreme = how === "min" || how === "max";
  const measures = yield* weighComparableValues(column);
  const areDates = isExtreme && measures.areDates;
  if (areDates) refuseIfInDoubt(measures.doubt);
  const numbers = areDates ? measures.values : (yield* readNumbers(column)).numbers;
  const figures = isExtreme
    ? yield* foldWindows(sequence, size, extremeFold(numbers, how), (row) => (areDates ? column.at(row) : numbers[row]))
    : yield* figuresOf(numbers, how, sequence, size);

  if (!isExtreme) yield* spoilWindows(figures, sequence, size, yield* currencyClashesAlong(column, sequence));
  const faultAt = (row: number) => (areDates ? measures.faultAt(row) : numberFault(column, row));
  yield* spoilWindows(figures, sequence, size, (place) => {
    const row = sequence.rows[place];
    return Number.isNaN(numbers[row]) ? { since: place, fault: faultAt(row) } : null;
  });
  return figures;
}

function figuresOf(
  numbers: Float64Array,
  how: Exclude<NumericHow, "min" | "max">,
  sequence: Sequence,
  size: number,
): Task<Cell[]> {
  const totalIn = ({ sum, dropped, fractions }: SumState) => withoutResidue(sum + dropped, fractions);
  switch (how) {
    case "sum":
      return foldWindows(sequence, size, sumFold(numbers), totalIn);
    case "average":
      return foldWindows(sequence, size, sumFold(numbers), (state) => withoutResidue(totalIn(state) / state.count));
    case "product":
      return foldWindows(sequence, size, { of: (row) => numbers[row], merge: productOfTwo }, (product) => product);
    case "stdev":
      return foldWindows(sequence, size, spreadFold(numbers), ({ count, squares }) =>
        count < 2 ? TOO_FEW_FOR_STDEV : withoutResidue(Math.sqrt(squares / (count - 1))),
      );
    default:
      return rollingPercentile(numbers, fractionOf(how), sequence, size);
  }
}
