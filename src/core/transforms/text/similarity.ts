import { type Cell, type Grid, isBlank, isError, textOf, widthOf } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { SiftError } from "../../cells/errors";
import { checkResultSize } from "../../cells/limits";
import type { KeyOptions } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { forEachIndex, HEAVY_STEPS, mapIndexes, type Task } from "../../cells/task";
import { MEASURES, type Method, preparer } from "../../engine/fuzzy/measures";
import type { TableOptions } from "../../reading/knowledge/options";
import { findRepeatedHeaders } from "../../reading/shape/repeatedHeaders";
import { headerRowOf } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";

export function* similarity(a: Range, b: Range, method: Method, options: KeyOptions & TableOptions): Task<Result> {
  const [height, width] = commonShape(a, b);
  checkResultSize(height, width);
  const headed = a.cells.length === height ? a.cells : b.cells;
  const headerRow = headerRowOf([headed], options);
  const repeats = findRepeatedHeaders([headed], headerRow, options);
  const measure = MEASURES[method];
  const prepare = preparer(measure, options);

  function score(first: Cell, second: Cell): Cell {
    if (isError(first) || isError(second)) return options.skip ? "" : isError(first) ? first : second;
    return isBlank(first) || isBlank(second) ? "" : measure.score(prepare(textOf(first)), prepare(textOf(second)));
  }
  const rows = yield* mapIndexes(height, () => new Array<Cell>(width));
  const fill = (at: number) => {
    const [row, column] = [Math.floor(at / width), at % width];
    rows[row][column] =
      row <= headerRow || repeats.has(row)
        ? cellAt(headed, row, column)
        : score(cellAt(a.cells, row, column), cellAt(b.cells, row, column));
  };
  yield* forEachIndex(height * width, fill, HEAVY_STEPS);
  return { rows };
}

/** As in Excel's own arithmetic, a single row or column is repeated to fit. */
function cellAt(grid: Grid, row: number, column: number): Cell {
  const cells = grid[grid.length === 1 ? 0 : row];
  return cells[cells.length === 1 ? 0 : column];
}

function commonShape(a: Range, b: Range): number[] {
  const [aShape, bShape] = [a, b].map(({ cells }) => [cells.length, widthOf(cells)]);
  return ["rows", "columns"].map((lines, axis) => {
    const [first, second] = [aShape[axis], bShape[axis]];
    if (first === second || first === 1 || second === 1) return Math.max(first, second);
    throw new SiftError({
      cause: phrase`${a} has ${first} ${lines} but ${b} has ${second}`,
      remedy: "give ranges of one size, or a single cell",
    });
  });
}
