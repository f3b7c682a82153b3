import { charactersOf } from "../../cells/characters";
import { type KeyRules, normalizeText } from "../../cells/normalize";
import type { Task } from "../../cells/task";
import type { TableRules } from "../../reading/rules";
import type { Range, Result } from "../../reading/table/table";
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
