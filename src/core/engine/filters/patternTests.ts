import { isError, textOf } from "../../cells/cell";
import { foldCharacters, normalizeText } from "../../cells/normalize";
import { mapIndexes, type Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import type { CriteriaOptions } from "../criteria/criteriaIndex";
import { regexTest, wildcardTest } from "../criteria/patterns";
import { KeyEncoder } from "../keys/encoder";
import type { RowTest } from "./condition";

const UNKNOWN = -1;

/** Tests a column against wildcards or regular expressions, each distinct text once. Numbers count as their text. */
export function* patternTester(column: Column, options: CriteriaOptions): Task<(pattern: string) => RowTest> {
  const encoder = new KeyEncoder(options, false);
  const codes = yield* encoder.encode(column);
  const texts = yield* mapIndexes(encoder.values.length, (code) => {
    const value = encoder.values[code];
    return value === null || isError(value) ? null : normalizeText(textOf(value), options);
  });
  return (pattern) => {
    const test = options.regex
      ? regexTest(pattern, "criteria", options, foldCharacters)
      : wildcardTest(normalizeText(pattern, options));
    const answers = new Int8Array(texts.length).fill(UNKNOWN);
    return (row) => {
      const code = codes[row];
      const text = texts[code];
      if (answers[code] === UNKNOWN) answers[code] = Number(text !== null && test(text));
      return answers[code] === 1;
    };
  };
}
