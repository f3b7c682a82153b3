import { blanks } from "../../cells/cell";
import { checkResultSize } from "../../cells/limits";
import { HEAVY_STEPS, mapIndexes, type Task } from "../../cells/task";
import type { TableRules } from "../../reading/rules";
import { readList } from "../../reading/table/read";
import type { Range, Result } from "../../reading/table/table";

export function* chunk(
  data: Range,
  size: number,
  step: number,
  options: TableRules & { blanks?: boolean },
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
