/** PIECES: each text cut into characters, words, numbers or other parts. */

import { type Cell, flatten, isError, isUsable, textOf } from "../../cells/cell";
import { charactersOf } from "../../cells/characters";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { HEAVY_STEPS, mapIndexes, type Task } from "../../cells/task";
import type { Splitter } from "../../engine/criteria/separators";
import type { ReadingOptions, TableOptions } from "../../reading/knowledge/options";
import { numbersInText } from "../../reading/numbers/numbersInText";
import { readWithErrors, readWithInnerBlanks } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";

export const PIECE_KINDS = ["chars", "words", "numbers"] as const;

/** A kind of piece, a width (negative from the end), the positions to cut after, or a cut at separators. */
export type Cutting = (typeof PIECE_KINDS)[number] | number | readonly number[] | Splitter;

export function* pieces(text: Range, by: Cutting, options: TableOptions & { blanks?: boolean }): Task<Result> {
  const table = options.blanks ? readWithInnerBlanks(text, options) : readWithErrors(text, options);
  const cells = flatten(table.rows).filter((cell) => options.blanks || isUsable(cell, options));
  const cutCell = (at: number) => {
    if (!isUsable(cells[at], options)) return [];
    const row = isError(cells[at]) ? [cells[at]] : cut(textOf(cells[at]), by, options);
    checkResultSize(cells.length, row.length);
    return row;
  };
  const rows = yield* mapIndexes(cells.length, cutCell, HEAVY_STEPS);
  return { header: table.header?.slice(0, 1), rows, keepsSpaces: true };
}

function cut(text: string, by: Cutting, options: ReadingOptions): Cell[] {
  if (typeof by === "function") return by(text);
  if (by === "numbers") return numbersInText(text, options);
  const characters = charactersOf(text);
  const between = (from: number, to?: number) => characters.slice(Math.max(0, from), to).join("");
  if (by === "chars") return characters;
  if (by === "words") return wordSpans(characters).map(([from, to]) => between(from, to));
  if (typeof by !== "number") return [0, ...by].map((from, at) => between(from, by[at]));
  return Array.from({ length: Math.ceil(characters.length / Math.abs(by)) }, (_, at) =>
    by > 0 ? between(at * by, (at + 1) * by) : between(characters.length + (at + 1) * by, characters.length + at * by),
  );
}

/** Words are runs of letters, digits or emoji. They may hold an apostrophe or hyphen, and numbers their marks. */
function wordSpans(characters: readonly string[]): [from: number, to: number][] {
  const isDigit = (at: number) => /^\p{N}/u.test(characters[at] ?? "");
  const isLetter = (at: number) =>
    /^[\p{L}\p{N}\p{Extended_Pictographic}\p{Regional_Indicator}]/u.test(characters[at] ?? "");
  const joins = (at: number) =>
    "'’-_".includes(characters[at])
      ? isLetter(at + 1)
      : ".,".includes(characters[at]) && isDigit(at - 1) && isDigit(at + 1);
  const spans: [number, number][] = [];
  for (let at = 0; at < characters.length; at++) {
    const from = at;
    while (at < characters.length && (isLetter(at) || (at > from && joins(at)))) at++;
    if (at > from) spans.push([from, at]);
  }
  return spans;
}
