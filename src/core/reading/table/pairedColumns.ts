import { plural, SiftError } from "../../cells/errors";
import { pick } from "../../cells/indexes";
import { namesakes, otherColumns, type Pair } from "./pair";

/** For each of the first table's columns besides the key, the second's that has its name or else its place, or -1. */
export function partnerColumns([a, b]: Pair, byName: boolean): number[] {
  const [aColumns, bColumns] = [otherColumns(a), otherColumns(b)];
  const { header: aHeader } = a.table;
  const { header: bHeader } = b.table;
  const places =
    byName && aHeader && bHeader ? namesakes(pick(aHeader, aColumns), pick(bHeader, bColumns)) : [...aColumns.keys()];
  return places.map((place) => bColumns[place] ?? -1);
}

/** For tables of one layout, where each of the first's columns stands in the second. */
export function commonLayout(pair: Pair): number[] {
  const [a, b] = pair;
  const columns = otherColumns(a);
  if (a.table.width !== b.table.width || columns.length !== otherColumns(b).length) {
    throw new SiftError(
      `${a.table.range.name} has ${plural(a.table.width, "column")} and ${b.table.range.name} has ${b.table.width}, or their keys differ; select the same columns in both.`,
    );
  }
  const named = partnerColumns(pair, true);
  const partners = named.includes(-1) ? partnerColumns(pair, false) : named;
  const layout = new Array<number>(a.table.width);
  a.keys.forEach((key, at) => (layout[key] = b.keys[at]));
  columns.forEach((column, at) => (layout[column] = partners[at]));
  return layout;
}
