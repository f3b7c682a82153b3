import type { Task } from "../../cells/task";

export interface Match {
  /** Where among the candidates. */
  readonly index: number;
  readonly score: number;
}

/** Finds the best candidate for a record, given as the text of each of its cells. Of equals, the first wins. */
export type Matcher = (record: readonly string[]) => Task<Match>;

/** The text of each cell of each candidate, made when asked for. */
export interface Candidates {
  readonly count: number;
  recordAt(index: number): readonly string[];
}

export const NO_MATCH: Match = { index: 0, score: 0 };

export function better(best: Match, index: number, score: number): Match {
  return score > best.score || (score === best.score && index < best.index) ? { index, score } : best;
}

export function bitCount(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
