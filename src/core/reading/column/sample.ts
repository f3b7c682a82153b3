/** Samples a column and checks it for text, to spare reading all of it. */

import { cellIn, type CellList, isFilled, type Value, valueOf } from "../../cells/cell";
import { isEvidence } from "./cellKind";
import type { Column } from "./column";

const SAMPLE_SIZE = 48;
const GOLDEN_RATIO = 0.618033988749895;

/**
 * Values from all over a column, to rule out what it cannot be without reading it all. Each comes from an uneven
 * place in its own stretch of rows, so that data in a regular pattern cannot slip between them.
 */
export function sampleOf(column: Column): readonly Value[] {
  return column.recall(takeSample);
}

export function takeSample(column: Pick<Column, "length" | "at">): Value[] {
  const sample: Value[] = [];
  const stretches = Math.min(column.length, SAMPLE_SIZE);
  for (let stretch = 0; stretch < stretches; stretch++) {
    const from = Math.floor((stretch * column.length) / stretches);
    const size = Math.floor(((stretch + 1) * column.length) / stretches) - from;
    const start = Math.floor(((stretch * GOLDEN_RATIO) % 1) * size);
    for (let step = 0; step < size; step++) {
      const value = valueOf(column.at(from + ((start + step) % size)));
      if (!isEvidence(value)) continue;
      sample.push(value);
      break;
    }
  }
  return sample;
}

export function holdsText({ lines, index }: CellList): boolean {
  return hasTextIn(lines, index);
}

function hasTextIn(lines: CellList["lines"], index: number): boolean {
  for (let row = 0; row < lines.length; row++) {
    const cell = cellIn(lines, index, row);
    if (typeof cell !== "number" && typeof valueOf(cell) === "string" && isFilled(cell)) return true;
  }
  return false;
}
