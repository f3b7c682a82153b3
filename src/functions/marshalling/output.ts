/** Turns a transform's result into the rectangle that Excel is given. */

import { blanks, type Cell, isBlank, isBlankText, isError, type Row, transpose } from "../../core/cells/cell";
import { Fault, SiftError } from "../../core/cells/errors";
import { pick } from "../../core/cells/indexes";
import { checkResultSize, LIMITS, TEXT_TOO_LONG } from "../../core/cells/limits";
import { forEachIndex, inBlocks, type Task } from "../../core/cells/task";
import type { Result } from "../../core/reading/table/table";
import type { HostErrors } from "./host";

const OUT_OF_RANGE = new Fault({ cause: "The result is too large for a number" }, "#NUM!");
const CELLS_BETWEEN_PAUSES = 8192;

export interface Output {
  readonly matrix: unknown[][];
  /** Its size on the way to Excel on the web; 0 elsewhere. */
  readonly bytes: number;
}

/** A rectangle of at least one cell that holds nothing Excel would mangle. */
export function* toMatrix(
  result: Result,
  ifEmpty: Cell | undefined,
  isForTheWeb: boolean,
  errors: HostErrors,
): Task<Output> {
  const { header, rows, order, picks, horizontal, keepsSpaces = false } = result;
  if (rows.length === 0 && ifEmpty !== undefined) return { matrix: [[ifEmpty]], bytes: 0 };
  if (rows.length === 0 && !header) {
    throw new SiftError(
      {
        cause: "The result has no rows",
        remedy: "add ifempty=none to options to show something else",
        option: "ifempty",
      },
      "#N/A",
    );
  }
  const matrix = header ? [header].concat(rows) : ownRowsOf(result);
  let width = Math.max(1, matrix[0].length);
  let isRagged = false;
  const finishBlock = (from: number, to: number) => {
    const [narrowest, widest] = finishRows(matrix, from, to, keepsSpaces, errors);
    isRagged ||= narrowest !== width || widest !== width;
    width = Math.max(width, widest);
    checkResultSize((picks ?? matrix).length, width, horizontal);
  };
  yield* inBlocks(matrix.length, finishBlock, Math.ceil(CELLS_BETWEEN_PAUSES / width));
  const pad = (row: number) => {
    if (matrix[row].length < width) matrix[row] = matrix[row].concat(blanks(width - matrix[row].length));
  };
  if (isRagged) yield* forEachIndex(matrix.length, pad);
  const whole = picks ? pick(matrix, picks) : matrix;
  const bytes = isForTheWeb ? yield* webSizeOf(whole) : 0;
  const ordered = order ? inOrder(whole, yield* order) : whole;
  return { matrix: (horizontal ? transpose(ordered) : ordered) as unknown[][], bytes };
}

/** A list of rows that may be changed. Only a result that is put in order afterwards holds the caller's own list. */
function ownRowsOf({ rows, order }: Result): Row[] {
  return order ? rows.slice() : (rows as Row[]);
}

/** A header, which `order` does not count, stays on top. */
function inOrder(matrix: Row[], order: Int32Array): Row[] {
  const top = matrix.length - order.length;
  const ordered = matrix.slice();
  for (let at = 0; at < order.length; at++) ordered[top + at] = matrix[top + order[at]];
  return ordered;
}

/** Returns the lengths of the narrowest and the widest row. */
function finishRows(
  matrix: Row[],
  from: number,
  to: number,
  keepsSpaces: boolean,
  errors: HostErrors,
): [number, number] {
  let narrowest = Infinity;
  let widest = 0;
  for (let at = from; at < to; at++) {
    const row = matrix[at];
    if (!isFinished(row)) matrix[at] = finishRow(row, keepsSpaces, errors);
    if (row.length < narrowest) narrowest = row.length;
    if (row.length > widest) widest = row.length;
  }
  return [narrowest, widest];
}

/** True of nearly every row: it holds only ordinary numbers and texts. */
function isFinished(row: Row): boolean {
  for (let column = 0; column < row.length; column++) {
    const cell = row.at(column);
    const isOrdinary =
      typeof cell === "string"
        ? cell === "" || (cell.length <= LIMITS.textLength && !isBlankText(cell))
        : Number.isFinite(cell);
    if (!isOrdinary) return false;
  }
  return true;
}

/** Rows may be the caller's own, so one is copied before it is changed. */
function finishRow(row: Row, keepsSpaces: boolean, errors: HostErrors): Row {
  let copy: Cell[] | undefined;
  for (let column = 0; column < row.length; column++) {
    const cell = row[column];
    const finished = finishCell(cell, errors);
    if (finished === cell || (keepsSpaces && finished === "" && typeof cell === "string")) continue;
    copy ??= row.slice();
    copy[column] = finished;
  }
  return copy ?? row;
}

function finishCell(cell: Cell, errors: HostErrors): Cell {
  if (typeof cell === "string" && cell.length > LIMITS.textLength) return errors.for(TEXT_TOO_LONG);
  if (typeof cell === "number") return Number.isFinite(cell) ? cell : errors.for(OUT_OF_RANGE);
  if (cell instanceof Fault) return errors.for(cell);
  if (isError(cell)) return errors.passOn(cell);
  return isBlank(cell) ? "" : cell;
}

/** Excel on the web leaves a larger result at #BUSY! for good. */
function* webSizeOf(matrix: readonly Row[]): Task<number> {
  let bytes = 0;
  yield* forEachIndex(matrix.length, (row) => {
    const json = JSON.stringify(matrix[row]);
    bytes += 1 + (/[^\0-\x7f]/.test(json) ? new TextEncoder().encode(json).length : json.length);
    if (bytes <= LIMITS.webBytes) return;
    throw new SiftError({
      cause: "The result is over the 5 MB limit of Excel on the web",
      remedy: "insert it as values from the Sheetsift pane, or use desktop Excel",
    });
  });
  return bytes;
}
