/** TEXTKEY: a key to match each text by. */

import { charactersOf } from "../../cells/characters";
import { type KeyOptions, normalizeText } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import type { Task } from "../../cells/task";
import type { TableOptions } from "../../reading/knowledge/options";
import type { Result } from "../../reading/table/table";
import { mapTexts } from "./cellText";

const KEYS = {
  match: normalizeText,
  anagram: (text: string, options: KeyOptions) =>
    charactersOf(normalizeText(text, options))
      .filter((character) => !/^[\s\p{P}]+$/u.test(character))
      .sort()
      .join(""),
  reverse: (text: string) => charactersOf(text).reverse().join(""),
};

export const KEY_KINDS = Object.keys(KEYS) as (keyof typeof KEYS)[];

export function textKey(text: Range, kind: keyof typeof KEYS, options: KeyOptions & TableOptions): Task<Result> {
  return mapTexts(text, options, (cellText) => KEYS[kind](cellText, options));
}
