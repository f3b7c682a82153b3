import { type Cell, flatten, isBlank, isError, textOf, valueOf } from "../../cells/cell";
import { phrase, type Place } from "../../cells/diagnosis";
import { plural, SiftError, unreadable } from "../../cells/errors";
import type { Range } from "../../cells/range";
import { forEachIndex, HEAVY_STEPS, type Task } from "../../cells/task";
import type { TableOptions } from "../../reading/knowledge/options";
import { mapCells } from "../../reading/table/cellByCell";
import type { Result, Table } from "../../reading/table/table";

/** Changes each cell's text. A blank gives a blank, and an error passes through unless skipped. */
export function mapTexts(
  range: Range,
  options: TableOptions,
  change: (text: string, cell: Cell) => Cell,
): Task<Result> {
  return mapCells(range, options, (cell) => {
    if (isError(cell)) return options.skip ? "" : cell;
    return isBlank(cell) ? "" : change(textOf(cell), cell);
  });
}

export interface PlacedText {
  readonly cell: Cell;
  /** How many cells come before it. */
  readonly position: number;
  /** For messages. */
  place(): Place;
}

/** Visits the table's cells in reading order, but for empty ones. An error fails the call, unless skipped. */
export function forEachText(
  table: Table,
  options: TableOptions,
  visit: (text: string, at: PlacedText) => void,
): Task<void> {
  const columns = table.columns();
  const visitRow = (row: number) => {
    for (const column of columns) {
      const cell = table.rows[row][column.index];
      const place = () => column.placeOf(row);
      if (isError(cell) && !options.skip) throw unreadable(cell, place(), "text").toError();
      if (!isError(cell) && (valueOf(cell) ?? "") !== "")
        visit(textOf(cell), { cell, position: row * table.width + column.index, place });
    }
  };
  return forEachIndex(table.rows.length, visitRow, HEAVY_STEPS);
}

/** Pairs two lists cell by cell, leaving out the pairs whose first cell is `unused`. One answer serves all. */
export function pairLists(
  terms: Range,
  answers: Range,
  unused: (cell: Cell) => boolean,
): [term: string, answer: Cell][] {
  const [termCells, answerCells] = [flatten(terms.cells), flatten(answers.cells)];
  const error = termCells.find(isError);
  if (error)
    throw new SiftError({ cause: phrase`${terms} holds the error ${error.basicValue}`, remedy: "correct that cell" });
  const shorter = Math.min(termCells.length, answerCells.length);
  const isUneven = !termCells.slice(shorter).every(unused) || !answerCells.slice(shorter).every(isBlank);
  if (answerCells.length > 1 && isUneven) {
    throw new SiftError({
      cause: phrase`${terms} has ${plural(termCells.length, "cell")} but ${answers} has ${answerCells.length}`,
      remedy: "give one for each",
    });
  }
  return [...termCells.keys()]
    .filter((at) => !unused(termCells[at]))
    .map((at) => [textOf(termCells[at]), answerCells[answerCells.length > 1 ? at : 0]]);
}
