/** Looks keys up by the value before, after or nearest to them. */

import type { Fault } from "../../cells/errors";
import { firstWhere, indexesWhere } from "../../cells/indexes";
import type { KeyOptions } from "../../cells/normalize";
import { keyNumber, sumOfTwo, toFifteenDigits } from "../../cells/precision";
import { filterIndexes, forEachIndex, type Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import { readComparablePair, spoilerTest } from "../../reading/column/comparing/comparableValues";
import { momentOf } from "../../reading/dates/serials";
import { type Groups, membersOf, oneGroup } from "../keys/groups";
import { rankNumbers } from "../order/denseRanks";
import { type Matches, partMatches } from "./matches";

export type Approximation = "before" | "after" | "nearest";

/** Matches the last key column by value, among the rows that have the other keys. Of two as near, the lower wins. */
export function* approximateMatches(
  keys: readonly Column[],
  table: readonly Column[],
  how: Approximation,
  options: KeyOptions & { readonly within?: number },
): Task<Matches> {
  const [keyColumn, tableColumn] = [keys[keys.length - 1], table[table.length - 1]];
  const [wanted, held] = yield* readComparablePair(keyColumn, tableColumn);
  const [spoiler] = yield* filterIndexes(tableColumn.length, spoilerTest(tableColumn, held));
  if (spoiler !== undefined) throw held.faultAt(spoiler).toError();
  const groups: Matches =
    keys.length > 1
      ? yield* partMatches(keys.slice(0, -1), table.slice(0, -1), options)
      : { slots: oneGroup(tableColumn.length), found: new Int32Array(keyColumn.length) };

  const roundedNumber = options.exact ? toFifteenDigits : keyNumber;
  const rounded = held.areDates ? momentOf : roundedNumber;
  const line = yield* lineOf(
    held.values.map((value) => rounded(value)),
    groups.slots,
  );
  const found = new Int32Array(keyColumn.length).fill(-1);
  const faults = new Map<number, Fault>();
  const spoils = spoilerTest(keyColumn, wanted);
  const distance = (slot: number, value: number) => rounded(Math.abs(sumOfTwo(line.values[slot], -value)));
  yield* forEachIndex(found.length, (row) => {
    const group = groups.found[row];
    if (spoils(row)) faults.set(row, wanted.faultAt(row));
    if (group < 0 || Number.isNaN(wanted.values[row])) return;
    const value = rounded(wanted.values[row]);
    const [from, to] = [line.starts[group], line.starts[group + 1]];
    const after = from + firstWhere(to - from, (at) => line.values[from + at] >= value);
    const before = after < to && line.values[after] === value ? after : after - 1;
    const choices = { before: [before], after: [after], nearest: [before, after] }[how].filter(
      (slot) => slot >= from && slot < to,
    );
    const slot = choices.length === 2 && distance(after, value) < distance(before, value) ? after : choices[0];
    if (choices.length > 0 && distance(slot, value) <= rounded(options.within ?? Infinity)) found[row] = slot;
  });
  return { slots: line.slots, found, faults };
}

/** A slot for each distinct value of each group, in order. Rows without a value share a last one that nothing finds. */
export function* lineOf(
  numbers: Float64Array,
  groups: Groups,
): Task<{ slots: Groups; values: number[]; starts: Int32Array }> {
  const ranks = yield* rankNumbers(numbers);
  const ranked = indexesWhere(numbers.length, (row) => ranks.codes[row] >= 0);
  const members = membersOf(groups, membersOf(ranks, ranked).rows);
  const codes = new Int32Array(numbers.length).fill(-1);
  const values: number[] = [];
  const starts = new Int32Array(groups.count + 1);
  for (let group = 0; group < groups.count; group++) {
    for (let at = members.starts[group]; at < members.starts[group + 1]; at++) {
      const row = members.rows[at];
      if (values.length === starts[group] || numbers[row] !== values[values.length - 1]) values.push(numbers[row]);
      codes[row] = values.length - 1;
    }
    starts[group + 1] = values.length;
  }
  return {
    slots: { codes: codes.map((code) => (code < 0 ? values.length : code)), count: values.length + 1 },
    values,
    starts,
  };
}
