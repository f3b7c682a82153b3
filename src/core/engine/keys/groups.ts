/** Counts and gathers rows by their group codes. */

/** The group of each row, as a code below `count`. */
export interface Groups {
  readonly codes: Int32Array;
  readonly count: number;
}

/** Rows gathered by group: group `g` is `rows[starts[g]]` up to, but not including, `rows[starts[g + 1]]`. */
export interface Members {
  readonly rows: Int32Array;
  readonly starts: Int32Array;
}

export function oneGroup(rows: number): Groups {
  return { codes: new Int32Array(rows), count: 1 };
}

export function groupSizes({ codes, count }: Groups): Int32Array {
  const sizes = new Int32Array(count);
  for (let row = 0; row < codes.length; row++) sizes[codes[row]]++;
  return sizes;
}

/** Each group's first row, or -1 if it has none. */
export function firstRows({ codes, count }: Groups): Int32Array {
  const firsts = new Int32Array(count).fill(-1);
  for (let row = codes.length - 1; row >= 0; row--) firsts[codes[row]] = row;
  return firsts;
}

export function lastRows({ codes, count }: Groups): Int32Array {
  const lasts = new Int32Array(count).fill(-1);
  for (let row = 0; row < codes.length; row++) lasts[codes[row]] = row;
  return lasts;
}

/** A stable counting sort of all rows, or of those in `order`, by their code. */
export function membersOf({ codes, count }: Groups, order?: Int32Array): Members {
  const size = (order ?? codes).length;
  const starts = new Int32Array(count + 1);
  for (let at = 0; at < size; at++) starts[codes[order ? order[at] : at]]++;
  for (let code = 1; code <= count; code++) starts[code] += starts[code - 1];
  const rows = new Int32Array(size);
  for (let at = size - 1; at >= 0; at--) {
    const row = order ? order[at] : at;
    rows[--starts[codes[row]]] = row;
  }
  return { rows, starts };
}

export function rowsOfGroup({ rows, starts }: Members, code: number): Int32Array {
  return rows.subarray(starts[code], starts[code + 1]);
}

export function mostMembers({ starts }: Members): number {
  let most = 0;
  for (let code = 1; code < starts.length; code++) most = Math.max(most, starts[code] - starts[code - 1]);
  return most;
}
