/** Makes a formula that stays work without our results' formulas, or says why it cannot. */

import { type Area, areaAt, SHEET_SIZE } from "../workbook/area";
import type { BookNames } from "./bookNames";
import { isSameName, type Piece, piecesOf, sheetOf } from "./pieces";
import { MAY_REFER_TO_SPILL, spillReferencesIn, withoutSpillReferences } from "./spillReferences";

export interface Place {
  readonly sheet: string | null;
  /** Starts a sentence. */
  readonly words: string;
  /** The cells of a rule, whose formula is written for the first of them. A name applies "anywhere". */
  readonly appliesTo?: readonly Area[] | "anywhere";
}

export class Repointer {
  constructor(
    readonly names: BookNames,
    private readonly frozen: readonly Area[],
  ) {}

  repointed(formula: string, place: Place): string {
    if (this.names.needsSift(formula, place.sheet))
      throw new Error(
        `${place.words} uses a Sheetsift function, and has no values to keep. Put that formula in a cell, and refer to the cell.`,
      );
    return this.withRanges(formula, place);
  }

  /** For a workbook that keeps the add-in. */
  withRanges(formula: string, place: Place): string {
    if (this.frozen.length === 0 || !MAY_REFER_TO_SPILL.test(formula)) return formula;
    const pieces = piecesOf(formula);
    const cellOfName = (name: Piece) => this.names.cellOf(name, place.sheet);
    const references = spillReferencesIn(pieces, cellOfName);
    if (spellsSpillAsText(pieces) || references.some(({ cell }) => !cell || this.movesOverResult(cell, place)))
      throw new Error(
        `${place.words} uses # after a reference that can change, which would be #REF! once a Sheetsift result is values. Use a fixed cell, as in $A$1#, or a range.`,
      );
    return withoutSpillReferences(formula, place.sheet, this.frozen, cellOfName);
  }

  /** A reference without $ means another cell at each place where it applies, so no one range can stand for it. */
  private movesOverResult(cell: Piece, { sheet: homeSheet, appliesTo }: Place): boolean {
    if (!appliesTo) return false;
    const sheet = sheetOf(cell, homeSheet);
    const { top, left } = areaAt(cell.text, "");
    const down = /\$\d/.test(cell.text) ? 1 : spanOf(appliesTo, "top", "rows");
    const across = cell.text.startsWith("$") ? 1 : spanOf(appliesTo, "left", "columns");
    if (sheet !== null && down * across === 1) return false;
    const isStart = appliesTo !== "anywhere" && appliesTo.length === 1;
    const reaches = (distance: number, span: number) => Math.abs(distance) < span && (distance >= 0 || !isStart);
    return this.frozen.some(
      (area) =>
        (sheet === null || isSameName(area.sheet, sheet)) &&
        reaches(area.top - top, down) &&
        reaches(area.left - left, across),
    );
  }
}

function spanOf(areas: readonly Area[] | "anywhere", start: "top" | "left", size: "rows" | "columns"): number {
  if (areas === "anywhere") return SHEET_SIZE[size];
  return Math.max(...areas.map((area) => area[start] + area[size])) - Math.min(...areas.map((area) => area[start]));
}

/** As in `INDIRECT("A1#")`. */
function spellsSpillAsText(pieces: readonly Piece[]): boolean {
  return (
    pieces.some(({ type, text }) => type === "func" && isSameName(text, "INDIRECT")) &&
    pieces.some(({ type, text }) => type === "string" && text.endsWith('#"'))
  );
}
