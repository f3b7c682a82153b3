import { cellIn, textOf, type Value, valueOf } from "../../../cells/cell";
import { forEachIndex, type Task } from "../../../cells/task";
import { isLetterAt } from "../../../cells/wordStarts";
import { isEvidence } from "../cellKind";
import type { Column } from "../column";

const DOTTED_NUMBER = /^\s*v?(\d+(?:\.\d+){2,})(?:[-+][\w.+-]+)?\s*$/i;
const THOUSANDS = /^\s*[1-9]\d{0,2}(?:\.\d{3})+\s*$/;
/** Phone numbers and mistyped amounts have a long second part. */
const UNLIKE_A_VERSION = /^\d+\.\d{3}/;

/** The numbers of a text of three or more parts: 2.1.10 has them, 1.200.300 has not. */
function dottedNumberIn(value: Value): string | null {
  if (typeof value !== "string" || (isLetterAt(value, 0) && isLetterAt(value, 1)) || !value.includes(".")) return null;
  return THOUSANDS.test(value) ? null : (DOTTED_NUMBER.exec(value)?.[1] ?? null);
}

/** Whether a third of a column has three or more parts, or such a cell extends another, as 1.1.1 does 1.1. */
export function* holdsVersions(column: Column, textRows: readonly number[]): Task<boolean> {
  const dotted: string[] = [];
  const { lines, index } = column;
  yield* forEachIndex(textRows.length, (at) => {
    const numbers = dottedNumberIn(valueOf(cellIn(lines, index, textRows[at])));
    if (numbers) dotted.push(numbers);
  });
  if (dotted.length === 0) return false;

  const stems = new Set(dotted.map((numbers) => numbers.split(".", 2).join(".")));
  let cells = 0;
  let negatives = 0;
  let isExtended = false;
  let isTypedExtended = false;
  yield* forEachIndex(column.length, (row) => {
    const value = valueOf(column.at(row));
    if (!isEvidence(value)) return;
    cells++;
    const text = textOf(value).trim();
    if (/^-\d/.test(text)) negatives++;
    if (!stems.has(text.replace(/^v/i, ""))) return;
    isExtended = true;
    isTypedExtended ||= typeof value === "string";
  });

  const isStray = dotted.length === 1 && (negatives > 0 || UNLIKE_A_VERSION.test(dotted[0]));
  if (isStray) return false;
  // Among many real numbers, one of them is bound to be the start of a stray cell.
  return (
    3 * dotted.length >= cells || (isExtended && negatives === 0 && (isTypedExtended || 20 * dotted.length >= cells))
  );
}
