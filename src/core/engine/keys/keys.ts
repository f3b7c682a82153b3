/** Encodes keys of one or more columns, in one table or two. */

import type { CellList, Row } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import { NumberInterner } from "../../cells/interning";
import type { KeyOptions } from "../../cells/normalize";
import { inBlocks, type Task } from "../../cells/task";
import { type Column, ListColumn } from "../../reading/column/column";
import type { KeyCells } from "../../reading/column/comparing/keyCells";
import { readKeyCells } from "../../reading/column/comparing/readKeyCells";
import type { ReadingOptions } from "../../reading/knowledge/options";
import type { Pair } from "../../reading/table/pair";
import { KeyEncoder } from "./encoder";
import type { Groups } from "./groups";

/** A code for each row, in first-seen order. */
export interface Keys extends Groups {
  /** The code of the key whose every part is blank, or -1. */
  readonly blank: number;
  /** Some key has an error for a part. */
  readonly hasErrors?: boolean;
}

type KeyColumns = readonly Column[];
export type EncodingOptions = KeyOptions & ReadingOptions;

/** With `ignoresDoubts`, a column that can be read in two ways is read in the first. */
type Options = KeyOptions & { readonly ignoresDoubts?: boolean };

export function encodeKeys(columns: KeyColumns, options: Options): Task<Keys> {
  return encodeStacked([columns], options);
}

/** For cells that are no column of a range. `name` is what messages call them. */
export function encodeCells(name: string, cells: Row, options: EncodingOptions): Task<Keys> {
  return encodeKeys([new ListColumn({ name }, cells, options)], options);
}

/** The keys of two tables under one set of codes; `all` is the first table's rows, then the second's. */
export interface BothKeys {
  readonly all: Keys;
  readonly first: Keys;
  readonly second: Keys;
}

export function* encodeBoth(first: KeyColumns, second: KeyColumns, options: KeyOptions): Task<BothKeys> {
  const all = yield* encodeStacked([first, second], options);
  const split = first[0].length;
  return {
    all,
    first: { ...all, codes: all.codes.subarray(0, split) },
    second: { ...all, codes: all.codes.subarray(split) },
  };
}

export function encodePair([a, b]: Pair, options: KeyOptions): Task<BothKeys> {
  return encodeBoth(a.table.columns(a.keys), b.table.columns(b.keys), options);
}

function* encodeStacked(tables: readonly KeyColumns[], options: Options): Task<Keys> {
  const partAt = (part: number) => tables.map((columns) => columns[part]);
  let keys = yield* encodePart(partAt(0), options);
  for (let part = 1; part < tables[0].length; part++) {
    const alreadyDistinct = keys.count === keys.codes.length && keys.blank < 0;
    if (alreadyDistinct) break;
    keys = yield* combineKeys(keys, yield* encodePart(partAt(part), options));
  }
  return keys;
}

/** Where the reader is in doubt, both readings are encoded: the doubt matters only if they group the rows differently. */
function* encodePart(columns: KeyColumns, options: Options): Task<Keys> {
  const read: KeyCells[] = options.exact ? columns.map((cells) => ({ cells })) : yield* readKeyCells(columns);
  const keys = yield* encodeLists(
    read.map(({ cells }) => cells),
    options,
  );
  const doubt = read.find((cells) => cells.doubt)?.doubt;
  if (doubt && !options.ignoresDoubts) {
    const otherwise = yield* encodeLists(
      read.map((cells) => cells.doubt?.cells ?? cells.cells),
      options,
    );
    if (keys.codes.some((code, row) => code !== otherwise.codes[row])) throw new SiftError(doubt.diagnosis);
  }
  return keys;
}

function* encodeLists(lists: readonly CellList[], options: KeyOptions): Task<Keys> {
  const encoder = new KeyEncoder(options);
  const codes = new Int32Array(lists.reduce((rows, cells) => rows + cells.lines.length, 0));
  let offset = 0;
  for (const cells of lists) {
    yield* encoder.encode(cells, offset === 0 ? codes : codes.subarray(offset));
    offset += cells.lines.length;
  }
  yield;
  return { codes, count: encoder.values.length, blank: encoder.blank, hasErrors: encoder.hasErrors };
}

/** One code for each distinct pair of codes. */
export function* combineKeys(a: Groups & Partial<Keys>, b: Groups & Partial<Keys>): Task<Keys> {
  const codes = new Int32Array(a.codes.length);
  let count = 0;
  if (a.count * b.count <= 2 * codes.length) {
    const pairs = new Int32Array(a.count * b.count).fill(-1);
    count = numberPairs(a.codes, b.codes, b.count, pairs, codes);
  } else {
    const pairs = new NumberInterner();
    yield* inBlocks(codes.length, (from, to) => {
      for (let row = from; row < to; row++) codes[row] = pairs.idOf(a.codes[row] * b.count + b.codes[row]);
    });
    count = pairs.values.length;
  }
  const hasBlank = (a.blank ?? -1) >= 0 && (b.blank ?? -1) >= 0;
  const blankRow = hasBlank ? a.codes.findIndex((code, row) => code === a.blank && b.codes[row] === b.blank) : -1;
  return { codes, count, blank: codes[blankRow] ?? -1, hasErrors: a.hasErrors || b.hasErrors };
}

/** For few enough possible pairs that each has a place in `pairs`. Returns how many occur. */
function numberPairs(a: Int32Array, b: Int32Array, bCount: number, pairs: Int32Array, codes: Int32Array): number {
  let count = 0;
  for (let row = 0; row < codes.length; row++) {
    const pair = a[row] * bCount + b[row];
    if (pairs[pair] < 0) pairs[pair] = count++;
    codes[row] = pairs[pair];
  }
  return count;
}
