import type { Task } from "../../cells/task";

/** The score from which a match is very probably the same thing. */
export const DEFAULT_THRESHOLD = 0.8;

export interface Match {
  /** Where among the candidates. */
  readonly index: number;
  readonly score: number;
  /** The share of their words on which the two agree. */
  readonly share?: number;
  /** They say different things in one place, such as two house numbers. */
  readonly isContradicted?: boolean;
  /** The candidate has all the words of the value, and more. */
  readonly saysMore?: boolean;
}

export interface Matcher {
  /** The closest candidates for a record, best first: `count` if there are as many, and maybe more. Of equals, the first wins. */
  closest(record: readonly string[], count: number): Task<Match[]>;
  /** Turns what `closest` gave, or a part of it, into the scores that users see. */
  rate(ranked: readonly Match[]): readonly Match[];
}

export function bestFirst(a: Match, b: Match): number {
  return b.score - a.score || a.index - b.index;
}

export function reaches(score: number, threshold: number): boolean {
  return score >= threshold - 1e-12;
}

export function bitCount(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
