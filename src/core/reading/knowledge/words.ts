/** Turns the word lists of this folder into arrays and sets. */

import { normalizeText } from "../../cells/normalize";

export function wordsOf(list: string): string[] {
  return list.trim().split(/\s+/);
}

/** For entries that may hold spaces. */
export function phrasesOf(list: string): string[] {
  return list.split(",").map((phrase) => phrase.trim());
}

/** Labels are compared without case or accents. */
export function folded(text: string): string {
  return normalizeText(text, { noaccents: true });
}

export function setOf(list: string): ReadonlySet<string> {
  return new Set(phrasesOf(list).map(folded));
}
