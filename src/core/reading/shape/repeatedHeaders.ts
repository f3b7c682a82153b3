/** Finds the rows in which the header comes again, as it does in stacked exports. */

import { anyContent, cellIn, type Grid, isFilled, textOf } from "../../cells/cell";
import { keyText, sameKeyAs } from "../../cells/normalize";
import { cellKindOf } from "../column/cellKind";
import type { TableOptions } from "../knowledge/options";
import { rowAcross, TopRow, topRowsOf } from "./topRows";

/** Rule "repeated header": the rows that equal a header of two or more cells, and the titles that come with them. */
export function findRepeatedHeaders(
  grids: readonly Grid[],
  headerRow: number,
  options: TableOptions,
): ReadonlySet<number> {
  const repeats = new Set<number>();
  if (headerRow < 0 || options.allrows) return repeats;
  const cells = grids.flatMap((grid) => grid[headerRow].map((heading, column) => ({ grid, column, heading })));
  const headings = cells.map(({ heading }) => heading).filter(isFilled);
  if (headings.length < 2 || !headings.some((heading) => cellKindOf(heading) === "text")) return repeats;

  // A heading over numbers is the quickest to rule out.
  const isOverNumber = ({ grid, column, heading }: (typeof cells)[0]) =>
    typeof heading === "string" && typeof grid[headerRow + 1]?.[column] === "number";
  const probe = cells.find(isOverNumber) ?? cells.find(({ heading }) => isFilled(heading)) ?? cells[0];
  const isProbeSame = sameKeyAs(probe.heading);
  const tests = cells.map(({ heading }) => sameKeyAs(heading));
  const isLabel = cellKindOf(probe.heading) === "text";
  const next = (from: number) => (isLabel ? nextNonNumber(probe.grid, probe.column, from) : from);
  for (let row = next(headerRow + 1); row < probe.grid.length; row = next(row + 1)) {
    if (!isProbeSame(cellIn(probe.grid, probe.column, row))) continue;
    if (cells.every(({ grid, column }, at) => tests[at](grid[row][column]))) repeats.add(row);
  }
  if (repeats.size > 0 && headerRow > 0) addRepeatedTitles(grids, headerRow, repeats, options);
  return repeats;
}

function nextNonNumber(grid: Grid, column: number, from: number): number {
  let row = from;
  while (row < grid.length && typeof cellIn(grid, column, row) === "number") row++;
  return row;
}

function addRepeatedTitles(
  grids: readonly Grid[],
  headerRow: number,
  repeats: Set<number>,
  options: TableOptions,
): void {
  const titles = topRowsOf(grids, headerRow, options).filter(({ index }) => index < headerRow);
  // The date or page number in a title changes from one export to the next.
  const wording = (row: TopRow) => keyText(textOf(row.cells[row.filled[0]]).replace(/\d+/g, "#"));
  for (const repeat of [...repeats]) {
    let title = titles.length - 1;
    for (let index = repeat - 1; title >= 0 && index > headerRow; index--) {
      if (!anyContent(grids, index)) continue;
      const row = new TopRow(index, 0, rowAcross(grids, index), options);
      if (!row.fillsAs(titles[title]) || wording(row) !== wording(titles[title])) break;
      repeats.add(index);
      title--;
    }
  }
}
