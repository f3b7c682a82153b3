/** Tells when single rows are lists that run across, and turns them to run down. */

import { isFilled, type Row, transpose, widthOf } from "../../cells/cell";
import { keyText } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { holds, type Rule } from "../../cells/rule";
import { cellKindOf } from "../column/cellKind";
import type { HeaderOptions } from "../knowledge/options";

/** Two cells side by side are more often one record than a list. */
const LEAST_ACROSS = 3;

export function turned({ name, cells }: Range): Range {
  return { name, cells: transpose(cells), horizontal: true };
}

/** A single row without a header is a list, and is read as if it ran down. */
export function asList(range: Range, options: HeaderOptions): Range {
  return range.cells.length === 1 && range.cells[0].length > 1 && !options.headers ? turned(range) : range;
}

interface SideBySide {
  readonly ranges: readonly Range[];
  /** Those of the ranges that hold keys. */
  readonly keys: readonly Range[];
}

const LISTS_ACROSS: Rule<SideBySide> = {
  rule: "lists across",
  looksFor: ({ ranges }) => areRowsOfOneWidth(ranges),
  vetoes: [mixesKinds, hasNoRepeatedKey],
};

/** Whether ranges are single rows that run across as lists, and not one record. */
export function runAcross(ranges: readonly Range[], keys: readonly Range[] = []): boolean {
  return holds(LISTS_ACROSS, { ranges, keys });
}

function areRowsOfOneWidth(ranges: readonly Range[]): boolean {
  const width = widthOf(ranges[0].cells);
  const isRow = ({ cells }: Range) => cells.length === 1 && cells[0].length === width;
  return width >= LEAST_ACROSS && ranges.length > 1 && ranges.every(isRow);
}

function mixesKinds({ ranges }: SideBySide): boolean {
  return !ranges.every(({ cells }) => isOfOneKind(cells[0]));
}

function hasNoRepeatedKey({ keys }: SideBySide): boolean {
  return keys.length > 0 && !keys.some(hasRepeat);
}

function isOfOneKind(row: Row): boolean {
  const kinds = row
    .map((cell) => cellKindOf(cell))
    .filter((kind) => kind !== "blank" && kind !== "placeholder" && kind !== "error")
    .map((kind) => (kind === "date" ? "number" : kind));
  // A label may head the list.
  const items = kinds.length > LEAST_ACROSS && kinds[0] === "text" ? kinds.slice(1) : kinds;
  return new Set(items).size <= 1;
}

function hasRepeat({ cells }: Range): boolean {
  const keys = cells[0].filter(isFilled).map((cell) => keyText(cell));
  return new Set(keys).size < keys.length;
}
