/** CHUNK: a list cut into rows of one length. */

import { blanks } from "../../cells/cell";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { HEAVY_STEPS, mapIndexes, type Task } from "../../cells/task";
import type { TableOptions } from "../../reading/knowledge/options";
import { readList } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";

export function* chunk(
  data: Range,
  size: number,
  step: number,
  options: TableOptions & { blanks?: boolean },
): Task<Result> {
  const items = readList(data, options);
  const lastStart = items.length - (step < size ? size : 1);
  const count = Math.max(0, Math.floor(lastStart / step) + 1);
  checkResultSize(count, size);
  const chunkAt = (at: number) => {
    const cells = items.slice(at * step, at * step + size);
    return cells.length < size ? cells.concat(blanks(size - cells.length)) : cells;
  };
  return { rows: yield* mapIndexes(count, chunkAt, HEAVY_STEPS) };
}
