/** Cuts texts at separators, which are given as they stand or as regular expressions. */

import { isBlankText } from "../../cells/cell";
import type { KeyOptions } from "../../cells/normalize";
import { cutsOutsideEnclosures, mayHoldEnclosure } from "./enclosures";
import { compileRegex, type Stretch } from "./regex";

/** Cuts a text into trimmed pieces, empty ones too. */
export type Splitter = (text: string) => string[];

export interface SplitterOptions {
  /** Do not cut inside brackets, quotes or amounts. */
  readonly keepbrackets?: boolean;
}

export function splitterAt(separators: readonly string[], { keepbrackets }: SplitterOptions = {}): Splitter {
  const longestFirst = [...separators].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(
    longestFirst.map((separator) => separator.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|"),
    "g",
  );
  return (text) => {
    if (!keepbrackets || !mayHoldEnclosure(text)) return text.split(pattern).map(trimmed);
    const cuts: Stretch[] = [];
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) cuts.push([match.index, pattern.lastIndex]);
    return piecesBetween(text, cutsOutsideEnclosures(text, cuts));
  };
}

export function splitterByRegex(
  patterns: readonly string[],
  argument: string,
  options: KeyOptions & SplitterOptions,
): Splitter {
  const source = patterns.length === 1 ? patterns[0] : patterns.map((pattern) => `(?:${pattern})`).join("|");
  const regex = compileRegex(source, source, argument, options);
  return (text) => {
    const cuts = regex.findAll(text);
    return piecesBetween(text, options.keepbrackets ? cutsOutsideEnclosures(text, cuts) : cuts);
  };
}

function piecesBetween(text: string, cuts: readonly Stretch[]): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (const [from, to] of cuts) {
    // An empty match at the very start cuts nothing off.
    if (to > 0) pieces.push(trimmed(text.slice(start, from)));
    start = to;
  }
  pieces.push(trimmed(text.slice(start)));
  return pieces;
}

function trimmed(piece: string): string {
  return isBlankText(piece) ? "" : piece.trim();
}
