/** CLASSIFY: the label of the first keyword that a text holds. */

import { type Cell, isBlank } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { SiftError } from "../../cells/errors";
import { foldCharacters, type KeyOptions, normalizeText } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { HEAVY_STEPS, mapIndexes, type Task } from "../../cells/task";
import { regexTest } from "../../engine/criteria/patterns";
import { searchUnits, termFinder } from "../../engine/criteria/termFinder";
import type { TableOptions } from "../../reading/knowledge/options";
import type { Result } from "../../reading/table/table";
import { mapTexts, pairLists } from "./cellText";
import { type KeywordSearch, keywordsKeepingNumbersWhole } from "./wholeNumbers";

type ClassifyOptions = KeyOptions &
  TableOptions & {
    readonly words?: boolean;
    readonly regex?: boolean;
    readonly all?: boolean;
  };

interface Finder {
  /** The earliest keyword in the list that the text holds, or -1. */
  first(text: string): number;
  all(text: string): boolean;
}

const DIGIT = /\p{Nd}/u;
const WORD_CHARACTER = /^[\p{L}\p{N}]/u;

export function* classify(
  text: Range,
  keywords: Range,
  labels: Range | null,
  fallback: Cell,
  options: ClassifyOptions,
): Task<Result> {
  if (options.all && (labels || fallback !== null)) {
    throw new SiftError({
      cause: "The option all gives TRUE or FALSE",
      remedy: "leave out labels and fallback, or remove all",
    });
  }
  const pairs = pairLists(keywords, labels ?? keywords, isBlank);
  if (pairs.length === 0)
    throw new SiftError({ cause: phrase`${keywords} is blank`, remedy: "give at least one keyword" });
  const terms = pairs.map(([term]) => term);
  const finder = yield* options.regex ? patternFinder(terms, keywords.name, options) : keywordFinder(terms, options);
  return yield* mapTexts(text, options, (cellText) => {
    const key = normalizeText(cellText, options);
    if (options.all) return finder.all(key);
    const found = finder.first(key);
    return found < 0 ? fallback : pairs[found][1];
  });
}

function* patternFinder(patterns: readonly string[], argument: string, options: ClassifyOptions): Task<Finder> {
  const tests = yield* mapIndexes(
    patterns.length,
    (at) => regexTest(patterns[at], argument, options, foldCharacters),
    HEAVY_STEPS,
  );
  return { first: (text) => tests.findIndex((test) => test(text)), all: (text) => tests.every((test) => test(text)) };
}

function* keywordFinder(keywords: readonly string[], options: ClassifyOptions): Task<Finder> {
  const keys = yield* mapIndexes(keywords.length, (at) => normalizeText(keywords[at], options));
  const distinct = new Set(keys);
  const findTerms = yield* termFinder(keys);

  function held(text: string): Set<number> {
    const units = searchUnits(text);
    const isEdge = (at: number) =>
      !options.words || !WORD_CHARACTER.test(units[at - 1] ?? "") || !WORD_CHARACTER.test(units[at] ?? "");
    const search: KeywordSearch = (report) =>
      findTerms(units, (keyword, from, to) => isEdge(from) && isEdge(to) && report(keyword, from, to));
    const found = new Set<number>();
    search((keyword) => found.add(keyword));
    const mayShareNumber = !options.all && found.size > 1 && [...found].some((keyword) => DIGIT.test(keys[keyword]));
    return mayShareNumber ? keywordsKeepingNumbersWhole(units, search) : found;
  }
  return {
    first: (text) => [...held(text)].reduce((first, id) => (first < 0 || id < first ? id : first), -1),
    all: (text) => held(text).size === distinct.size,
  };
}
