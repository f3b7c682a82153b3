/**
 * Tables that number distinct values 0, 1, 2… in first-seen order. They stand in for `Map`, which is several times
 * slower on a million distinct keys and cannot ignore letter case without a lower-cased copy of each.
 */

const { imul } = Math;

function spread(hash: number): number {
  const mixed = imul(hash ^ (hash >>> 16), 0x45d9f3b);
  return mixed ^ (mixed >>> 15);
}

/** Open addressing. A slot is two integers: the hash, then the id plus one, with 0 for a free slot. */
abstract class Interner<T> {
  readonly values: T[] = [];
  protected slots = new Int32Array(16);

  protected add(value: T, hash: number, slot: number): number {
    const count = this.values.push(value);
    this.slots[slot] = hash;
    this.slots[slot + 1] = count;
    if (count * 4 > this.slots.length) this.grow();
    return count - 1;
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(old.length * (old.length < 1 << 20 ? 4 : 2));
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
  constructor(private readonly ignoreAsciiCase = false) {
    super();
  }

  idOf(text: string): number {
    const caseBit = this.ignoreAsciiCase ? 32 : 0;
    let hash = text.length;
    for (let at = 0; at < text.length; at++) hash = imul(hash ^ (text.charCodeAt(at) | caseBit), 0x01000193);
    hash = spread(hash);

    const { slots, values } = this;
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const id = slots[slot + 1] - 1;
      if (id < 0) return this.add(text, hash, slot);
      if (slots[slot] !== hash) continue;
      if (values[id] === text || (caseBit !== 0 && sameButForAsciiCase(values[id], text))) return id;
    }
  }
}

function sameButForAsciiCase(a: string, b: string): boolean {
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
  idOf(number: number): number {
    double[0] = number + 0; // Adding 0 turns -0 into 0.
    const hash = spread(spread(halves[0]) ^ imul(halves[1], 0x9e3779b1));

    const { slots, values } = this;
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const id = slots[slot + 1] - 1;
      if (id < 0) return this.add(number, hash, slot);
      if (slots[slot] === hash && values[id] === number) return id;
    }
  }
}
