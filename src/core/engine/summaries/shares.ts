import type { Cell } from "../../cells/cell";
import { Fault } from "../../cells/errors";
import { withoutResidue } from "../../cells/precision";
import { type Summary, takesNumbers } from "./summarizer";

const NO_WHOLE = new Fault({ cause: "The values add up to 0, so they have no shares" }, "#DIV/0!");

/** What shares are taken of. Only sums and counts add up to a whole. */
export function shareBasisOf(how: Summary): "sum" | "count" {
  return takesNumbers(how) ? "sum" : "count";
}

export function shareOf(part: Cell, whole: Cell): Cell {
  if (typeof part !== "number") return part;
  if (typeof whole !== "number") return whole;
  return whole === 0 ? NO_WHOLE : withoutResidue(part / whole) + 0;
}
