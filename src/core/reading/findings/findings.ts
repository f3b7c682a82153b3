/** Names what the reader can find, and lists the titles and repeated headers that it leaves out. */

import { hasContent, isFilled, quote, type Row } from "../../cells/cell";
import type { Diagnosis } from "../../cells/diagnosis";
import { keyText } from "../../cells/normalize";
import { filterIndexes, type Task } from "../../cells/task";
import type { Table } from "../table/table";

export const FINDINGS = [
  "title",
  "total row",
  "total differs",
  "footer",
  "repeated header",
  "duplicate row",
  "number as text",
  "date as text",
  "ambiguous number",
  "ambiguous date",
  "placeholder",
  "error",
  "stray spaces",
  "spelling variants",
  "mixed kinds",
  "mixed currencies",
] as const;

/** Something that the reader leaves out or reinterprets. A cell is reported under the first that fits. */
export type Finding = (typeof FINDINGS)[number];

/** Something found in one cell or, with a `column` of -1, in a whole row. */
export interface Sighting {
  readonly finding: Finding;
  /** From 0 at the top of the range. */
  readonly row: number;
  readonly column: number;
  /** Quotes the cell and says what to do. */
  detail(): Diagnosis;
}

/** The rows above the header, and those below it that the reader drops as repeats of them or of the header. */
export function* rowsLeftOut(table: Table): Task<Sighting[]> {
  const { range, header, headerRow, kept } = table;
  if (!header) return [];
  const isKept = new Uint8Array(range.cells.length);
  for (let row = 0; row < kept.count; row++) isKept[kept.sourceOf(row)] = 1;
  const rows = yield* filterIndexes(
    range.cells.length,
    (row) => !isKept[row] && row !== headerRow && hasContent(range.cells[row]),
  );
  return rows.map((row) => {
    const cells = range.cells[row];
    const isRepeat = row > headerRow && cells.every((cell, column) => keyText(cell) === keyText(header[column]));
    const [reason, remedy] = isRepeat
      ? ["repeats the header", "add allrows if the row is data"]
      : ["is above the header", "start the range at the header if that is the wrong row"];
    return {
      finding: isRepeat ? "repeated header" : "title",
      row,
      column: -1,
      detail: () => ({ cause: `${quoteRow(cells)} ${reason}, and is left out`, remedy }),
    };
  });
}

export function quoteRow(cells: Row): string {
  return quote(cells.find((cell) => isFilled(cell)) ?? "");
}
