/** Finds and reads a header of several rows, such as years above quarters. */

import { type Cell, type Grid, hasContent, isBlank, isFilled } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { SiftError } from "../../cells/errors";
import { keyText } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import type { ReadingOptions } from "../knowledge/options";
import { findHeaderRow, MOST_ABOVE } from "./headerRow";
import { hasGapAbove, topRowsOf } from "./topRows";

/** Where the rows of a header of several levels stand. The first `keep` columns hold labels, and the others values. */
export function findHeaderLevels(
  { name, cells }: Range,
  levels: number,
  keep: number,
  options: ReadingOptions,
): number[] {
  const lowest = findHeaderRow([cells], options);
  const overValues = topRowsOf([cells], MOST_ABOVE + levels, options).filter(
    ({ filled }) => filled[filled.length - 1] >= keep,
  );
  const found = overValues.findIndex(({ index }) => index === lowest);
  // An upper level leaves the corner empty. Any other row above the header that is found belongs to a preamble.
  const corner = overValues.findIndex(({ filled }, at) => filled[0] >= keep && at <= found && at > found - levels);
  const isSetApart = found > 0 && hasGapAbove(overValues[found], overValues[found - 1]);
  let first = isSetApart ? found : Math.max(0, found - levels + 1);
  if (corner >= 0) first = corner;
  if (keep > 0 && overValues[0]?.filled[0] >= keep && overValues[0].filled.length > 1) first = 0;
  if (first + levels > overValues.length)
    throw new SiftError({
      cause: phrase`levels is ${levels} but ${{ name }} has fewer header rows`,
      remedy: "give a smaller number",
    });
  return overValues.slice(first, first + levels).map(({ index }) => index);
}

/** For each column from `keep` on, its heading at each level. A blank in an upper level continues from its left. */
export function headingsByLevel(header: Grid, keep: number): Cell[][] {
  let left: Cell[] = [];
  return header[0].slice(keep).map((_, at) => {
    const own = header.map((row) => row[keep + at]);
    const startsAnew = own.findIndex((cell, level) => isFilled(cell) && keyText(cell) !== keyText(left[level] ?? null));
    const continues = (level: number) =>
      level < header.length - 1 && hasContent(own) && (startsAnew < 0 || level < startsAnew);
    left = own.map((cell, level) => (isBlank(cell) && continues(level) ? (left[level] ?? cell) : cell));
    return left;
  });
}
