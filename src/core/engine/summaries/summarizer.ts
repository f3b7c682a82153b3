import type { Cell } from "../../cells/cell";
import type { Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import { findDatesToOrder } from "../../reading/column/dates/readDates";
import { numberFault } from "../../reading/column/numbers/numberFault";
import { readNumbers, spoilingRows } from "../../reading/column/numbers/readNumbers";
import type { ValueUse } from "../../reading/table/read";
import type { Groups } from "../keys/groups";
import { CELL_SUMMARIES, type SummaryOptions } from "./cellSummaries";
import { extremeDates } from "./extremeDates";
import { NUMERIC_SUMMARIES, percentileSummary } from "./numericSummaries";
import { spoil, spoilMixedCurrencies } from "./spoil";

type Percentile = `p${number}`;
export type NumericHow = keyof typeof NUMERIC_SUMMARIES | Percentile;
export type Summary = NumericHow | keyof typeof CELL_SUMMARIES;
/** All but the percentiles. */
export const SUMMARIES = Object.keys({ ...NUMERIC_SUMMARIES, ...CELL_SUMMARIES }) as Exclude<Summary, Percentile>[];

export function isPercentile(word: string): word is Percentile {
  return /^p(?:100|\d\d?(?:\.\d+)?)$/.test(word);
}

export function fractionOf(how: Percentile | "median"): number {
  return how === "median" ? 0.5 : Number(`${how.slice(1)}e-2`);
}

export function summaryTitle(how: Summary): string {
  return how[0].toUpperCase() + how.slice(1);
}

export function takesNumbers(how: Summary): how is NumericHow {
  return !(how in CELL_SUMMARIES);
}

export function valueUseOf(hows: readonly Summary[]): ValueUse {
  return hows.some(takesNumbers) ? "numbers" : "anything";
}

/** A figure for each group of a column's rows. */
export function* summarize(column: Column, how: Summary, groups: Groups, options: SummaryOptions): Task<Cell[]> {
  if (!takesNumbers(how)) return yield* CELL_SUMMARIES[how](column, groups, options);
  const isExtreme = how === "min" || how === "max";
  const dates = isExtreme ? yield* findDatesToOrder(column) : null;
  if (isExtreme && dates) return yield* extremeDates(column, dates, how, groups);

  const read = yield* readNumbers(column);
  const figures = yield* (isPercentile(how) ? percentileSummary(fractionOf(how)) : NUMERIC_SUMMARIES[how])(
    read.numbers,
    groups,
  );
  if (!isExtreme) yield* spoilMixedCurrencies(figures, [column], groups);
  yield* spoil(figures, spoilingRows(read, options), groups, (row) => numberFault(column, row));
  return figures;
}
