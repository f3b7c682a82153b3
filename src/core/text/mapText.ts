import { isError, textOf } from "../cell";
import { SiftError } from "../errors";
import { LIMITS, TEXT_TOO_LONG } from "../limits";
import type { TableRules } from "../table/read";
import type { Range, Result } from "../table/table";
import { forEachIndex, type Task } from "../task";
import { mapTexts, pairLists } from "./cellText";
import { searchUnits, Trie } from "./trie";

export function* mapText(text: Range, from: Range, to: Range, options: TableRules): Task<Result> {
  // A space is something to replace, so only empty cells are unused.
  const pairs = pairLists(from, to, (cell) => textOf(cell) === "");
  const trie = new Trie();
  yield* forEachIndex(pairs.length, (at) => {
    const [term, replacement] = pairs[at];
    if (isError(replacement))
      throw new SiftError(`${to.name} holds the error ${replacement.basicValue}; correct that cell.`);
    trie.add(term, at);
  });

  const result = yield* mapTexts(text, options, (original, cell) => {
    const units = searchUnits(original);
    const pieces: string[] = [];
    let length = 0;
    let piece = "";
    let next = 0;
    const take = (id: number, end: number) => {
      piece = textOf(pairs[id][1]);
      next = end;
    };
    while (next < units.length) {
      piece = units[next];
      trie.forEachAt(units, next++, take);
      pieces.push(piece);
      if ((length += piece.length) > LIMITS.textLength) return TEXT_TOO_LONG;
    }
    const replaced = pieces.join("");
    return replaced === original ? cell : replaced;
  });
  return { ...result, keepsSpaces: true };
}
