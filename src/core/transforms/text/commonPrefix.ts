/** COMMONPREFIX: the longest start that texts share. */

import { type Cell, isBlankText, isError, isFilled, type Row, textOf } from "../../cells/cell";
import { charactersOf } from "../../cells/characters";
import { SiftError } from "../../cells/errors";
import { foldCharacters, type KeyOptions, tidySpaces } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { HEAVY_STEPS, mapIndexes, type Task } from "../../cells/task";
import type { TableOptions } from "../../reading/knowledge/options";
import { asList } from "../../reading/table/across";
import { linedUpWith } from "../../reading/table/cellByCell";
import { readWithBlanks, readWithErrors } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";
import { forEachText } from "./cellText";

type PrefixOptions = KeyOptions & TableOptions & { readonly rows?: boolean };

/** With a `least` of 0, all texts are one group. */
export function* commonPrefix(data: Range, least: number, options: PrefixOptions): Task<Result> {
  if (options.rows) {
    if (least > 0) throw new SiftError({ cause: "The option rows makes no groups", remedy: "leave out least" });
    const table = readWithBlanks(data, options);
    const rows = yield* mapIndexes(table.rows.length, (row) => [prefixOfRow(table.rows[row], options)], HEAVY_STEPS);
    return linedUpWith(table, rows, null, table.header?.slice(0, 1) ?? []);
  }

  const table = readWithErrors(asList(data, options), options);
  const prefixes = new Map<string, string>();
  yield* forEachText(table, options, (given) => {
    if (isBlankText(given)) return;
    const text = options.exact ? given : tidySpaces(given);
    const group = least > 0 ? foldCharacters(charactersOf(text).slice(0, least).join(""), options) : "";
    prefixes.set(group, sharedStart(prefixes.get(group) ?? text, text, options));
  });
  return { header: table.header?.slice(0, 1), rows: Array.from(prefixes.values(), (prefix) => [prefix]) };
}

function prefixOfRow(row: Row, options: PrefixOptions): Cell {
  const error = row.find(isError);
  if (error && !options.skip) return error;
  const texts = row
    .filter((cell) => isFilled(cell) && !isError(cell))
    .map((cell) => (options.exact ? textOf(cell) : tidySpaces(textOf(cell))));
  return texts.reduce((prefix, text) => sharedStart(prefix, text, options), texts[0] ?? "");
}

/** As `first` spells it. */
function sharedStart(first: string, second: string, options: KeyOptions): string {
  const same = (a: string, b = "") => a === b || foldCharacters(a, options) === foldCharacters(b, options);
  const [characters, others] = [charactersOf(first), charactersOf(second)];
  const end = characters.findIndex((character, at) => !same(character, others[at]));
  return end < 0 ? first : characters.slice(0, end).join("");
}
