import { type Cell, type Grid, isBlank, isBlankText, type Row, transpose } from "../../core/cell";
import { Fault, SiftError } from "../../core/errors";
import { checkResultSize, LIMITS, TEXT_TOO_LONG } from "../../core/limits";
import type { Result } from "../../core/table/table";
import { forEachIndex, inBlocks, type Task } from "../../core/task";
import { hostError } from "./host";

const OUT_OF_RANGE = new Fault("The result is too large for a number.", "#NUM!");
const CELLS_BETWEEN_PAUSES = 8192;

/** A rectangle of at least one cell that holds nothing Excel would mangle. */
export function* toMatrix(
  { header, rows, horizontal, keepsSpaces = false }: Result,
  ifEmpty: Cell | undefined,
): Task<unknown[][]> {
  if (rows.length === 0 && ifEmpty !== undefined) return [[ifEmpty]];
  if (rows.length === 0 && !header) {
    throw new SiftError("The result has no rows; add ifempty=none to options to show something else.", "#N/A");
  }
  const lines: Grid = header ? [header].concat(rows) : rows;
  let width = 1;
  for (let row = 0; row < lines.length; row++) if (lines[row].length > width) width = lines[row].length;
  if (horizontal) checkResultSize(width, lines.length);
  else checkResultSize(lines.length, width);

  const matrix = new Array<Row>(lines.length);
  const finishBlock = (from: number, to: number) => {
    for (let row = from; row < to; row++) matrix[row] = finishRow(lines[row], width, keepsSpaces);
  };
  yield* inBlocks(lines.length, finishBlock, Math.ceil(CELLS_BETWEEN_PAUSES / width));
  return (horizontal ? transpose(matrix) : matrix) as unknown[][];
}

/** Rows may be the caller's own, so one is copied before it is changed. */
function finishRow(row: Row, width: number, keepsSpaces: boolean): Row {
  let copy: Cell[] | undefined;
  for (let column = 0; column < width; column++) {
    const cell = column < row.length ? row[column] : null;
    const finished = finishCell(cell);
    if (finished === cell || (keepsSpaces && finished === "" && typeof cell === "string")) continue;
    (copy ??= row.slice())[column] = finished;
  }
  return copy ?? row;
}

function finishCell(cell: Cell): Cell {
  if (typeof cell === "string")
    return cell.length > LIMITS.textLength ? finishCell(TEXT_TOO_LONG) : isBlankText(cell) ? "" : cell;
  if (typeof cell === "number") return cell - cell === 0 ? cell : finishCell(OUT_OF_RANGE);
  if (cell instanceof Fault) return hostError(cell.basicValue, cell.message) as Cell;
  return isBlank(cell) ? "" : cell;
}

/** Excel on the web leaves a larger result at #BUSY! for good. */
export function* checkWebSize(matrix: unknown[][]): Task<void> {
  let bytes = 0;
  yield* forEachIndex(matrix.length, (row) => {
    const json = JSON.stringify(matrix[row]);
    bytes += 1 + (/[^\0-\x7f]/.test(json) ? new TextEncoder().encode(json).length : json.length);
    if (bytes <= LIMITS.webBytes) return;
    throw new SiftError(
      "The result passes the 5 MB limit of Excel on the web; insert it as values from the Sheetsift pane, or use desktop Excel.",
    );
  });
}
