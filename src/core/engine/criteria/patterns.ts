/** Turns wildcards and regular expressions into tests of a text. */

import { foldLetters, type KeyOptions } from "../../cells/normalize";
import { compileRegex } from "./regex";

export type TextTest = (text: string) => boolean;

const WILDCARD_TOKEN = /~[*?~]|[^]/gu;

/** A user's regular expression, which may match anywhere in a folded text. */
export function regexTest(pattern: string, argument: string, options: KeyOptions, fold = foldLetters): TextTest {
  // Only letters outside ASCII are folded as the texts were: \D must not become \d, nor （ a bracket.
  const folded = pattern.replace(/[a-z]\p{M}+|[^\0-\x7f]+/giu, (letters) =>
    fold(letters, options).replace(/[!-/:-@[-`{-~]/g, "\\$&"),
  );
  const compiled = compileRegex(folded, pattern, argument, options);
  return (text) => compiled.test(text);
}

/** The text that a criterion stands for, or null if it holds a wildcard. */
export function literalOf(criterion: string): string | null {
  if (!/[*?~]/.test(criterion)) return criterion;
  return /[*?]/.test(criterion.replace(/~[*?~]/g, "")) ? null : criterion.replace(/~([*?~])/g, "$1");
}

/** Matches a whole text. Each piece between stars is looked for once, left to right, so nothing backtracks. */
export function wildcardTest(pattern: string): TextTest {
  const sources = [""];
  for (const token of pattern.match(WILDCARD_TOKEN) ?? []) {
    if (token === "*") sources.push("");
    else sources[sources.length - 1] += token === "?" ? "[^]" : `\\u{${codePointOf(token).toString(16)}}`;
  }
  sources[0] = `^${sources[0]}`;
  sources[sources.length - 1] += "$";
  const pieces = sources.filter((source) => !/^[$^]?$/.test(source)).map((source) => new RegExp(source, "gu"));
  return (text) => {
    let from = 0;
    for (const piece of pieces) {
      piece.lastIndex = from;
      if (!piece.test(text)) return false;
      from = piece.lastIndex;
    }
    return true;
  };
}

function codePointOf(token: string): number {
  return token.codePointAt(token.length > 1 && token[0] === "~" ? 1 : 0) ?? 0;
}
