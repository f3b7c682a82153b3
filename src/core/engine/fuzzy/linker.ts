import { type Cell, isBlank, isError, textOf } from "../../cells/cell";
import { allIndexes, largest } from "../../cells/indexes";
import type { KeyOptions } from "../../cells/normalize";
import { mapIndexes, type Task } from "../../cells/task";
import { type Column, ListColumn } from "../../reading/column/column";
import { comparableTexts } from "../../reading/column/comparing/comparableTexts";
import { firstRows, type Groups } from "../keys/groups";
import { encodeBoth } from "../keys/keys";
import { columnWeightsOf } from "./columnWeights";
import { type Match, type Matcher, reaches } from "./matcher";
import { measureMatcher } from "./measureMatcher";
import { MEASURES, type Method } from "./measures";
import { type Records, recordsOf } from "./records";
import { wordMatcher } from "./wordMatcher";

export type LinkOptions = KeyOptions & { readonly method?: Method };

/** Ranks an equal key above every likeness. */
const EQUAL = 2;

/** Links the distinct keys of some values to those of some candidates. Rows with one key are matched once, and are no rivals. */
export class Linker {
  static *of(
    values: readonly Column[],
    candidates: readonly Column[],
    threshold: number,
    options: LinkOptions,
  ): Task<Linker> {
    const isAligned = values.length === candidates.length;
    const [ours, theirs] = isAligned
      ? [values, candidates]
      : [[yield* asOneText(values)], [yield* asOneText(candidates)]];
    // The candidates go first, so that their keys have the lowest codes.
    const { first, second } = yield* encodeBoth(theirs, ours, options);
    const keyCount = candidates[0].length > 0 ? largest(first.codes) + 1 : 0;
    // A measure tells the spellings of one key apart, so there each row stands alone.
    const slots = options.method
      ? { codes: allIndexes(first.codes.length), count: first.codes.length }
      : { codes: first.codes, count: keyCount };
    return new Linker(second, slots, ours, theirs, threshold, options);
  }

  private prepared?: { readonly matcher: Matcher; readonly values: Records };

  private constructor(
    readonly keys: Groups,
    /** The candidates' rows, in the groups that a match's `index` names. */
    readonly slots: Groups,
    private readonly values: readonly Column[],
    private readonly candidates: readonly Column[],
    readonly threshold: number,
    private readonly options: LinkOptions,
  ) {}

  /** At least the `count` closest slots for a row of the values, best first, for `accepted` to rate. */
  *closest(row: number, count: number): Task<Match[]> {
    if (this.slots.count === 0) return [];
    const key = this.keys.codes[row];
    const equal = !this.options.method && key < this.slots.count ? { index: key, score: EQUAL } : null;
    if (equal && count === 1) return [equal];
    // Made when a value first needs it: lists that agree need no index.
    this.prepared ??= yield* this.prepare();
    const ranked = yield* this.prepared.matcher.closest(this.prepared.values.recordAt(row), count);
    return equal ? [equal, ...ranked.filter(({ index }) => index !== key)] : ranked;
  }

  /** Those of some closest slots that reach the threshold, with their scores. */
  accepted(ranked: readonly Match[]): Match[] {
    const rated = [...(this.prepared?.matcher.rate(ranked) ?? ranked)];
    if (ranked[0]?.score === EQUAL) rated[0] = { index: ranked[0].index, score: 1 };
    return rated.filter(({ score }) => reaches(score, this.threshold));
  }

  private *prepare() {
    const { values, candidates, slots, threshold, options } = this;
    if (options.method) {
      const matcher = yield* measureMatcher(asTyped(candidates), MEASURES[options.method], threshold, options);
      return { matcher, values: asTyped(values) };
    }
    const ours: string[][] = [];
    const theirs: string[][] = [];
    for (const [at, column] of values.entries())
      [ours[at], theirs[at]] = yield* comparableTexts([column, candidates[at]]);
    const matcher = yield* wordMatcher(recordsOf(theirs, firstRows(slots)), columnWeightsOf([ours, theirs]));
    return { matcher, values: recordsOf(ours) };
  }
}

function asTyped(columns: readonly Column[]): Records {
  const textAt = (cell: Cell) => (isError(cell) || isBlank(cell) ? "" : textOf(cell));
  return { count: columns[0].length, recordAt: (row) => columns.map((column) => textAt(column.at(row))) };
}

function* asOneText(columns: readonly Column[]): Task<Column> {
  const { count, recordAt } = asTyped(columns);
  const texts = yield* mapIndexes(count, (row) => recordAt(row).filter(Boolean).join(" "));
  return new ListColumn(columns[0].place, texts, columns[0].options);
}
