/** Finds web and e-mail addresses in running text. */

import type { Mention, Prose } from "./prose";

const URL = /\b(?:(?:https?|ftp):\/\/|www\.)[^\s<>"“”«»，。、）]+/gi;
// The domain is optional so that a long word without one is scanned only once.
const WORD_OR_EMAIL = /[\p{LC}\d_][\p{LC}\d_.%+'-]*(?:@(?:[\p{LC}\d-]+\.)+\p{LC}[\p{LC}\d]+)?/gu;
const CLOSING_PUNCTUATION = ".,;:!?'’…*";

export function takeUrls(prose: Prose): Mention[] {
  return prose.take(URL, withoutPunctuation);
}

export function takeEmails(prose: Prose): Mention[] {
  return prose.take(WORD_OR_EMAIL, (match) => (match.includes("@") ? match : null));
}

/** An address ends at a bracket that it did not open, and before the sentence's punctuation. */
function withoutPunctuation(url: string): string {
  let end = 0;
  for (let depth = 0; end < url.length; end++) {
    if ("([{".includes(url[end])) depth++;
    if (")]}".includes(url[end]) && --depth < 0) break;
  }
  while (CLOSING_PUNCTUATION.includes(url[end - 1])) end--;
  return url.slice(0, end);
}
