/** Runs a user's regular expression on RE2, an engine that cannot backtrack. */

import { RE2JS } from "re2js";
import { quote } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import type { KeyOptions } from "../../cells/normalize";
import { wordPatternOf } from "./wordPatterns";

/** Where a part of a text starts, and the position after it. */
export type Stretch = readonly [from: number, to: number];

export interface Regex {
  test(text: string): boolean;
  /** With `mostCaptures`, gives that many at most: each match's first group, if the pattern has one, unless it is empty. */
  findAll(text: string, mostCaptures?: number): Stretch[];
}

const MAY_NAME_WORDS = /\\[wWbB]/;
const NOT_ASCII = /[^\0-\x7f]/;
/** Classes of all letters are slow to compile, and a formula that is filled down repeats its patterns. */
const MOST_REMEMBERED = 256;
const remembered = new Map<string, Regex>();

/** `pattern` is what the user wrote, for the message. */
export function compileRegex(source: string, pattern: string, argument: string, options: KeyOptions): Regex {
  const flags = options.case || options.exact ? 0 : RE2JS.CASE_INSENSITIVE;
  const compile = (text: string) => compileOrExplain(text, flags, pattern, argument);
  const forAscii = regexOf(compile(source));
  if (!MAY_NAME_WORDS.test(source)) return forAscii;
  let forAllScripts: Regex | undefined;
  const regexFor = (text: string) =>
    NOT_ASCII.test(text) ? (forAllScripts ??= regexForAllScripts(source, flags, compile)) : forAscii;
  return { test: (text) => regexFor(text).test(text), findAll: (text, most) => regexFor(text).findAll(text, most) };
}

function compileOrExplain(source: string, flags: number, pattern: string, argument: string): RE2JS {
  try {
    return RE2JS.compile(source, flags);
  } catch (error) {
    const reason = (error as Error).message.replace(/^error parsing regexp: |: `[^]*$/g, "");
    throw new SiftError({
      cause: `In ${argument}, ${quote(pattern)} is not a valid regex (${reason})`,
      remedy: "correct it, without look-arounds or back-references",
    });
  }
}

function regexForAllScripts(pattern: string, flags: number, compile: (source: string) => RE2JS): Regex {
  const key = `${flags} ${pattern}`;
  const known = remembered.get(key);
  if (known) return known;
  const { source, wrap } = wordPatternOf(pattern);
  const compiled = regexOf(compile(source));
  const regex = wrap ? onWrappedTexts(compiled, wrap) : compiled;
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(key, regex);
  return regex;
}

function regexOf(compiled: RE2JS): Regex {
  return {
    test: (text) => compiled.test(text),
    findAll(text, mostCaptures) {
      const matcher = compiled.matcher(text);
      const matches: Stretch[] = [];
      const group = mostCaptures && compiled.groupCount() > 0 ? 1 : 0;
      while (matches.length !== mostCaptures && matcher.find()) {
        const [from, to] = [matcher.start(group), matcher.end(group)];
        if (!mostCaptures || to > from) matches.push([from, to]);
      }
      return matches;
    },
  };
}

function onWrappedTexts(regex: Regex, wrap: (character: string) => string): Regex {
  return {
    test: (text) => regex.test(Array.from(text, wrap).join("")),
    findAll(text, mostCaptures) {
      const positions = new Map([[0, 0]]);
      let wrapped = "";
      let position = 0;
      for (const character of text) {
        wrapped += wrap(character);
        position += character.length;
        positions.set(wrapped.length, position);
      }
      // An empty match may lie inside a wrapping, which is no place in the text.
      return regex.findAll(wrapped, mostCaptures).flatMap(([start, end]): Stretch[] => {
        const [from, to] = [positions.get(start), positions.get(end)];
        return from === undefined || to === undefined ? [] : [[from, to]];
      });
    },
  };
}
