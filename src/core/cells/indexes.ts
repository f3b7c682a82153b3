/** Lists of row positions, counted from 0. */

export function allIndexes(count: number): Int32Array {
  const indexes = new Int32Array(count);
  for (let index = 0; index < count; index++) indexes[index] = index;
  return indexes;
}

export function indexesWhere(count: number, keep: (index: number) => boolean): Int32Array {
  const indexes = new Int32Array(count);
  let size = 0;
  for (let index = 0; index < count; index++) if (keep(index)) indexes[size++] = index;
  return size === count ? indexes : indexes.slice(0, size);
}

export function pick<T>(items: ArrayLike<T>, indexes: ArrayLike<number>): T[] {
  const picked = new Array<T>(indexes.length);
  for (let at = 0; at < indexes.length; at++) picked[at] = items[indexes[at]];
  return picked;
}

export function pickIntegers(items: Int32Array, indexes: Int32Array): Int32Array {
  const picked = new Int32Array(indexes.length);
  for (let at = 0; at < indexes.length; at++) picked[at] = items[indexes[at]];
  return picked;
}

export function largest(numbers: ArrayLike<number>): number {
  let most = 0;
  for (let at = 0; at < numbers.length; at++) if (numbers[at] > most) most = numbers[at];
  return most;
}

/** The first position below `count` where `reached` holds, given that it holds from there on; else `count`. */
export function firstWhere(count: number, reached: (index: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (reached(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Adds an item to the list that a map holds for a key. */
export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export function indexesOf(numbers: Int32Array | Uint8Array, wanted: number): number[] {
  const indexes: number[] = [];
  for (let index = numbers.indexOf(wanted); index >= 0; index = numbers.indexOf(wanted, index + 1)) indexes.push(index);
  return indexes;
}
