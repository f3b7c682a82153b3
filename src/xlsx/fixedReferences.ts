/** Says what in a package refers to a sheet's cells in ways that do not follow when rows or columns move. */

import type { ListedSheet, StoredBook } from "./book";
import type { Package } from "./package";
import { escaped } from "./xml";

const ON_THE_SHEET: readonly (readonly [RegExp, string])[] = [
  [/<(?:\w+:)?conditionalFormatting\b/, "conditional formats"],
  [/<(?:\w+:)?dataValidation\b/, "validation rules"],
  [/<hyperlink\b/, "links"],
  [/<autoFilter\b/, "its filter"],
  [/<drawing\b/, "the places of charts and pictures"],
  [/<legacyDrawing\b/, "comments and controls"],
  [/<(?:\w+:)?sparkline\b/, "sparklines"],
  [/<(?:rowBreaks|colBreaks|protectedRange|scenario)\b/, "page breaks and marked ranges"],
];
export const REFERRING_PARTS: readonly (readonly [RegExp, string])[] = [
  [/charts\/chart[^/]*\.xml$/, "the data of charts"],
  [/pivotCacheDefinition[^/]*\.xml$/, "the data of PivotTables"],
];

/** `frames` has each sheet's part without its cells. */
export function fixedReferencesTo(
  zip: Package,
  book: StoredBook,
  sheet: ListedSheet,
  frames: ReadonlyMap<ListedSheet, string>,
) {
  const names = [sheet.name, sheet.name.replaceAll("'", "''")].map(escaped);
  const refers = (xml: string) =>
    names.some((name) => [`${name}!`, `${name}'!`, `sheet="${name}"`].some((text) => xml.includes(text)));
  const own = ON_THE_SHEET.flatMap(([pattern, words]) => (pattern.test(frames.get(sheet) ?? "") ? words : []));
  if (zip.linked(sheet.part, "pivotTable")) own.push("the places of PivotTables");
  if (book.names.some((name) => name.name.startsWith("_xlnm.Print") && name.sheet === sheet)) own.push("print areas");
  const elsewhere = REFERRING_PARTS.flatMap(([pattern, words]) =>
    zip.names().some((part) => pattern.test(part) && refers(zip.text(part))) ? words : [],
  );
  if ([...frames].some(([other, frame]) => other !== sheet && refers(frame)))
    elsewhere.push("rules and links on other sheets");
  return { own, elsewhere };
}
