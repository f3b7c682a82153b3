/** What a map has under a key, which is made and kept if it has nothing yet. */
export function remembered<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  let value = map.get(key);
  if (value === undefined) {
    value = make();
    map.set(key, value);
  }
  return value;
}

export function addTo<Key>(lists: Map<Key, number[]>, key: Key, item: number): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** Lists of numbers or texts without those that repeat an earlier one. */
export function different<List extends readonly unknown[]>(lists: readonly List[]): List[] {
  return [...new Map(lists.map((list) => [list.join(), list])).values()];
}
