/** Finds the calls of our functions in a formula, however Excel or a file spells them. */

import { type Piece, piecesOf, spelled } from "./pieces";

export const MAY_CALL_SIFT = /SIFT[._]/i;
const OUR_FUNCTION = /^(?:_xl(?:l|fn|udf|eta)\.)*(?:_xldudf_SIFT[._]|SIFT\.)([A-Z][A-Z\d]*)$/i;

/** A function that is handed to another, such as MAP, has no brackets. Only Excel's mark tells it from a user's name. */
function ourFunctionIn({ type, text }: Piece): string | undefined {
  const isFunction = type === "func" || (type === "range_named" && /^_xl/i.test(text));
  return isFunction ? OUR_FUNCTION.exec(text)?.[1].toUpperCase() : undefined;
}

/** The = is optional, as a file has none. */
export function callsSift(formula: string): boolean {
  return MAY_CALL_SIFT.test(formula) && piecesOf(formula).some(ourFunctionIn);
}

export function asTypedSift(formula: string): string {
  if (!MAY_CALL_SIFT.test(formula)) return formula;
  return spelled(
    piecesOf(formula).map((piece) => {
      const name = ourFunctionIn(piece);
      return name ? { ...piece, prefix: "", text: `SIFT.${name}` } : piece;
    }),
  );
}
