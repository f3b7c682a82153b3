/** Weighs what the texts of two entries say about their belonging together. */

import { forEachIndex, type Task } from "../../cells/task";
import type { Entry, Sides } from "./entry";
import { type Reference, startOf } from "./narrative";

const startsOf = (words: string) => new Set(words.split(/\s+/).map(startOf));

/** They say how money moved, and not to whom. */
const EVERYDAY = startsOf(`the and for from to of on in re no our your ref ltd limited inc llc co plc gmbh payment paid
  pay receipt received transfer direct debit credit card bank deposit invoice inv order cheque chq check online dd pos`);
/** They say that a row undoes another, or is one too many. */
const UNDOING = startsOf(`void voided reverse reversal cancel cancelled stopped returned refund error duplicate copy
  bounced unpaid correction storno annulation anulado`);
const EVERYDAY_WEIGHT = 0.3;
const START_ALONE = 0.4;
/** A short ledger says little about which words are rare, so it counts as having this many more rows without them. */
const UNSEEN_ROWS = 20;
/** The weight of a word that one row in ten has. Texts agree from there on. */
export const AGREEING = 2.3;
/** A reference on more rows than this, in both ledgers, is a card's or an account's number. */
const MOST_BEARERS = 3;
/** Numbers this close to each other, as a share of their size, may be of one series. */
const SERIES_SPAN = 0.1;

export class Wording {
  /** How many entries of each side have a word or a reference. */
  private readonly counts = [new Map<string, number>(), new Map<string, number>()];
  private readonly weights = new Map<string, number>();
  /** The series of which both ledgers have some reference. */
  private readonly sharedSeries = new Set<string>();

  constructor(private readonly sides: Sides) {}

  *count(): Task<void> {
    for (const [side, entries] of this.sides.entries()) {
      const counts = this.counts[side];
      const add = (token: string) => counts.set(token, (counts.get(token) ?? 0) + 1);
      yield* forEachIndex(entries.length, (at) => {
        entries[at].words.forEach(add);
        for (const { code } of entries[at].references) add(code);
        if (side === 1) for (const code of this.rareCodes(entries[at])) this.noteIfShared(code);
      });
    }
  }

  private noteIfShared(code: string): void {
    if (this.counts[0].has(code)) this.sharedSeries.add(seriesOf(code));
  }

  /** By the ledger in which it is more common. */
  weightOf(token: string): number {
    let weight = this.weights.get(token);
    if (weight === undefined) this.weights.set(token, (weight = this.weigh(token)));
    return weight;
  }

  private weigh(token: string): number {
    if (EVERYDAY.has(token)) return EVERYDAY_WEIGHT;
    const inSide = (side: number) => (this.sides[side].length + UNSEEN_ROWS) / (this.counts[side].get(token) ?? 1);
    return Math.log(Math.min(inSide(0), inSide(1)));
  }

  /** The references that can name one item: no years, and no numbers of cards or accounts. */
  rareCodes({ references }: Entry): string[] {
    return references.filter((reference) => this.isRare(reference)).map(({ code }) => code);
  }

  private isRare({ code, label }: Reference): boolean {
    const [left, right] = this.counts.map((counts) => counts.get(code) ?? 0);
    const isYear = /^20[0-3]\d$/.test(code) && !EVERYDAY.has(label);
    return !isYear && Math.min(left, right) <= MOST_BEARERS;
  }

  /** The words and references that are worth looking for in other entries. */
  telling({ words, references }: Entry): string[] {
    return [...words, ...references.map(({ code }) => code)].filter((token) => this.weightOf(token) > AGREEING / 2);
  }

  shared(a: Entry, b: Entry): string[] {
    const codes = a.references.map(({ code }) => code).filter((code) => hasCode(b, code));
    return [...new Set([...codes, ...a.words.filter((word) => b.words.includes(word))])].sort();
  }

  agreement(a: Entry, b: Entry): number {
    let sum = 0;
    for (const { code } of a.references) if (hasCode(b, code)) sum += this.weightOf(code);
    for (const [at, word] of a.words.entries()) {
      const place = b.words.indexOf(word);
      if (place < 0) continue;
      const [ours, theirs] = [a.spellings[at], b.spellings[place]];
      // Marchant and Marchetti only start alike.
      sum += this.weightOf(word) * (ours.startsWith(theirs) || theirs.startsWith(ours) ? 1 : START_ALONE);
    }
    // Rounded, so that the order of the words makes no difference.
    return Math.round(sum * 1000) / 1000;
  }

  /** Whether each has its own reference of one series, as cheques 101 and 102 do, and they share none. */
  contradict(a: Entry, b: Entry): boolean {
    if (a.references.length === 0 || b.references.length === 0) return false;
    const clash = (x: Reference, y: Reference) =>
      x.code !== y.code &&
      x.code.length === y.code.length &&
      Math.abs(Number(x.code) - Number(y.code)) < SERIES_SPAN * Math.max(Number(x.code), Number(y.code)) &&
      (this.sharedSeries.has(seriesOf(x.code)) || this.sharedSeries.has(seriesOf(y.code)) || isLabelledAlike(x, y)) &&
      !this.mayBeSlip(x.code, y.code);
    if (!a.references.some((x) => b.references.some((y) => clash(x, y)))) return false;
    return !this.rareCodes(a).some((code) => hasCode(b, code));
  }

  /** Two references that differ by swapped digits, and neither of which both ledgers have. */
  private mayBeSlip(x: string, y: string): boolean {
    return haveSwappedDigits(x, y) && ![x, y].some((code) => this.counts.every((counts) => counts.has(code)));
  }
}

export function hasCode({ references }: Entry, wanted: string): boolean {
  return references.some(({ code }) => code === wanted);
}

export function saysUndone({ words }: Entry): boolean {
  return words.some((word) => UNDOING.has(word));
}

/** Whether two neighbouring digits have changed places, the commonest slip in typing a number. */
export function haveSwappedDigits(x: string, y: string): boolean {
  const at = [...x].findIndex((digit, place) => digit !== y[place]);
  return at >= 0 && at < x.length - 1 && y === x.slice(0, at) + x[at + 1] + x[at] + x.slice(at + 2);
}

function seriesOf(code: string): string {
  return `${code.length} ${code[0]}`;
}

function isLabelledAlike(a: Reference, b: Reference): boolean {
  return a.label !== "" && a.label === b.label;
}
