/** Gives the candidates as phrases, without holding a million of them. */

import type { Records } from "./records";
import type { Phrase, Vocabulary } from "./vocabulary";

/** A phrase takes several times the room of its text, so those beyond this many are read again when asked for. */
const MOST_KEPT = 65_536;
/** Scoring and rating a shortlist ask for the same few again and again. */
const RECENT = 32;

export class Phrases {
  readonly length: number;
  private readonly kept: Phrase[] = [];
  private readonly recent: { readonly index: number; readonly phrase: Phrase }[] = [];

  constructor(
    private readonly records: Records,
    private readonly vocabulary: Vocabulary,
  ) {
    this.length = records.count;
  }

  at(index: number): Phrase {
    if (index < this.kept.length) return this.kept[index];
    if (index === this.kept.length && index < MOST_KEPT) return this.keep(this.read(index));
    const slot = index % RECENT;
    if (this.recent[slot]?.index !== index) this.recent[slot] = { index, phrase: this.read(index) };
    return this.recent[slot].phrase;
  }

  private read(index: number): Phrase {
    return this.vocabulary.read(this.records.recordAt(index));
  }

  /** Keeps a copy without spare room. Were the original kept, the engine would take every phrase for long-lived. */
  private keep({ words, columns, asides, codes, spelling }: Phrase): Phrase {
    const copy = { words: words.slice(), columns, asides, codes, spelling };
    this.kept.push(copy);
    return copy;
  }
}
