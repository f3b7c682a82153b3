import { isError, textOf } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { SiftError } from "../../cells/errors";
import { LIMITS, TEXT_TOO_LONG } from "../../cells/limits";
import type { Range } from "../../cells/range";
import type { Task } from "../../cells/task";
import { searchUnits, termFinder } from "../../engine/criteria/termFinder";
import type { TableOptions } from "../../reading/knowledge/options";
import type { Result } from "../../reading/table/table";
import { mapTexts, pairLists } from "./cellText";

export function* mapText(text: Range, from: Range, to: Range, options: TableOptions): Task<Result> {
  // A space is something to replace, so only empty cells are unused.
  const pairs = pairLists(from, to, (cell) => textOf(cell) === "");
  const error = pairs.map(([, replacement]) => replacement).find(isError);
  if (error)
    throw new SiftError({ cause: phrase`${to} holds the error ${error.basicValue}`, remedy: "correct that cell" });
  const findTerms = yield* termFinder(pairs.map(([term]) => term));

  const result = yield* mapTexts(text, options, (original, cell) => {
    const units = searchUnits(original);
    // Terms are reported as they end, so the last one at each start is the longest.
    const longestAt = new Map<number, { term: number; end: number }>();
    findTerms(units, (term, start, end) => longestAt.set(start, { term, end }));
    if (longestAt.size === 0) return cell;

    const pieces: string[] = [];
    for (let at = 0, length = 0; at < units.length;) {
      const found = longestAt.get(at);
      pieces.push(found ? textOf(pairs[found.term][1]) : units[at]);
      if ((length += pieces[pieces.length - 1].length) > LIMITS.textLength) return TEXT_TOO_LONG;
      at = found?.end ?? at + 1;
    }
    return pieces.join("");
  });
  return { ...result, keepsSpaces: true };
}
