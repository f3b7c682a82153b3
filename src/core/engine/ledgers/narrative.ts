/** Takes the words and the references out of the text of a ledger's row. */

import { addTo } from "../../cells/indexes";
import { foldLetters } from "../../cells/normalize";
import { forEachIndex, type Task } from "../../cells/task";

export interface Reference {
  /** Without leading zeros. */
  code: string;
  /** The start of the word before it, as in "chq 389". */
  readonly label: string;
}

export interface Narrative {
  readonly text: string;
  /** Each by its first letters, as banks cut names short. */
  readonly words: readonly string[];
  /** Each of the words in full. */
  readonly spellings: readonly string[];
  readonly references: readonly Reference[];
}

const WORD_START = 5;
const LEAST_DIGITS = 3;
const DATE_OR_AMOUNT =
  /\b(?:\d\d?[-/.]\d\d?[-/.](?:19|20)?\d\d|\d{4}-\d\d-\d\d|[\d,]*\d\.\d\d|\d\d?:\d\d(?::\d\d)?)\b/g;
/** A code that mixes letters and digits, a number, or a word. */
const TOKEN = /(?:[a-z]*\d+[a-z]{1,3}(?=\d))+[a-z\d]+|\d+|[\p{L}\p{M}]+/gu;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;

export function narrativeOf(written: string): Narrative {
  const text = foldLetters(written, { noaccents: true }).replace(/['’]/g, "").replace(/\s+/g, " ").trim();
  const words = new Map<string, string>();
  const references: Reference[] = [];
  let label = "";
  for (const token of text.replace(DATE_OR_AMOUNT, " ").match(TOKEN) ?? []) {
    if (/\d/.test(token)) {
      if (token.length >= LEAST_DIGITS) references.push({ code: token.replace(/^0+(?=.)/, ""), label });
      label = "";
    } else if (UNSPACED.test(token)) {
      for (let at = 1; at < token.length; at++) words.set(token.slice(at - 1, at + 1), "");
    } else if (token.length > 1) {
      label = token.slice(0, 3);
      words.set(startOf(token), token.replace(/s$/, ""));
    }
  }
  return { text, words: [...words.keys()], spellings: [...words.values()], references };
}

/** A final s is dropped, so that a name is the same as its plural and its possessive. */
export function startOf(word: string): string {
  return (word.length > 3 && word.endsWith("s") ? word.slice(0, -1) : word).slice(0, WORD_START);
}

/** People write cheque 100389 as 389. A short reference becomes the one long one of its label that ends in it. */
export function* completeReferences(narratives: readonly Narrative[]): Task<void> {
  const byEnd = new Map<string, string[]>();
  const seen = new Set<string>();
  const endOf = ({ label, code }: Reference) => label + code.slice(-LEAST_DIGITS);
  const references = narratives.flatMap((narrative) => narrative.references.filter(({ label }) => label !== ""));
  yield* forEachIndex(references.length, (at) => {
    const { label, code } = references[at];
    if (code.length > LEAST_DIGITS + 1 && !seen.has(label + code)) addTo(byEnd, endOf(references[at]), code);
    seen.add(label + code);
  });
  yield* forEachIndex(references.length, (at) => {
    const { code } = references[at];
    if (code.length > LEAST_DIGITS + 1) return;
    const longer = byEnd
      .get(endOf(references[at]))
      ?.filter((long) => long.length > code.length + 1 && long.endsWith(code));
    if (longer?.length === 1) references[at].code = longer[0];
  });
}
