/** Spells texts, numbers and arrays of them as a formula takes them. */

import type { Literal } from "../expression/expression";

/** The most that Excel takes between one pair of quotes. */
const LONGEST_LITERAL = 255;

/** A longer text than Excel takes is joined from pieces. */
export function spellLiteral(literal: Literal): string {
  if (typeof literal === "number") return String(literal).toUpperCase();
  return piecesOf(literal)
    .map((piece) => `"${piece}"`)
    .join("&");
}

export function spellArray(rows: readonly (readonly Literal[])[]): string {
  const cells = rows.flat();
  const inBraces = (spell: (cell: Literal, at: number) => string) =>
    `{${rows.map((row, down) => row.map((cell, across) => spell(cell, down * row.length + across)).join(",")).join(";")}}`;
  if (cells.every((cell) => piecesOf(String(cell)).length === 1)) return inBraces(spellLiteral);
  // An array constant cannot hold a text that is joined from pieces.
  return `CHOOSE(${inBraces((_, at) => String(at + 1))}, ${cells.map(spellLiteral).join(", ")})`;
}

function piecesOf(text: string): string[] {
  const pieces = [""];
  for (const character of text) {
    const written = character === '"' ? '""' : character;
    if (pieces[pieces.length - 1].length + written.length > LONGEST_LITERAL) pieces.push("");
    pieces[pieces.length - 1] += written;
  }
  return pieces;
}
