/** `A1#` is #REF! once A1 is a value, so it must become the range that the result filled. */

import { type Area, areaAt, bottomOf, columnLetters, rightOf } from "../workbook/area";
import { isSameName, type Piece, piecesOf, sheetOf, spelled } from "./pieces";

/** A quick test. The sign after a bracket is a table's, as in `[#This Row]`. */
export const MAY_REFER_TO_SPILL = /[^[]#|ANCHORARRAY/i;
const SPILL_CALL = /^(?:_xlfn\.)?ANCHORARRAY$/i;
const CELL = /^(\$?)[A-Z]{1,3}(\$?)\d+$/i;

/** The cell that a name stands for, with its sheet, if it stands for one. */
export type CellOfName = (name: Piece) => Piece | undefined;

export interface SpillReference {
  /** Its first and last pieces. */
  readonly first: number;
  readonly last: number;
  /** Undefined if it takes a calculation to find the cell, as in `INDEX(A1:C1,2)#`. */
  readonly cell?: Piece;
}

export function isCell({ type, text }: Piece): boolean {
  return type === "range" && CELL.test(text);
}

/** Those that are already #REF! are left out. */
export function spillReferencesIn(pieces: readonly Piece[], cellOfName?: CellOfName): SpillReference[] {
  const places = pieces.flatMap(({ text }, at) => (text.trim() === "" ? [] : at));
  const reference = (operand: Piece | undefined, first: number, last: number) => {
    if (operand?.type === "error") return [];
    if (operand?.type === "range_named") return { first, last, cell: cellOfName?.(operand) };
    return { first, last, cell: operand && isCell(operand) ? operand : undefined };
  };
  return places.flatMap((at, order) => {
    const { type, text } = pieces[at];
    if (type === "operator" && text === "#") return reference(pieces[at - 1], at - 1, at);
    if (type !== "func" || !SPILL_CALL.test(text)) return [];
    const [operand, close] = [places[order + 2], places[order + 3]];
    return reference(pieces[close]?.text === ")" ? pieces[operand] : undefined, at, close);
  });
}

/** `homeSheet` is the formula's own, or null for a name of the workbook. Without `cellOfName`, `Name#` stays. */
export function withoutSpillReferences(
  formula: string,
  homeSheet: string | null,
  frozen: readonly Area[],
  cellOfName?: CellOfName,
): string {
  if (!MAY_REFER_TO_SPILL.test(formula)) return formula;
  const pieces = piecesOf(formula);
  for (const { first, last, cell } of spillReferencesIn(pieces, cellOfName).reverse()) {
    if (!cell) continue;
    const sheet = sheetOf(cell, homeSheet);
    const { top, left } = areaAt(cell.text, "");
    const area = frozen.find((each) => each.top === top && each.left === left && isSameName(each.sheet, sheet));
    if (area) pieces.splice(first, last - first + 1, { ...cell, text: rangeFrom(cell.text, area) });
  }
  return spelled(pieces);
}

function rangeFrom(cell: string, area: Area): string {
  if (area.rows * area.columns === 1) return cell;
  const [, columnSign, rowSign] = CELL.exec(cell) ?? [];
  return `${cell}:${columnSign}${columnLetters(rightOf(area) - 1)}${rowSign}${bottomOf(area)}`;
}
