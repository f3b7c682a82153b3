import type { Cell } from "../../cells/cell";
import { type Fault, unreadable } from "../../cells/errors";
import { forEachIndex, type Task } from "../../cells/task";
import { type Numbers, readNumbers } from "../../reading/numbers/numberColumn";
import { type HeaderGuess, headsNumbers, headsNumbersDirectly } from "../../reading/table/headers";
import type { Column } from "../../reading/table/table";
import type { Groups } from "../keys/groups";
import { CELL_SUMMARIES, type SummaryRules } from "./cellSummaries";
import { NUMERIC_SUMMARIES } from "./numericSummaries";

export type Summary = keyof typeof NUMERIC_SUMMARIES | keyof typeof CELL_SUMMARIES;
export const SUMMARIES = Object.keys({ ...NUMERIC_SUMMARIES, ...CELL_SUMMARIES }) as Summary[];

export function summaryTitle(how: Summary): string {
  return how[0].toUpperCase() + how.slice(1);
}

function isNumeric(how: Summary): how is keyof typeof NUMERIC_SUMMARIES {
  return how in NUMERIC_SUMMARIES;
}

export function headerGuessFor(hows: readonly Summary[]): HeaderGuess {
  return hows.some(isNumeric) ? headsNumbers : headsNumbersDirectly;
}

/** Summarises one column by any grouping, reading its numbers once. */
export class Summarizer {
  private read?: Numbers;

  constructor(
    readonly column: Column,
    private readonly rules: SummaryRules,
  ) {}

  *summarize(how: Summary, groups: Groups): Task<Cell[]> {
    const { column, rules } = this;
    if (!isNumeric(how)) return yield* CELL_SUMMARIES[how](column, groups, rules);

    const { numbers, unreadableRows } = (this.read ??= yield* readNumbers(column, rules));
    const figures = yield* NUMERIC_SUMMARIES[how](numbers, groups);
    if (rules.skip || unreadableRows.length === 0) return figures;
    const spoiled = new Map<number, Fault>();
    yield* forEachIndex(unreadableRows.length, (at) => {
      const row = unreadableRows[at];
      const group = groups.codes[row];
      if (!spoiled.has(group)) spoiled.set(group, unreadable(column.at(row), column.placeOf(row)));
    });
    spoiled.forEach((fault, group) => (figures[group] = fault));
    return figures;
  }
}
