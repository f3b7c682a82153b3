import { isBlankText } from "../../cells/cell";
import { charactersOf } from "../../cells/characters";
import { foldCharacters, type KeyOptions, tidySpaces } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import type { Task } from "../../cells/task";
import type { TableOptions } from "../../reading/knowledge/options";
import { asList } from "../../reading/table/across";
import { readWithErrors } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";
import { forEachText } from "./cellText";

/** With a `least` of 0, all texts are one group. */
export function* commonPrefix(data: Range, least: number, options: KeyOptions & TableOptions): Task<Result> {
  const table = readWithErrors(asList(data, options), options);
  const same = (a: string, b = "") => a === b || foldCharacters(a, options) === foldCharacters(b, options);
  const prefixes = new Map<string, string>();
  yield* forEachText(table, options, (given) => {
    if (isBlankText(given)) return;
    const text = options.exact ? given : tidySpaces(given);
    const characters = charactersOf(text);
    const group = foldCharacters(characters.slice(0, least).join(""), options);
    const prefix = charactersOf(prefixes.get(group) ?? text);
    const end = prefix.findIndex((character, at) => !same(character, characters[at]));
    if (end >= 0 || !prefixes.has(group)) prefixes.set(group, end >= 0 ? prefix.slice(0, end).join("") : text);
  });
  return { header: table.header?.slice(0, 1), rows: Array.from(prefixes.values(), (prefix) => [prefix]) };
}
