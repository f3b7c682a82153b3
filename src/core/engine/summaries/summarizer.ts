import type { Cell } from "../../cells/cell";
import type { Task } from "../../cells/task";
import type { Column } from "../../reading/column";
import { findDates } from "../../reading/dates/readDates";
import { numberFault } from "../../reading/numbers/numberFault";
import { readNumbers, spoilingRows } from "../../reading/numbers/readNumbers";
import type { ValueUse } from "../../reading/table/read";
import type { Groups } from "../keys/groups";
import { CELL_SUMMARIES, type SummaryRules } from "./cellSummaries";
import { extremeDates } from "./extremeDates";
import { NUMERIC_SUMMARIES } from "./numericSummaries";
import { spoil, spoilMixedCurrencies } from "./spoil";

export type Summary = keyof typeof NUMERIC_SUMMARIES | keyof typeof CELL_SUMMARIES;
export const SUMMARIES = Object.keys({ ...NUMERIC_SUMMARIES, ...CELL_SUMMARIES }) as Summary[];

export function summaryTitle(how: Summary): string {
  return how[0].toUpperCase() + how.slice(1);
}

function isNumeric(how: Summary): how is keyof typeof NUMERIC_SUMMARIES {
  return how in NUMERIC_SUMMARIES;
}

export function valueUseOf(hows: readonly Summary[]): ValueUse {
  return hows.some(isNumeric) ? "numbers" : "anything";
}

/** A figure for each group of a column's rows. */
export function* summarize(column: Column, how: Summary, groups: Groups, rules: SummaryRules): Task<Cell[]> {
  if (!isNumeric(how)) return yield* CELL_SUMMARIES[how](column, groups, rules);
  const isExtreme = how === "min" || how === "max";
  const dates = isExtreme ? yield* findDates(column) : null;
  if (isExtreme && dates) return yield* extremeDates(column, dates, how, groups);

  const read = yield* readNumbers(column);
  const figures = yield* NUMERIC_SUMMARIES[how](read.numbers, groups);
  if (!isExtreme) yield* spoilMixedCurrencies(figures, [column], groups);
  yield* spoil(figures, spoilingRows(read, rules), groups, (row) => numberFault(column, row));
  return figures;
}
