/** Finds the few words of a large vocabulary that are spelt much like a given one. */

import type { Task } from "../../cells/task";
import { Ballot } from "./ballot";
import { lengthOf, type Lists, postingsOf } from "./postings";

/** How many resembling words are offered, and how many are visited to find them. More find next to no more matches. */
const PLACES = 12;
const BUDGET = { usual: 200, contested: 500, most: 1000 };
/** Only so many letters of a word are looked at, which bounds the work on a text without spaces. */
const MOST_LETTERS = 32;
/** More words than this are one slip apart only in made-up series, where a slip cannot be told from another member. */
const MOST_NEIGHBOURS = 16;
/** Enough slots that few keys share one by chance, within a bounded room. */
const SLOTS_PER_WORD = 32;
const MOST_SLOT_BITS = 23;
const MOST_PAIR_BITS = 18;
const GOLDEN_RATIO = 0x9e3779b1;
const RADIX = 0x01000193;

/** The end of a word whose letter another must share. That keeps the words to compare it with few. */
type Anchor = "start" | "end";

export class SpellingIndex {
  static *of(texts: readonly string[]): Task<SpellingIndex> {
    const bits = Math.min(MOST_SLOT_BITS, Math.ceil(Math.log2(SLOTS_PER_WORD * (texts.length + 1))));
    const byOmission = yield* postingsOf(texts.length, (id) => omissionsOf(texts[id], bits));
    const lengths = texts.map((text) => text.length);
    const byStart = yield* postingsOf(texts.length, (id) => letterPairsOf(texts[id], "start", bits));
    const byEnd = yield* postingsOf(texts.length, (id) => letterPairsOf(texts[id], "end", bits));
    const ballots = { start: new Ballot(byStart, lengths, BUDGET), end: new Ballot(byEnd, lengths, BUDGET) };
    return new SpellingIndex(bits, byOmission.itemsByTerm, ballots);
  }

  private constructor(
    private readonly bits: number,
    private readonly byOmission: Lists,
    private readonly ballots: Readonly<Record<Anchor, Ballot>>,
  ) {}

  /** The places of the words one slip from `text`, and of some others. Such words agree once each loses a letter or none. */
  oneSlipFrom(text: string): number[] {
    const { starts, entries } = this.byOmission;
    const found: number[] = [];
    for (const slot of omissionsOf(text, this.bits)) {
      const count = Math.min(MOST_NEIGHBOURS, lengthOf(this.byOmission, slot));
      for (let at = 0; at < count; at++) {
        const id = entries[starts[slot] + at];
        if (!found.includes(id)) found.push(id);
      }
    }
    return found;
  }

  /** The places of the words that start or end as `text` does, and share most of its pairs of letters. */
  resembling(text: string, anchor: Anchor): readonly number[] {
    const ballot = this.ballots[anchor];
    for (const slot of letterPairsOf(text, anchor, this.bits)) ballot.voteFor(slot, 1);
    return ballot.elect(2 * text.length, PLACES).winners;
  }
}

function slotOf(hash: number, bits: number): number {
  return Math.imul(hash, GOLDEN_RATIO) >>> (32 - bits);
}

/** The slots of a word, and of the word without each of its letters in turn. */
function omissionsOf(text: string, bits: number): number[] {
  const length = Math.min(text.length, MOST_LETTERS);
  let hash = 0;
  for (let at = 0; at < length - 1; at++) hash = (Math.imul(hash, RADIX) + text.charCodeAt(at)) | 0;
  const whole = Math.imul(hash, RADIX) + text.charCodeAt(length - 1);
  const slots = [slotOf(whole, bits), slotOf(hash, bits)];
  // Moving the gap one place to the left changes one letter, and so one term of the hash.
  let power = 1;
  for (let gap = length - 2; gap >= 0; gap--) {
    const change = text.charCodeAt(gap + 1) - text.charCodeAt(gap);
    hash = (hash + Math.imul(change, power)) | 0;
    power = Math.imul(power, RADIX);
    if (change !== 0) slots.push(slotOf(hash, bits));
  }
  return slots;
}

/** The slots of a word's length and its pairs of neighbouring letters, ends included, each joined to one letter. */
function letterPairsOf(text: string, anchor: Anchor, bits: number): number[] {
  const pairBits = Math.min(bits, MOST_PAIR_BITS);
  const length = Math.min(text.length, MOST_LETTERS);
  const letter = Math.imul(text.charCodeAt(anchor === "start" ? 0 : text.length - 1), RADIX);
  const slots = [slotOf(letter - length, pairBits)];
  let previous = 0;
  for (let at = 0; at <= length; at++) {
    const code = at < length ? text.charCodeAt(at) : 0;
    const slot = slotOf(Math.imul(letter + previous, RADIX) + code, pairBits);
    if (!slots.includes(slot)) slots.push(slot);
    previous = code;
  }
  return slots;
}
