/** Says what one cell looks like on its own. */

import { type Cell, isBlank, isBlankText, type Value, valueOf } from "../../cells/cell";
import { scanDate } from "../dates/dateText";
import type { ReadingOptions } from "../knowledge/options";
import { isPlaceholder } from "../knowledge/placeholders";
import { accountingZeroIn, isDuration, numberLayoutOf } from "../numbers/numberText";

/** A column's kind is decided from all its cells, by `kindOf`. */
export type CellKind = "blank" | "error" | "logical" | "number" | "date" | "placeholder" | "text";

export function cellKindOf(cell: Cell, options: ReadingOptions = {}): CellKind {
  const value = valueOf(cell);
  if (typeof value === "number") return "number";
  if (typeof value === "boolean") return "logical";
  if (isBlank(value)) return "blank";
  if (typeof value !== "string") return "error";
  const meaning = numberLayoutOf(value)?.meaning;
  if (meaning && (isDuration(meaning) || meaning.trust !== "possible")) return "number";
  if (scanDate(value, options)) return "date";
  if (isPlaceholder(value)) return "placeholder";
  return accountingZeroIn(value) ? "number" : "text";
}

/** Blanks, errors and placeholders say nothing about a column. */
export function isEvidence(value: Value): boolean {
  if (typeof value === "string") return !isBlankText(value) && !isPlaceholder(value);
  return value !== null && typeof value !== "object";
}
