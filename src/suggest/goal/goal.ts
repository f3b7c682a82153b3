/** One way of reading the wanted cells: with or without a header, and maybe with a part left out. */

import type { Field } from "../model/field";
import { BLANK, type Lexicon } from "../model/lexicon";
import { upTo } from "../model/table";

export interface Terms {
  readonly isOrdered?: boolean;
  readonly isPartial?: boolean;
  /** The first row may be data, so it is a header only if a chain gives it as one. Otherwise headings are hints. */
  readonly mustProveHeader: boolean;
  /** The place among the rows where the result has one more, of which nothing is asked. */
  readonly gap?: number;
}

/** In `order`, for the row at the gap. */
export const ANY_ROW = -2;

export class Goal {
  /** Each different row once. */
  readonly rows: (readonly number[])[] = [];
  /** How often each of those is wanted. */
  readonly needs: number[] = [];
  /** The wanted rows from top to bottom, as places in `rows`. */
  readonly order: number[];
  readonly columns: readonly number[];
  /** Each column's different values. */
  readonly values: readonly (readonly number[])[];
  private readonly likenesses = new Map<number, number>();

  constructor(
    readonly lexicon: Lexicon,
    body: readonly (readonly number[])[],
    readonly headings: readonly number[] | null,
    readonly terms: Terms,
  ) {
    const places = new Map<string, number>();
    this.order = body.map((row) => {
      const place = places.get(row.join()) ?? this.rows.push(row) - 1;
      places.set(row.join(), place);
      this.needs[place] = (this.needs[place] ?? 0) + 1;
      return place;
    });
    if (terms.gap !== undefined) this.order.splice(terms.gap, 0, ANY_ROW);
    this.columns = upTo(body[0].length);
    this.values = this.columns.map((column) => [...new Set(body.map((row) => row[column]))]);
  }

  /** The wanted headings, if they are names that the user chose. */
  get ownNames(): string[] | undefined {
    const { headings, lexicon } = this;
    if (!headings || this.terms.mustProveHeader || new Set(headings).size < headings.length) return undefined;
    return headings.some((id) => id === BLANK || lexicon.isNumber(id))
      ? undefined
      : headings.map((id) => lexicon.textOf(id));
  }

  /** Whether a field has every value of a wanted column. */
  isHeldBy(column: number, { facts }: Field): boolean {
    return this.values[column].every((id) => facts.wanted.has(id));
  }

  isNumeric(column: number): boolean {
    return this.values[column].every((id) => id === BLANK || this.lexicon.isMeantAsNumber(id));
  }

  /** From 0 to 1: the share of words that a heading has in common with that of a wanted column. */
  likeness(column: number, heading: number): number {
    if (!this.headings) return 0;
    if (this.lexicon.wanted[heading] === this.headings[column]) return 1;
    const pair = heading * this.columns.length + column;
    let likeness = this.likenesses.get(pair);
    if (likeness === undefined) {
      const [ours, theirs] = [this.headings[column], heading].map((id) => wordsOf(this.lexicon.textOf(id)));
      const shared = ours.filter((word) => theirs.includes(word)).length;
      likeness = (0.9 * shared) / Math.max(1, ours.length + theirs.length - shared);
      this.likenesses.set(pair, likeness);
    }
    return likeness;
  }
}

function wordsOf(heading: string): string[] {
  const spaced = heading.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").toLowerCase();
  return [...new Set(spaced.match(/\p{L}+|\d+/gu) ?? [])].filter((word) => word !== "of");
}
