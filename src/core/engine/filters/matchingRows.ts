import { addTo, indexesOf } from "../../cells/indexes";
import { forEachIndex, mapIndexes, type Task } from "../../cells/task";
import type { CriteriaOptions } from "../criteria/criteriaIndex";
import { membersOf, rowsOfGroup } from "../keys/groups";
import { type Interval, isWithin } from "./comparisonTests";
import { type Condition, encodeWanted, type KeyCondition, signatureOf } from "./condition";
import { ConditionTests } from "./conditionTests";
import { SortedRows } from "./sortedRows";

/** Up to this many lines of criteria, a pass over the table for each is quicker than an index. */
export const FEW_LINES = 4;

/**
 * Marks the rows that meet every condition of any line. A line is tried only on the rows that have its keys or, if it
 * asks for none, on those in its interval, so that many lines do not each cost a pass over the table.
 */
export function* matchingRows(
  lines: readonly (readonly Condition[])[],
  height: number,
  options: CriteriaOptions,
): Task<Uint8Array> {
  const matches = new Uint8Array(height);
  const tests = new ConditionTests(lines, options);
  const sorted = new Map<Float64Array, SortedRows>();
  for (const alike of yield* linesByKeyColumns(lines)) {
    const wanted = yield* mapIndexes(alike.length, (at) => keysWantedBy(alike[at]));
    const keys = wanted[0].length > 0 ? yield* encodeWanted(wanted, options) : null;
    const members = keys && alike.length > FEW_LINES ? membersOf(keys.first) : null;

    for (const [at, line] of alike.entries()) {
      const { intervals, others } = yield* tests.for(
        line.filter((condition) => !wanted[at].includes(condition as KeyCondition)),
      );
      const settle = (row: number) => {
        if (matches[row] === 0 && areAllWithin(intervals, row) && others.every((test) => test(row))) matches[row] = 1;
        return matches[row] === 1;
      };
      if (keys) {
        const code = keys.second.codes[at];
        const rows = members ? rowsOfGroup(members, code) : indexesOf(keys.first.codes, code);
        yield* forEachIndex(rows.length, (place) => settle(rows[place]));
      } else if (intervals.length > 0 && alike.length > FEW_LINES) {
        const [{ values }] = intervals;
        const own = intervals.filter((interval) => interval.values === values);
        const rows = sorted.get(values) ?? (yield* SortedRows.of(values));
        sorted.set(values, rows);
        rows.visit(Math.max(...own.map(({ low }) => low)), Math.min(...own.map(({ high }) => high)), settle);
      } else {
        yield* forEachIndex(height, settle);
      }
      yield;
    }
  }
  return matches;
}

function areAllWithin(intervals: readonly Interval[], row: number): boolean {
  for (const interval of intervals) if (!isWithin(interval, row)) return false;
  return true;
}

function keysWantedBy(line: readonly Condition[]): KeyCondition[] {
  return line.filter((condition): condition is KeyCondition => condition.kind === "key" && !condition.isNegated);
}

/** Lines that ask for keys in the same columns can share one encoding. */
function* linesByKeyColumns(lines: readonly (readonly Condition[])[]): Task<Iterable<(readonly Condition[])[]>> {
  const groups = new Map<string, (readonly Condition[])[]>();
  yield* forEachIndex(lines.length, (at) => addTo(groups, keysWantedBy(lines[at]).map(signatureOf).join(), lines[at]));
  return groups.values();
}
