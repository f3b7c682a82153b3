/** Keeps the best few chains, and leaves out those that are no real alternative to a better one. */

import type { Candidate } from "./candidate";
import type { Suggestion } from "./question";

export interface Ranked {
  readonly candidate: Candidate;
  readonly suggestion: Suggestion;
  readonly cost: number;
  readonly fingerprint: number;
  /** It has the very cells that were typed. */
  readonly isExact: boolean;
}

/**
 * A chain that costs this much more than the best is no alternative to it. The more columns a table has, the more
 * chains fit a few rows by chance.
 */
const MARGIN = { narrow: 10, wide: 6, sameRows: 5 };
const WIDE_TABLE = 10;
/** Two ways to fill in the same steps tell less than two chains of different steps. */
const COST_OF_VARIANT = 2;

export class Shortlist {
  private entries: Ranked[] = [];

  constructor(private readonly most: number) {}

  get isEmpty(): boolean {
    return this.entries.length === 0;
  }

  get best(): Ranked[] {
    return this.entries.filter(({ cost }) => cost < this.margin).slice(0, this.most);
  }

  /** What a further chain must cost less than. */
  get limit(): number {
    return Math.min(this.margin, this.entries[this.most - 1]?.cost ?? Infinity);
  }

  /** Whether a candidate is worth running. */
  hasUseFor(candidate: Candidate, fingerprint: number): boolean {
    if (this.entries.some((entry) => isPaddedForm(candidate, entry.candidate))) return false;
    return this.twinsOf(candidate, fingerprint).every(({ isExact, cost }) => !isExact && cost > candidate.cost);
  }

  add(ranked: Ranked): void {
    const { candidate, fingerprint } = ranked;
    const twins = this.twinsOf(candidate, fingerprint);
    if (twins.some(({ cost }) => cost <= ranked.cost)) return;
    const others = this.entries.filter((entry) => !twins.includes(entry));
    const isVariant = others.some((entry) => namesOf(entry.candidate).join() === namesOf(candidate).join());
    this.entries = [...others, { ...ranked, cost: ranked.cost + (isVariant ? COST_OF_VARIANT : 0) }];
    this.entries.sort((a, b) => a.cost - b.cost);
  }

  private get margin(): number {
    if (this.isEmpty) return Infinity;
    const [{ cost, candidate }] = this.entries;
    const isWide = candidate.start.sources.some(({ area }) => area.columns > WIDE_TABLE);
    return cost + (isWide ? MARGIN.wide : MARGIN.narrow);
  }

  /** Those with the same result. Other steps are no twin if the example is the whole result, as only new data can part them. */
  private twinsOf(candidate: Candidate, fingerprint: number): Ranked[] {
    const names = namesOf(candidate);
    const isRival = (entry: Ranked) =>
      candidate.isWhole &&
      Math.abs(candidate.cost - entry.cost) <= MARGIN.sameRows &&
      namesOf(entry.candidate).some((name) => !names.includes(name));
    return this.entries.filter((entry) => entry.fingerprint === fingerprint && !isRival(entry));
  }
}

function namesOf({ moves }: Candidate): string[] {
  return moves.filter(({ kind }) => kind !== "columns" && kind !== "sort").map(({ name }) => name);
}

/** It does what a better chain does, but on rows that the pane takes for no data, or with a further step that changes cells. */
function isPaddedForm(candidate: Candidate, better: Candidate): boolean {
  if (candidate.start.isSecondGuess && !better.start.isSecondGuess) return true;
  const names = namesOf(better);
  const further = candidate.moves.filter(({ name }) => !names.includes(name));
  const hasAll = names.every((name) => namesOf(candidate).includes(name));
  return hasAll && names.length > 0 && further.some(({ kind }) => kind === "reshape" || kind === "addColumn");
}
