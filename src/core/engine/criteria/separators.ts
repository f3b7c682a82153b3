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

export interface ColumnCutOptions extends SplitterOptions {
  /** Cut only there, which gives at most two pieces. */
  readonly at?: "first" | "last";
}

export const DEFAULT_SEPARATORS = [",", ";", "\n", "\r", "，", "；", "、"];

export function splitterAt(separators: readonly string[], { keepbrackets }: SplitterOptions = {}): Splitter {
  const pattern = new RegExp(anyOf(separators), "g");
  return (text) => {
    if (!keepbrackets || !mayHoldEnclosure(text)) return text.split(pattern).map(trimmed);
    return piecesBetween(text, cutsOutsideEnclosures(text, cutsAt(pattern, text)));
  };
}

/** For pieces whose places count. Spaces only pad them, so a run of spaces is one cut, and none beside another. */
export function columnSplitterAt(given: readonly string[], { at, keepbrackets }: ColumnCutOptions): Splitter {
  // A line break from Windows must not leave an empty piece.
  const separators = given.length > 0 ? given : [...DEFAULT_SEPARATORS, "\r\n"];
  const others = separators.filter((separator) => separator !== " ");
  const cutsAtSpaces = others.length < separators.length;
  const withSpaces = others.length > 0 ? ` *(?:${anyOf(others)}) *| +` : " +";
  const pattern = new RegExp(cutsAtSpaces ? withSpaces : anyOf(others), "g");
  return (whole) => {
    const text = cutsAtSpaces ? whole.trim() : whole;
    let cuts = cutsAt(pattern, text);
    if ((keepbrackets || given.length === 0) && mayHoldEnclosure(text)) cuts = cutsOutsideEnclosures(text, cuts);
    if (at) cuts = at === "first" ? cuts.slice(0, 1) : cuts.slice(-1);
    return piecesBetween(text, cuts);
  };
}

function anyOf(separators: readonly string[]): string {
  const longestFirst = [...separators].sort((a, b) => b.length - a.length);
  return longestFirst.map((separator) => separator.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|");
}

function cutsAt(pattern: RegExp, text: string): Stretch[] {
  const cuts: Stretch[] = [];
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) cuts.push([match.index, pattern.lastIndex]);
  return cuts;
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
