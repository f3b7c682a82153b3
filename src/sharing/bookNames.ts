/** Says what a workbook's defined names stand for, and which of them need our functions. */

import { isSameName, type Piece, piecesOf, sheetOf } from "./pieces";
import { callsSift, MAY_CALL_SIFT } from "./siftFormulas";
import { isCell } from "./spillReferences";

export interface NamedFormula {
  readonly name: string;
  /** Without its equals sign. */
  readonly formula: string;
  readonly sheet?: { readonly name: string };
}

export class BookNames {
  /** Those that call our functions, directly or through others, and the hidden ones in which Excel lists the functions. */
  readonly ours = new Set<NamedFormula>();
  private readonly bySpelling = new Map<string, NamedFormula[]>();
  private ourSpellings: string[] = [];

  constructor(names: readonly NamedFormula[]) {
    for (const name of names) {
      const spelling = name.name.toUpperCase();
      this.bySpelling.set(spelling, [...(this.bySpelling.get(spelling) ?? []), name]);
    }
    let before: number;
    do {
      before = this.ours.size;
      for (const name of names)
        if (callsSift(name.name) || this.needsSift(name.formula, name.sheet?.name ?? null)) this.ours.add(name);
      this.ourSpellings = Array.from(this.ours, ({ name }) => name.toUpperCase());
    } while (this.ours.size > before);
  }

  /** A quick test that spares most formulas from being parsed. */
  mayNeedSift(formula: string): boolean {
    if (MAY_CALL_SIFT.test(formula)) return true;
    const capitals = this.ourSpellings.length > 0 ? formula.toUpperCase() : "";
    return this.ourSpellings.some((spelling) => capitals.includes(spelling));
  }

  needsSift(formula: string, homeSheet: string | null): boolean {
    if (!this.mayNeedSift(formula)) return false;
    return callsSift(formula) || piecesOf(formula).some((piece) => this.isOurs(piece, homeSheet));
  }

  isOurs(piece: Piece, homeSheet: string | null): boolean {
    const name = this.find(piece, homeSheet);
    return name !== undefined && this.ours.has(name);
  }

  /** Undefined unless the name leads to one cell, the same wherever it is used. */
  cellOf(piece: Piece, homeSheet: string | null, seen: readonly NamedFormula[] = []): Piece | undefined {
    const name = this.find(piece, homeSheet);
    if (!name || seen.includes(name)) return undefined;
    const [only, ...rest] = piecesOf(name.formula.trim());
    if (!only || rest.length > 0) return undefined;
    if (!isCell(only)) return this.cellOf(only, name.sheet?.name ?? null, [...seen, name]);
    return only.prefix.length > 1 && /^\$\w+\$/.test(only.text) ? only : undefined;
  }

  /** A sheet's own name hides the workbook's. */
  private find(piece: Piece, homeSheet: string | null): NamedFormula | undefined {
    if (piece.type !== "range_named" && piece.type !== "func") return undefined;
    const sheet = sheetOf(piece, homeSheet);
    if (sheet?.includes("[")) return undefined;
    const namesakes = this.bySpelling.get(piece.text.toUpperCase()) ?? [];
    return namesakes.find((name) => isSameName(name.sheet?.name, sheet)) ?? namesakes.find((name) => !name.sheet);
  }
}
