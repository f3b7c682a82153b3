import { textOf } from "../../core/cells/cell";
import { isPercentile, SUMMARIES, type Summary } from "../../core/engine/summaries/summarizer";
import type { Argument } from "./argument";

/** The words of `others`, those of the summaries, and the percentiles that an argument names. */
function wordsFor<Other extends string>(argument: Argument, others: readonly Other[]): (Summary | Other)[] {
  const percentiles = argument
    .values()
    .map((cell) => textOf(cell).trim().toLowerCase())
    .filter(isPercentile);
  return [...SUMMARIES, ...new Set<Summary>(["p90", ...percentiles]), ...others];
}

/** One or more summaries; with no `fallback`, at least one must be given. */
export function summariesIn(argument: Argument, fallback: Summary | null): Summary[] {
  return argument.words(wordsFor(argument, []), fallback);
}

export function summaryIn<Other extends string = never>(
  argument: Argument,
  others: readonly Other[] = [],
): Summary | Other {
  return argument.word(wordsFor(argument, others));
}
