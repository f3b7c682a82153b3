/** Splits a formula into pieces that spell it again when joined. */

import { formulaTokens } from "../workbook/parseFormula";

export interface Piece {
  /** The sheet or file before it, with its !, or else empty. */
  readonly prefix: string;
  readonly text: string;
  /** The tokenizer's, such as func, range, range_named or string. */
  readonly type: string;
}

const OPENERS: Readonly<Record<string, string>> = { "]": "[", "'": "'" };

export function piecesOf(formula: string): Piece[] {
  const pieces: Piece[] = [];
  let prefix = "";
  for (const { type, value } of formulaTokens(formula)) {
    if (value === "!") {
      prefix = `${spelled(pieces.splice(startOfPrefix(pieces)))}!`;
    } else {
      pieces.push({ prefix, text: value, type });
      prefix = "";
    }
  }
  return prefix ? [...pieces, { prefix: "", text: prefix, type: "unknown" }] : pieces;
}

/** A file with no sheet, as in `[1]!Name`, comes as several tokens. A name may hold `!A1`, with nothing before the sign. */
function startOfPrefix(pieces: readonly Piece[]): number {
  const last = pieces.at(-1);
  const opener = last?.type === "unknown" ? OPENERS[last.text] : undefined;
  if (opener) {
    const opens = pieces.slice(0, -1).map(({ type, text }) => type === "unknown" && text.startsWith(opener));
    return opens.includes(true) ? opens.lastIndexOf(true) : pieces.length - 1;
  }
  return last && !["operator", "fx_prefix"].includes(last.type) ? pieces.length - 1 : pieces.length;
}

export function spelled(pieces: readonly Piece[]): string {
  return pieces.map(({ prefix, text }) => prefix + text).join("");
}

/** Null for the workbook as a whole, which a file calls [0]. Another file's sheet keeps its brackets, so it matches none here. */
export function sheetOf({ prefix }: Piece, homeSheet: string | null): string | null {
  if (prefix === "" || prefix === "!") return homeSheet;
  const name = prefix.startsWith("'") ? prefix.slice(1, -2).replaceAll("''", "'") : prefix.slice(0, -1);
  return name.replace(/^\[0\]/, "") || null;
}

export function isSameName(a: string | null | undefined, b: string | null | undefined): boolean {
  return a?.toUpperCase() === b?.toUpperCase();
}
