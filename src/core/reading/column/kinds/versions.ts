/** Decides whether a column holds versions or section numbers, such as 2.1.10. */

import { cellIn, textOf, type Value, valueOf } from "../../../cells/cell";
import { anyHolds, type Rule } from "../../../cells/rule";
import { forEachIndex, type Task } from "../../../cells/task";
import { isLetterAt } from "../../../cells/wordStarts";
import { isEvidence } from "../cellKind";
import type { Column } from "../column";

const DOTTED_NUMBER = /^\s*v?(\d+(?:\.\d+){2,})(?:[-+][\w.+-]+)?\s*$/i;
const THOUSANDS = /^\s*[1-9]\d{0,2}(?:\.\d{3})+\s*$/;
/** Phone numbers and mistyped amounts have a long second part. */
const UNLIKE_A_VERSION = /^\d+\.\d{3}/;

/** Versions such as 2.1 have only two parts, so one longer cell in this many is enough. */
const CELLS_PER_DOTTED = 3;
/** Among more real numbers than this, one is bound to be the start of a stray cell. */
const NUMBERS_PER_EXTENSION = 20;

interface DottedColumn {
  /** The numbers of the cells of three or more parts. */
  readonly dotted: readonly string[];
  readonly cells: number;
  readonly negatives: number;
  /** One of them extends another cell, as 1.1.1 does 1.1. */
  readonly isExtended: boolean;
  /** That other cell is text. */
  readonly isTypedExtended: boolean;
}

const VERSION_RULES: readonly Rule<DottedColumn>[] = [
  {
    rule: "dotted versions",
    looksFor: ({ dotted, cells }) => CELLS_PER_DOTTED * dotted.length >= cells,
    vetoes: [isOneStray],
  },
  {
    rule: "extended version",
    looksFor: ({ dotted, cells, isExtended, isTypedExtended }) =>
      isTypedExtended || (isExtended && NUMBERS_PER_EXTENSION * dotted.length >= cells),
    vetoes: [isOneStray, ({ negatives }) => negatives > 0],
  },
];

function isOneStray({ dotted, negatives }: DottedColumn): boolean {
  return dotted.length === 1 && (negatives > 0 || UNLIKE_A_VERSION.test(dotted[0]));
}

/** The numbers of a text of three or more parts: 2.1.10 has them, 1.200.300 has not. */
function dottedNumberIn(value: Value): string | null {
  if (typeof value !== "string" || (isLetterAt(value, 0) && isLetterAt(value, 1)) || !value.includes(".")) return null;
  return THOUSANDS.test(value) ? null : (DOTTED_NUMBER.exec(value)?.[1] ?? null);
}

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

  return anyHolds(VERSION_RULES, { dotted, cells, negatives, isExtended, isTypedExtended });
}
