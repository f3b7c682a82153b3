import { firstWhere } from "../../cells/indexes";
import type { Operator } from "./criterion";

/** A set of positions as ascending bounds: `[2, 5, 8, 9]` is 2, 3, 4 and 8. */
export type Spans = readonly number[];

export function span(from: number, to: number): Spans {
  return from < to ? [from, to] : [];
}

export function spansOf(ascending: Iterable<number>): Spans {
  const spans: number[] = [];
  for (const position of ascending) {
    if (spans[spans.length - 1] === position) spans[spans.length - 1]++;
    else spans.push(position, position + 1);
  }
  return spans;
}

/** The positions below `size` that are not in `spans`. */
export function complement(spans: Spans, size: number): Spans {
  const bounds = [0, ...spans, size];
  return bounds.filter((bound, at) => bound !== bounds[at % 2 === 0 ? at + 1 : at - 1]);
}

/** How much of the positions from `low` to `high`, both included, lies in `spans`. */
export function coverage(spans: Spans, low: number, high: number): "all" | "none" | "some" {
  const next = firstWhere(spans.length, (at) => spans[at] > low);
  if (next < spans.length && spans[next] <= high) return "some";
  return next % 2 === 1 ? "all" : "none";
}

export function includes(spans: Spans, position: number): boolean {
  return coverage(spans, position, position) === "all";
}

/** Where the items of an ascending list start and stop meeting a comparison. */
export function stretchMeeting(
  operator: Exclude<Operator, "<>">,
  count: number,
  compareWith: (at: number) => number,
): [number, number] {
  const equalFrom = firstWhere(count, (at) => compareWith(at) >= 0);
  const equalTo = firstWhere(count, (at) => compareWith(at) > 0);
  const from = { "<": 0, "<=": 0, "=": equalFrom, ">=": equalFrom, ">": equalTo }[operator];
  const to = { "<": equalFrom, "<=": equalTo, "=": equalTo, ">=": count, ">": count }[operator];
  return [from, to];
}
