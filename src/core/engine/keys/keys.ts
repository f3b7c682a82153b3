import type { CellList, Row } from "../../cells/cell";
import { NumberInterner } from "../../cells/interning";
import type { KeyRules } from "../../cells/normalize";
import { inBlocks, type Task } from "../../cells/task";
import type { Pair } from "../../reading/table/pair";
import { KeyEncoder } from "./encoder";
import type { Groups } from "./groups";

/** A code for each row, in first-seen order. */
export interface Keys extends Groups {
  /** The code of the key whose every part is blank, or -1. */
  readonly blank: number;
}

type KeyColumns = readonly CellList[];

export function encodeKeys(columns: KeyColumns, rules: KeyRules): Task<Keys> {
  return encodeStacked([columns], rules);
}

export function encodeCells(cells: Row, rules: KeyRules): Task<Keys> {
  return encodeKeys([cells], rules);
}

/** Encodes the keys of two tables with one set of codes; `all` is the first table's rows, then the second's. */
export function* encodeBoth(
  first: KeyColumns,
  second: KeyColumns,
  rules: KeyRules,
): Task<{ all: Keys; first: Keys; second: Keys }> {
  const all = yield* encodeStacked([first, second], rules);
  const split = first[0].length;
  return {
    all,
    first: { ...all, codes: all.codes.subarray(0, split) },
    second: { ...all, codes: all.codes.subarray(split) },
  };
}

function* encodeStacked(tables: readonly KeyColumns[], rules: KeyRules): Task<Keys> {
  let keys = yield* encodePart(tables, 0, rules);
  for (let part = 1; part < tables[0].length; part++) {
    const alreadyDistinct = keys.count === keys.codes.length && keys.blank < 0;
    if (alreadyDistinct) break;
    keys = yield* combineKeys(keys, yield* encodePart(tables, part, rules));
  }
  return keys;
}

function* encodePart(tables: readonly KeyColumns[], part: number, rules: KeyRules): Task<Keys> {
  const encoder = new KeyEncoder(rules);
  const codes = new Int32Array(tables.reduce((rows, columns) => rows + columns[part].length, 0));
  let offset = 0;
  for (const columns of tables) {
    const cells = columns[part];
    yield* encoder.encode(cells, offset === 0 ? codes : codes.subarray(offset));
    offset += cells.length;
  }
  yield;
  return { codes, count: encoder.values.length, blank: encoder.blank };
}

/** One code for each distinct pair of codes. */
export function* combineKeys(a: Groups & { blank?: number }, b: Groups & { blank?: number }): Task<Keys> {
  const pairs = new NumberInterner();
  const codes = new Int32Array(a.codes.length);
  let blank = -1;
  yield* inBlocks(codes.length, (from, to) => {
    for (let row = from; row < to; row++) {
      codes[row] = pairs.idOf(a.codes[row] * b.count + b.codes[row]);
      if (a.codes[row] === a.blank && b.codes[row] === b.blank) blank = codes[row];
    }
  });
  return { codes, count: pairs.values.length, blank };
}

export function encodePair([a, b]: Pair, rules: KeyRules) {
  return encodeBoth(a.table.columns(a.keys), b.table.columns(b.keys), rules);
}
