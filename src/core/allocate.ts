/**
 * Typed arrays of zeros. Each buffer of its own costs microseconds, which would be most of a 20-row call, so small
 * arrays are cut from a shared one. No part of it is handed out twice.
 */

const SLAB_BYTES = 1 << 16;
const SMALL_BYTES = 1 << 11;

let slab = new ArrayBuffer(SLAB_BYTES);
let used = 0;

/** Returns an offset into `slab`, which it may replace. */
function reserve(bytes: number): number {
  if (used + bytes > SLAB_BYTES) [slab, used] = [new ArrayBuffer(SLAB_BYTES), 0];
  const offset = used;
  used += (bytes + 7) & ~7;
  return offset;
}

export function integers(count: number): Int32Array {
  if (4 * count > SMALL_BYTES) return new Int32Array(count);
  const offset = reserve(4 * count);
  return new Int32Array(slab, offset, count);
}

export function singles(count: number): Float32Array {
  if (4 * count > SMALL_BYTES) return new Float32Array(count);
  const offset = reserve(4 * count);
  return new Float32Array(slab, offset, count);
}

export function doubles(count: number): Float64Array {
  if (8 * count > SMALL_BYTES) return new Float64Array(count);
  const offset = reserve(8 * count);
  return new Float64Array(slab, offset, count);
}
