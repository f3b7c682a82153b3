/** A cell spells a spilled result as `A1#`. A file and the engine spell it as `ANCHORARRAY(A1)`. */
import { formulaTokens } from "../../../workbook/parseFormula";

export const SPILL_FUNCTION = "ANCHORARRAY";

export function withSpillCalls(formula: string): string {
  const pieces = piecesOf(formula);
  pieces.forEach((piece, at) => {
    if (piece !== "#" || at === 0) return;
    pieces[at - 1] = `${SPILL_FUNCTION}(${pieces[at - 1]}`;
    pieces[at] = ")";
  });
  return pieces.join("");
}

export function withSpillSigns(formula: string): string {
  const pieces = piecesOf(formula);
  pieces.forEach((piece, at) => {
    if (piece !== SPILL_FUNCTION || pieces[at + 1] !== "(" || pieces[at + 3] !== ")") return;
    pieces.splice(at, 4, "", "", pieces[at + 2], "#");
  });
  return pieces.join("");
}

/** A formula's tokens, with each reference joined to its sheet's name. */
function piecesOf(formula: string): string[] {
  const pieces: string[] = [];
  for (const { value } of formulaTokens(formula)) {
    const continues = value === "!" || pieces.at(-1)?.endsWith("!");
    const isAfterError = pieces.at(-1)?.startsWith("#");
    pieces.push(continues && !isAfterError ? (pieces.pop() ?? "") + value : value);
  }
  return pieces;
}
