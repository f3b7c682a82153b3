/**
 * Tables that number distinct values in first-seen order. They stand in for `Map`, which is several times slower on
 * a million distinct keys and cannot ignore letter case without a lower-cased copy of each.
 */

const { imul } = Math;

function spread(hash: number): number {
  const mixed = imul(hash ^ (hash >>> 16), 0x45d9f3b);
  return mixed ^ (mixed >>> 15);
}

/** Open addressing. A slot is two integers: the hash, then the id plus one, with 0 for a free slot. */
abstract class Interner<T> {
  /** Tiny at first, as many tables are never used and small typed arrays are far cheaper to make. */
  protected slots = new Int32Array(2);
  private count = 0;
  private missedHash = 0;
  private missedSlot = 0;

  /** An id is a position in `values`. Tables that share that list draw their ids from one sequence. */
  constructor(readonly values: T[] = []) {}

  /** The value's id, or -1. */
  abstract find(value: T): number;

  idOf(value: T): number {
    const id = this.find(value);
    return id >= 0 ? id : this.addMissing(value);
  }

  /** Adds the value that the last `find` missed. */
  addMissing(value: T): number {
    const id = this.values.push(value) - 1;
    this.slots[this.missedSlot] = this.missedHash;
    this.slots[this.missedSlot + 1] = id + 1;
    if (++this.count * 4 > this.slots.length) this.grow();
    return id;
  }

  protected miss(hash: number, slot: number): number {
    this.missedHash = hash;
    this.missedSlot = slot;
    return -1;
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(Math.max(128, old.length * (old.length < 1 << 20 ? 4 : 2)));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.slots = slots;
  }
}

export class TextInterner extends Interner<string> {
  constructor(
    private readonly ignoreAsciiCase = false,
    values?: string[],
  ) {
    super(values);
  }

  find(text: string): number {
    const caseBit = this.ignoreAsciiCase ? 32 : 0;
    let hash = text.length;
    for (let at = 0; at < text.length; at++) hash = imul(hash ^ (text.charCodeAt(at) | caseBit), 0x01000193);
    hash = spread(hash);

    const { slots, values } = this;
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const id = slots[slot + 1] - 1;
      if (id < 0) return this.miss(hash, slot);
      if (slots[slot] !== hash) continue;
      if (values[id] === text || (caseBit !== 0 && sameButForAsciiCase(values[id], text))) return id;
    }
  }
}

export function sameButForAsciiCase(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) {
    const difference = a.charCodeAt(at) ^ b.charCodeAt(at);
    if (difference === 0) continue;
    const lower = a.charCodeAt(at) | 32;
    if (difference !== 32 || lower < 97 || lower > 122) return false;
  }
  return true;
}

const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);

export class NumberInterner extends Interner<number> {
  find(number: number): number {
    double[0] = number + 0; // Adding 0 turns -0 into 0.
    const hash = spread(spread(halves[0]) ^ imul(halves[1], 0x9e3779b1));

    const { slots, values } = this;
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const id = slots[slot + 1] - 1;
      if (id < 0) return this.miss(hash, slot);
      if (slots[slot] === hash && values[id] === number) return id;
    }
  }
}
