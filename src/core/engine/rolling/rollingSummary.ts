import { type Cell, isError } from "../../cells/cell";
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
import { extremeFold, foldWindows, spreadFold, sumFold, totalIn } from "./folds";
import { rollingDistinct, rollingModeRows } from "./rollingKeys";
import { rollingPercentile } from "./rollingPercentile";
import type { Windows } from "./sequence";
import { currencyClashesAlong, spoilWindows } from "./spoilers";

/** A summary of each window along a sequence. Only `join` costs more for a longer window. */
export function* rollingSummary(column: Column, how: Summary, windows: Windows, options: SummaryOptions): Task<Cell[]> {
  if (takesNumbers(how)) return yield* rollingOfNumbers(column, how, windows);
  const { rows } = windows;
  const eachWindow = (figure: (start: number, place: number) => Cell) =>
    mapIndexes(rows.length, (place) => figure(windows.starts[place], place));
  switch (how) {
    case "count":
      return yield* eachWindow((start, place) => place - start + 1);
    case "first":
      return yield* eachWindow((start) => column.at(rows[start]));
    case "last":
      return yield* eachWindow((_, place) => column.at(rows[place]));
    case "join":
      return yield* rollingJoin(column, windows, options);
    case "distinct":
      return yield* rollingDistinct(yield* encodeKeys([column], options), windows);
    case "mode":
      return (yield* rollingModeRows(yield* encodeKeys([column], options), windows)).map((row) => column.at(row));
  }
}

function rollingJoin(column: Column, { rows, starts }: Windows, options: SummaryOptions): Task<Cell[]> {
  let joined: Cell = "";
  return mapIndexes(rows.length, (place) => {
    // A window that failed fails again while it only grows, so a cumulative join stops working at a cell's limit.
    if (isError(joined) && starts[place] === starts[place - 1]) return joined;
    joined = joinRows(rows.subarray(starts[place], place + 1), column, options);
    return joined;
  });
}

function* rollingOfNumbers(column: Column, how: NumericHow, windows: Windows): Task<Cell[]> {
  const isExtreme = how === "min" || how === "max";
  const measures = yield* weighComparableValues(column);
  const areDates = isExtreme && measures.areDates;
  if (areDates) refuseIfInDoubt(measures.doubt);
  const numbers = areDates ? measures.values : (yield* readNumbers(column)).numbers;
  const figures = isExtreme
    ? yield* foldWindows(windows, extremeFold(numbers, how), (row) => (areDates ? column.at(row) : numbers[row]))
    : yield* figuresOf(numbers, how, windows);

  if (!isExtreme) yield* spoilWindows(figures, windows, yield* currencyClashesAlong(column, windows));
  const faultAt = (row: number) => (areDates ? measures.faultAt(row) : numberFault(column, row));
  yield* spoilWindows(figures, windows, (place) => {
    const row = windows.rows[place];
    return Number.isNaN(numbers[row]) ? { since: place, fault: faultAt(row) } : null;
  });
  return figures;
}

function figuresOf(numbers: Float64Array, how: Exclude<NumericHow, "min" | "max">, windows: Windows): Task<Cell[]> {
  switch (how) {
    case "sum":
      return foldWindows(windows, sumFold(numbers), totalIn);
    case "average":
      return foldWindows(windows, sumFold(numbers), (state) => withoutResidue(totalIn(state) / state.count));
    case "product":
      return foldWindows(windows, { of: (row) => numbers[row], merge: productOfTwo }, (product) => product);
    case "stdev":
      return foldWindows(windows, spreadFold(numbers), ({ count, squares }) =>
        count < 2 ? TOO_FEW_FOR_STDEV : withoutResidue(Math.sqrt(squares / (count - 1))),
      );
    default:
      return rollingPercentile(numbers, fractionOf(how), windows);
  }
}
