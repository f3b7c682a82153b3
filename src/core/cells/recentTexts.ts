import { cellIn, type CellList } from "./cell";

/** While keys are few, most texts are found again by a few of their characters, without hashing them all. */
export interface RecentTexts {
  readonly texts: string[];
  readonly codes: Int32Array;
}

const SLOTS = 8192;

export function noRecentTexts(): RecentTexts {
  return { texts: new Array<string>(SLOTS).fill(""), codes: new Int32Array(SLOTS).fill(-1) };
}

function slotOf(text: string): number {
  const { length } = text;
  if (length < 3)
    return length === 0 ? 0 : (text.charCodeAt(length - 1) + 167 * text.charCodeAt(0) + length) & (SLOTS - 1);
  const ending = text.charCodeAt(length - 1) + 13 * text.charCodeAt(length - 2) + 167 * text.charCodeAt(length - 3);
  return (ending + 2161 * (length + 7 * text.charCodeAt(0))) & (SLOTS - 1);
}

export function isRecentText(recent: RecentTexts, text: string): boolean {
  return recent.texts[slotOf(text)] === text;
}

export function addRecentText(recent: RecentTexts, text: string, code: number): void {
  recent.texts[slotOf(text)] = text;
  recent.codes[slotOf(text)] = code;
}

/** Gives cells the codes of recent texts, and returns the first row for which there is none. */
export function copyRecentCodes(
  lines: CellList["lines"],
  index: number,
  codes: Int32Array,
  from: number,
  to: number,
  recent: RecentTexts,
): number {
  for (let row = from; row < to; row++) {
    const cell = cellIn(lines, index, row);
    if (typeof cell !== "string") return row;
    const slot = slotOf(cell);
    if (recent.texts[slot] !== cell || recent.codes[slot] < 0) return row;
    codes[row] = recent.codes[slot];
  }
  return to;
}
