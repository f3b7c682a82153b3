import { distance } from "fastest-levenshtein";
import { charactersOf } from "../../cells/characters";
import { foldLetters, type KeyOptions, tidySpaces } from "../../cells/normalize";

export interface Measure {
  /** What of a normalised key is compared. */
  prepare(key: string): string;
  /** From 0 to 1, for prepared texts of one code unit per character. */
  score(a: string, b: string): number;
  /** The most that texts of these lengths can score if they have only `shared` characters in common. */
  ceiling(shared: number, aLength: number, bLength: number): number;
}

const WINKLER = { from: 0.7, prefix: 4, bonus: 0.1 };
const FIRST_STAND_IN = 0xd800;
const STAND_INS = 0xf900 - FIRST_STAND_IN;

const levenshtein: Measure = {
  prepare: (key) => key,
  score: (a, b) => (a === b ? 1 : 1 - distance(a, b) / Math.max(a.length, b.length)),
  ceiling: (shared, aLength, bLength) => shared / (aLength > bLength ? aLength : bLength),
};

export const MEASURES = {
  levenshtein,
  "jaro-winkler": {
    prepare: (key) => key,
    score: jaroWinkler,
    ceiling: (shared, aLength, bLength) =>
      withPrefixBonus((shared / aLength + shared / bLength + 1) / 3, WINKLER.prefix),
  },
  tokens: {
    ...levenshtein,
    prepare: (key) =>
      key
        .match(/[^\s\p{P}]+/gu)
        ?.sort()
        .join(" ") ?? key,
  },
} satisfies Record<string, Measure>;

export type Method = keyof typeof MEASURES;
export const METHODS = Object.keys(MEASURES) as Method[];

/** Prepares texts for one measure, giving each character of several code units a single one to stand in for it. */
export function preparer(measure: Measure, options: KeyOptions): (text: string) => string {
  const standIns = new Map<string, string>();
  const unitFor = (character: string) => {
    const code = character.charCodeAt(0);
    if (character.length === 1 && (code < FIRST_STAND_IN || code >= FIRST_STAND_IN + STAND_INS)) return character;
    const unit = standIns.get(character) ?? String.fromCharCode(FIRST_STAND_IN + (standIns.size % STAND_INS));
    standIns.set(character, unit);
    return unit;
  };
  return (text) => {
    // Not `normalizeText`, which may learn more: these scores never change.
    const key = measure.prepare(options.exact ? text : foldLetters(tidySpaces(text), options));
    return /[^ -\u02ff]/.test(key) ? charactersOf(key).map(unitFor).join("") : key;
  };
}

function jaroWinkler(a: string, b: string): number {
  const reach = Math.max(0, (Math.max(a.length, b.length) >>> 1) - 1);
  const taken = new Array<boolean>(b.length).fill(false);
  const matched: string[] = [];
  // Matches of one character are taken left to right, so the search for it resumes where it last stopped.
  const resumeAt = new Map<string, number>();
  for (let at = 0; at < a.length; at++) {
    const found = b.indexOf(a[at], Math.max(at - reach, resumeAt.get(a[at]) ?? 0));
    const isMatch = found >= 0 && found <= at + reach;
    resumeAt.set(a[at], found < 0 ? b.length : isMatch ? found + 1 : found);
    if (!isMatch) continue;
    taken[found] = true;
    matched.push(a[at]);
  }
  const matches = matched.length;
  if (matches === 0) return 0;

  let outOfOrder = 0;
  for (let at = 0, next = 0; at < b.length; at++) if (taken[at] && b[at] !== matched[next++]) outOfOrder++;
  let prefix = 0;
  while (prefix < WINKLER.prefix && prefix < a.length && a[prefix] === b[prefix]) prefix++;
  return withPrefixBonus(
    (matches / a.length + matches / b.length + (matches - (outOfOrder >>> 1)) / matches) / 3,
    prefix,
  );
}

function withPrefixBonus(jaro: number, prefix: number): number {
  return jaro > WINKLER.from ? jaro + prefix * WINKLER.bonus * (1 - jaro) : jaro;
}
