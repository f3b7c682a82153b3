import { indexesWhere, pick } from "../indexes";
import { firstRows, groupSizes } from "../keys/groups";
import { checkResultSize } from "../limits";
import { asLists, encodePair, type Pair, type PairRules, readPair } from "../table/pair";
import type { Range, Result } from "../table/table";
import { mapIndexes, type Task } from "../task";
import { commonLayout } from "./layout";

interface SetOptions extends PairRules {
  readonly multiset?: boolean;
  readonly sequence?: boolean;
}

function readSets(a: Range, b: Range, on: Range | null, options: SetOptions): Pair {
  return readPair(asLists(a, b, on, options), on, { defaultKey: "all", alike: true }, options);
}

/** The rows of `a` whose key is in `b`, or those whose key is not. */
export function* filterByPresence(
  a: Range,
  b: Range,
  on: Range | null,
  present: boolean,
  options: SetOptions,
): Task<Result> {
  const pair = readSets(a, b, on, options);
  const { first, second } = yield* encodePair(pair, options);
  const available = groupSizes(second);
  const isPresent = (code: number) =>
    code !== first.blank && (options.multiset ? available[code]-- : available[code]) > 0;
  return pair[0].table.select(indexesWhere(first.codes.length, (row) => isPresent(first.codes[row]) === present));
}

export function* inEither(a: Range, b: Range, on: Range | null, options: SetOptions): Task<Result> {
  const pair = readSets(a, b, on, options);
  const [{ table: first }, { table: second }] = pair;
  const layout = commonLayout(pair);
  const firsts = firstRows((yield* encodePair(pair, options)).all);
  checkResultSize(firsts.length, first.width);
  const rows = yield* mapIndexes(
    firsts.length,
    (key) => first.rows[firsts[key]] ?? pick(second.rows[firsts[key] - first.rows.length], layout),
  );
  const horizontal = first.range.horizontal ?? (a.cells.length === 1 && second.range.horizontal);
  return { header: first.header, rows, horizontal };
}

export function* containsAll(a: Range, b: Range, options: SetOptions): Task<Result> {
  const { first, second } = yield* encodePair(readSets(a, b, null, options), options);
  if (options.sequence) return { rows: [[holdsSequence(first.codes, second.codes)]] };
  const held = groupSizes(first);
  return {
    rows: [
      [groupSizes(second).every((needed, code) => held[code] >= (options.multiset ? needed : Math.min(needed, 1)))],
    ],
  };
}

/** Knuth, Morris and Pratt's search, which never steps back in `codes`. */
function holdsSequence(codes: Int32Array, wanted: Int32Array): boolean {
  const fallback = new Int32Array(wanted.length);
  const extend = (matched: number, code: number) => {
    while (matched > 0 && wanted[matched] !== code) matched = fallback[matched - 1];
    return wanted[matched] === code ? matched + 1 : 0;
  };
  for (let at = 1; at < wanted.length; at++) fallback[at] = extend(fallback[at - 1], wanted[at]);
  let matched = 0;
  for (let at = 0; at < codes.length && matched < wanted.length; at++) matched = extend(matched, codes[at]);
  return matched === wanted.length;
}
