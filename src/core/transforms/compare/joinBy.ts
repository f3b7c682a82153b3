/** JOINBY: the rows of two tables side by side, paired by key. */

import { type Cell, type Grid, isFilled, type Row, textOf } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import { indexesWhere, pick } from "../../cells/indexes";
import { checkResultSize } from "../../cells/limits";
import { keyText } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { forEachIndex, inBlocks, mapIndexes, type Task } from "../../cells/task";
import { groupSizes, membersOf } from "../../engine/keys/groups";
import { encodePair } from "../../engine/keys/keys";
import { unjoinableKeys } from "../../engine/keys/unjoinableKeys";
import { otherColumns, type PairOptions, readPair } from "../../reading/table/pair";
import type { Result, Table } from "../../reading/table/table";

type JoinOptions = PairOptions & { readonly fill?: Cell; readonly suffix?: string };

export const JOIN_KINDS = ["left", "inner", "right", "full", "cross"] as const;

export function* joinBy(
  leftRange: Range,
  rightRange: Range,
  on: Range | null,
  kind: (typeof JOIN_KINDS)[number],
  options: JoinOptions,
): Task<Result> {
  if (kind === "cross") return yield* crossJoin(leftRange, rightRange, on, options);
  const pair = readPair([leftRange, rightRange], on, { defaultKey: "first" }, options);
  const [left, right] = pair;
  const keys = yield* encodePair(pair, options);
  const { first: leftKeys, second: rightKeys } = keys;
  const { codes } = leftKeys;
  const isUnjoinable = yield* unjoinableKeys(keys, left.table.columns(left.keys), options);
  const leftSizes = groupSizes(leftKeys);
  const isUnmatched = (code: number) => isUnjoinable[code] === 1 || leftSizes[code] === 0;
  const matched = indexesWhere(rightKeys.codes.length, (row) => !isUnmatched(rightKeys.codes[row]));
  const { rows: matches, starts } = membersOf(rightKeys, matched);
  const matchCount = (code: number) => starts[code + 1] - starts[code];

  const leastPerLeftRow = kind === "left" || kind === "full" ? 1 : 0;
  const keepsRight = kind === "right" || kind === "full";
  const unmatched = indexesWhere(keepsRight ? rightKeys.codes.length : 0, (row) => isUnmatched(rightKeys.codes[row]));
  let size = unmatched.length;
  for (let code = 0; code < leftSizes.length; code++) size += leftSizes[code] * (matchCount(code) || leastPerLeftRow);
  const added = otherColumns(right);
  checkResultSize(size, left.table.width + added.length);

  const filler = (width: number) => new Array<Cell>(width).fill(options.fill ?? "");
  const noMatch = filler(added.length);
  // The cells to add lie side by side in key order, as fetching them from rows all over memory is slow.
  const addedCells = new Array<Cell>(matches.length * added.length);
  yield* forEachIndex(matches.length, (at) => {
    const rightRow = right.table.rows[matches[at]];
    for (let part = 0; part < added.length; part++) addedCells[at * added.length + part] = rightRow[added[part]];
  });
  const rows = new Array<Row>(size);
  let next = 0;
  const join = {
    left: left.table.rows,
    codes,
    starts,
    addedCells,
    width: added.length,
    noMatch: leastPerLeftRow > 0 ? noMatch : null,
  };
  yield* inBlocks(codes.length, (from, to) => {
    next = addJoinedRows(rows, next, join, from, to);
  });
  yield* forEachIndex(unmatched.length, (at) => {
    const rightRow = right.table.rows[unmatched[at]];
    const leftRow = filler(left.table.width);
    left.keys.forEach((key, part) => (leftRow[key] = rightRow[right.keys[part]]));
    rows[next++] = leftRow.concat(pick(rightRow, added));
  });

  return { header: joinedHeader(left.table, right.table, added, options), rows };
}

function joinedHeader(
  left: Table,
  right: Table,
  added: readonly number[] | undefined,
  { suffix }: JoinOptions,
): Row | null {
  if (!left.header && !right.header) return null;
  const ours = left.columns().map((column) => column.heading);
  const isTaken = (heading: Cell) => isFilled(heading) && ours.some((other) => keyText(other) === keyText(heading));
  const theirs = right
    .columns(added)
    .map(({ heading }) => (suffix && isTaken(heading) ? textOf(heading) + suffix : heading));
  return [...ours, ...theirs];
}

interface Join {
  readonly left: Grid;
  readonly codes: Int32Array;
  /** Where each key's matches start among the added cells, counted in rows of `width`. */
  readonly starts: Int32Array;
  readonly addedCells: readonly Cell[];
  readonly width: number;
  /** What a left row without a match gets; null to leave it out. */
  readonly noMatch: Row | null;
}

/** Returns where in `rows` the next row goes. */
function addJoinedRows(rows: Row[], first: number, join: Join, from: number, to: number): number {
  const { left, codes, starts, addedCells, width, noMatch } = join;
  let next = first;
  for (let row = from; row < to; row++) {
    const start = starts[codes[row]];
    const end = starts[codes[row] + 1];
    if (start === end && noMatch) rows[next++] = joined(left[row], noMatch, 0, width);
    for (let at = start; at < end; at++) rows[next++] = joined(left[row], addedCells, at * width, width);
  }
  return next;
}

function joined(left: Row, cells: readonly Cell[], from: number, count: number): Row {
  const row = new Array<Cell>(left.length + count);
  for (let column = 0; column < left.length; column++) row[column] = left[column];
  for (let at = 0; at < count; at++) row[left.length + at] = cells[from + at];
  return row;
}

function* crossJoin(leftRange: Range, rightRange: Range, on: Range | null, options: JoinOptions): Task<Result> {
  if (on)
    throw new SiftError({
      cause: "A cross join pairs every row with every other, so it has no key",
      remedy: `leave out ${on.name}`,
    });
  const [{ table: left }, { table: right }] = readPair(
    [leftRange, rightRange],
    null,
    { defaultKey: "all", isKeyLoose: true },
    options,
  );
  const count = right.rows.length;
  checkResultSize(left.rows.length * count, left.width + right.width);
  const rows = yield* mapIndexes(left.rows.length * count, (at) =>
    joined(left.rows[Math.floor(at / count)], right.rows[at % count], 0, right.width),
  );
  return { header: joinedHeader(left, right, undefined, options), rows };
}
