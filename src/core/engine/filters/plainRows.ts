/** Filters a long, clean table in one pass, running every test on a block of rows while it is in the cache. */

import { type Cell, cellIn, type Grid, hasContent, type Row } from "../../cells/cell";
import { sameKeyAs } from "../../cells/normalize";
import { inBlocks, type Task } from "../../cells/task";
import { cellKindOf } from "../../reading/column/cellKind";
import { ListColumn } from "../../reading/column/column";
import { takeSample } from "../../reading/column/sample";
import type { TableOptions } from "../../reading/knowledge/options";
import type { TableColumn } from "../../reading/table/table";
import type { CriteriaOptions } from "../criteria/criteriaIndex";
import { readCondition } from "./condition";
import { FEW_LINES } from "./matchingRows";
import { otherSpellingIn } from "./operators";
import { type BlockTest, plainTest } from "./plainTests";

/** A filled cell of criteria, and the column that it tests. */
export type Criterion = readonly [cell: Cell, index: number];

const BLOCK_ROWS = 1024;

/** The rows that `matchingRows` would keep, or null where the table or the criteria need the whole reader. */
export function* plainRows(
  cells: Grid,
  headerRow: number,
  lines: readonly (readonly Criterion[])[],
  options: CriteriaOptions & TableOptions & { readonly not?: boolean },
): Task<Row[] | null> {
  const first = headerRow + 1;
  let end = cells.length;
  while (end > first && !hasContent(cells[end - 1])) end--;
  const length = end - first;
  if (headerRow < 0 || length < BLOCK_ROWS || lines.length > FEW_LINES || options.locale) return null;

  const tests: [BlockTest, number][] = [];
  for (const [line, criteria] of lines.entries()) {
    for (const [cell, index] of criteria) {
      if (typeof cell === "object" || otherSpellingIn(String(cell).trim())) return null;
      const sample = takeSample({ length, at: (row) => cellIn(cells, index, first + row) });
      const column = new ListColumn({ name: "" }, sample, options);
      const test = plainTest(yield* readCondition(column as TableColumn, cell, options), index, options);
      if (!test) return null;
      tests.push([test, line]);
    }
  }

  // A number under a label is the quickest proof that a row is neither blank nor a repeated header.
  const probe = Math.max(
    0,
    cells[first].findIndex((cell) => typeof cell === "number"),
  );
  const heading = cells[headerRow][probe];
  const isHeading = sameKeyAs(heading);
  let isPlain = cellKindOf(heading) === "text";

  const fails = new Int32Array(BLOCK_ROWS);
  const failedLines = fails.slice();
  const pieces: Row[][] = [];
  const filterBlock = (from: number, to: number) => {
    if (!isPlain) return;
    const block = cells.slice(first + from, first + to);
    failedLines.fill(0);
    for (const [test, line] of tests) {
      isPlain &&= test(block, fails);
      addFailures(failedLines, fails, line);
    }
    isPlain &&= areRecords(block, probe, isHeading);
    pieces.push(keptOf(block, failedLines, 2 ** lines.length - 1, options.not === true));
  };
  yield* inBlocks(length, filterBlock, BLOCK_ROWS);
  return isPlain ? ([] as Row[]).concat(...pieces) : null;
}

function areRecords(block: Grid, probe: number, isHeading: (cell: Cell) => boolean): boolean {
  for (let row = 0; row < block.length; row++) {
    const cell = cellIn(block, probe, row);
    if (typeof cell !== "number" && (isHeading(cell) || !hasContent(block[row]))) return false;
  }
  return true;
}

function addFailures(failedLines: Int32Array, fails: Int32Array, line: number): void {
  for (let row = 0; row < BLOCK_ROWS; row++) failedLines[row] |= fails[row] << line;
}

/** Narrows the block in place. `failedLines` has a bit for each line of criteria. */
function keptOf(block: Row[], failedLines: Int32Array, allLines: number, not: boolean): Row[] {
  let count = 0;
  for (let row = 0; row < block.length; row++) {
    if ((failedLines[row] === allLines) === not) block[count++] = block[row];
  }
  return block.slice(0, count);
}
