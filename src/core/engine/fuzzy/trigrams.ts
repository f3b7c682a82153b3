import { rarityOf } from "./vocabulary";

const SPACE = 32;
const TAB = 9;

/** Compares spellings by their runs of three characters, the rare ones counting most. It sees through any cut or typo. */
export class Trigrams {
  /** By a trigram's hash: how many candidates hold it, and then its weight. */
  private readonly weights: Float32Array;
  /** The vector of the spelling that others are compared with, and room for that of another. */
  private readonly own: Float32Array;
  private readonly other: Float32Array;
  private ownSlots: number[] = [];
  private ownSpelling = "";
  private ownLength = 0;

  constructor(
    private readonly candidates: number,
    private readonly columnWeights: readonly number[],
  ) {
    const slots = 2 ** Math.min(20, Math.ceil(Math.log2(64 * candidates + 1024)));
    const room = new Float32Array(3 * slots);
    this.weights = room.subarray(0, slots);
    this.own = room.subarray(slots, 2 * slots);
    this.other = room.subarray(2 * slots);
  }

  noteHolder(spelling: string): void {
    for (const slot of this.spread(spelling, this.other)) {
      this.weights[slot]++;
      this.other[slot] = 0;
    }
  }

  /** Call once, when all holders are noted. */
  weigh(): void {
    const { weights, candidates } = this;
    for (let slot = 0; slot < weights.length; slot++)
      weights[slot] = weights[slot] <= 1 ? 1 : rarityOf(weights[slot], candidates);
  }

  /** From 0 to 1. It is quickest when many are compared with one `first`. */
  cosine(first: string, second: string): number {
    const { weights, own, other } = this;
    if (first !== this.ownSpelling) {
      for (const slot of this.ownSlots) own[slot] = 0;
      this.ownSpelling = first;
      this.ownSlots = this.spread(first, own);
      this.ownLength = Math.sqrt(this.ownSlots.reduce((sum, slot) => sum + (own[slot] * weights[slot]) ** 2, 0));
    }
    let product = 0;
    let squares = 0;
    for (const slot of this.spread(second, other)) {
      const weighted = other[slot] * weights[slot];
      product += weighted * own[slot] * weights[slot];
      squares += weighted * weighted;
      other[slot] = 0;
    }
    return product === 0 ? 0 : Math.min(1, product / (this.ownLength * Math.sqrt(squares)));
  }

  /** Marks a spelling's trigrams in `vector`, each with its column's weight, and returns their slots. */
  private spread(spelling: string, vector: Float32Array): number[] {
    const slots: number[] = [];
    const shift = Math.clz32(vector.length) + 1;
    let column = 0;
    let before = SPACE;
    for (let at = 0; at < spelling.length; at++) {
      const middle = spelling.charCodeAt(at);
      if (middle === TAB) column++;
      if (middle > SPACE) {
        const after = at + 1 < spelling.length ? spelling.charCodeAt(at + 1) : SPACE;
        const slot = Math.imul((before * 1021 + middle) * 1031 + after, 0x9e3779b1) >>> shift;
        if (vector[slot] === 0) slots.push(slot);
        vector[slot] = Math.max(vector[slot], this.columnWeights[column] ?? 1);
      }
      before = middle;
    }
    return slots;
  }
}
