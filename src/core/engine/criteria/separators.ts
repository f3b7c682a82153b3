import { isBlankText } from "../../cells/cell";
import type { KeyOptions } from "../../cells/normalize";
import { compileRegex } from "./patterns";

/** Cuts a text into trimmed pieces, empty ones too. */
export type Splitter = (text: string) => string[];

export function splitterAt(separators: readonly string[]): Splitter {
  const longestFirst = [...separators].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(
    longestFirst.map((separator) => separator.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|"),
  );
  return (text) => text.split(pattern).map(trimmed);
}

export function splitterByRegex(patterns: readonly string[], argument: string, options: KeyOptions): Splitter {
  const source = patterns.length === 1 ? patterns[0] : patterns.map((pattern) => `(?:${pattern})`).join("|");
  const compiled = compileRegex(source, source, argument, options);
  return (text) => compiled.split(text, -1).map(trimmed);
}

function trimmed(piece: string): string {
  return isBlankText(piece) ? "" : piece.trim();
}
