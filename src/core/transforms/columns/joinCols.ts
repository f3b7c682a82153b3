/** JOINCOLS: the cells of each row as one text. */

import { type Cell, isError, isUsable, type Row, textOf } from "../../cells/cell";
import { LIMITS, TEXT_TOO_LONG } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { HEAVY_STEPS, mapIndexes, type Task } from "../../cells/task";
import type { ReadingOptions } from "../../reading/knowledge/options";
import type { Result } from "../../reading/table/table";

export function* joinCols({ cells }: Range, separator: string, options: ReadingOptions): Task<Result> {
  return { rows: yield* mapIndexes(cells.length, (row) => [joined(cells[row], separator, options)], HEAVY_STEPS) };
}

function joined(row: Row, separator: string, options: ReadingOptions): Cell {
  const parts = row.filter((cell) => isUsable(cell, options));
  const error = parts.find(isError);
  if (error) return error;
  const texts = parts.map(textOf);
  const length = texts.reduce((sum, text) => sum + text.length + separator.length, -separator.length);
  return length > LIMITS.textLength ? TEXT_TOO_LONG : texts.join(separator);
}
