import { type KeyRules, normalizeText } from "../keys/normalize";
import type { TableRules } from "../table/read";
import type { Range, Result } from "../table/table";
import type { Task } from "../task";
import { charactersOf } from "../values/characters";
import { mapTexts } from "./cellText";

const KEYS = {
  match: normalizeText,
  anagram: (text: string, rules: KeyRules) =>
    charactersOf(normalizeText(text, rules))
      .filter((character) => !/^[\s\p{P}]+$/u.test(character))
      .sort()
      .join(""),
  reverse: (text: string) => charactersOf(text).reverse().join(""),
};

export const KEY_KINDS = Object.keys(KEYS) as (keyof typeof KEYS)[];

export function textKey(text: Range, kind: keyof typeof KEYS, options: KeyRules & TableRules): Task<Result> {
  return mapTexts(text, options, (cellText) => KEYS[kind](cellText, options));
}
