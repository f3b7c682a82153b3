import { type Cell, flatten, isError, isUsable, textOf } from "../../cells/cell";
import { charactersOf } from "../../cells/characters";
import { checkResultSize } from "../../cells/limits";
import { HEAVY_STEPS, mapIndexes, type Task } from "../../cells/task";
import type { DecimalMark, ReadingRules } from "../../reading/locale";
import { longInteger, scanNumber } from "../../reading/numbers/numberText";
import { readWithErrors, type TableRules } from "../../reading/table/read";
import type { Range, Result } from "../../reading/table/table";

export const PIECE_KINDS = ["chars", "words", "numbers"] as const;

/** A kind of piece, a width (negative from the end), or the positions to cut after. */
export type Cutting = (typeof PIECE_KINDS)[number] | number | readonly number[];

const NUMBER_IN_TEXT: Record<DecimalMark, RegExp> = {
  point: /[1-9]\d{0,2}(?:,\d{3})+(?!\d)(?:\.\d+)?|\d+(?:\.\d+)?/g,
  comma: /[1-9]\d{0,2}(?:\.\d{3})+(?!\d)(?:,\d+)?|\d+(?:,\d+)?/g,
};
// After a letter or digit a dash is no minus (A-1, 1-3), and a point starts no fraction (No.5).
const SIGN_BEFORE = /(?:^|[^\p{L}\p{N}.])([-−]?)\p{Sc}?(\.?)$/u;

export function* pieces(text: Range, by: Cutting, options: TableRules & ReadingRules): Task<Result> {
  const table = readWithErrors(text, options);
  const cells = flatten(table.rows).filter((cell) => isUsable(cell, options));
  const cutCell = (at: number) => {
    const row = isError(cells[at]) ? [cells[at]] : cut(textOf(cells[at]), by, options);
    checkResultSize(cells.length, row.length);
    return row;
  };
  const rows = yield* mapIndexes(cells.length, cutCell, HEAVY_STEPS);
  return { header: table.header?.slice(0, 1), rows, keepsSpaces: true };
}

function cut(text: string, by: Cutting, { locale }: ReadingRules): Cell[] {
  if (by === "numbers") return numbersWithin(text, locale?.decimalMark ?? "point");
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

function numbersWithin(text: string, mark: DecimalMark): Cell[] {
  return Array.from(text.matchAll(NUMBER_IN_TEXT[mark]), ({ 0: digits, index }) => {
    const [, minus = "", point] = SIGN_BEFORE.exec(text.slice(Math.max(0, index - 4), index)) ?? [];
    const spelling = `${minus && "-"}${point && mark === "point" && /^\d+$/.test(digits) ? "." : ""}${digits}`;
    return longInteger(spelling) === null ? (scanNumber(spelling)?.[mark] ?? spelling) : spelling;
  });
}
