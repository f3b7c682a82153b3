/** Writes a workbook's list of sheets and its names, and what else refers to sheets by their names or places. */

import type { ListedSheet, StoredBook } from "./book";
import { OFFICE, type Package } from "./package";
import { EMPTY_SHEET } from "./sheet";
import { attributeOf, elementIn, escaped, tag, toCoded, withAttributes, withElement, withElementChanged } from "./xml";

export interface WantedSheet {
  readonly listed: ListedSheet;
  readonly name: string;
  readonly isHidden: boolean;
}

export interface WantedName {
  readonly name: string;
  readonly formula: string;
  readonly sheet?: ListedSheet;
  /** Those that it had, such as its comment. */
  readonly attributes?: string;
}

const AFTER_CALCULATION = `oleSize customWorkbookViews pivotCaches smartTagPr smartTagTypes webPublishing fileRecoveryPr
  webPublishObjects`.split(/\s+/);

/** Adds an empty sheet's part. `writeSheetList` lists it. */
export function addSheet(zip: Package, book: StoredBook, others: readonly ListedSheet[]): ListedSheet {
  const part = zip.freeName("xl/worksheets/sheet");
  const link = zip.add(book.part, part, "worksheet", "worksheet", EMPTY_SHEET);
  const sheetId = Math.max(0, ...others.map(({ element }) => Number(attributeOf(element, "sheetId")))) + 1;
  const attributes = withAttributes("", { "xmlns:r": OFFICE, name: "", sheetId, "r:id": link });
  return { name: "", part, hasCells: true, isHidden: false, element: { xml: "", attributes, inner: "" } };
}

/** `wanted` has the sheets of cells. The others keep their places among them. */
export function writeSheetList(
  zip: Package,
  book: StoredBook,
  wanted: readonly WantedSheet[],
  names: readonly WantedName[],
): void {
  const all = [...wanted];
  for (const [at, listed] of book.sheets.entries()) {
    if (!listed.hasCells) all.splice(at, 0, { listed, name: listed.name, isHidden: listed.isHidden });
    else if (!wanted.some((sheet) => sheet.listed === listed)) zip.remove(book.part, listed.part);
  }
  const placeOf = (sheet: ListedSheet | undefined) => all.findIndex(({ listed }) => listed === sheet);
  const entries = all.map(({ listed, name, isHidden }) => {
    const attributes = withAttributes(listed.element.attributes, {
      ...(name !== listed.name && { name: toCoded(name) }),
      ...(isHidden !== listed.isHidden && { state: isHidden ? "hidden" : undefined }),
    });
    return tag("sheet", attributes);
  });
  const definitions = names
    .filter(({ sheet }) => !sheet || placeOf(sheet) >= 0)
    .map(({ name, formula, sheet, attributes = "" }) =>
      tag("definedName", withAttributes(attributes, { name, localSheetId: sheet && placeOf(sheet) }), escaped(formula)),
    );

  let xml = withElement(zip.xml(book.part), "sheets", tag("sheets", "", entries.join("")));
  const list = definitions.length > 0 ? tag("definedNames", "", definitions.join("")) : "";
  xml = withElement(xml, "definedNames", list, ["calcPr", ...AFTER_CALCULATION]);
  const active = Number(attributeOf(elementIn(xml, "workbookView"), "activeTab") ?? 0);
  const stays = all[placeOf(book.sheets[active])]?.isHidden === false;
  const activeTab = stays
    ? placeOf(book.sheets[active])
    : Math.max(
        0,
        all.findIndex(({ isHidden }) => !isHidden),
      );
  if (activeTab !== active) xml = withElementChanged(xml, "workbookView", { activeTab, firstSheet: undefined });
  zip.put(book.part, xml);
}

export function askForRecalculation(zip: Package, { part }: StoredBook): void {
  const xml = zip.xml(part);
  const attributes = withAttributes(elementIn(xml, "calcPr")?.attributes ?? "", { fullCalcOnLoad: 1 });
  zip.put(part, withElement(xml, "calcPr", tag("calcPr", attributes), AFTER_CALCULATION));
}

/** Excel makes its list of formula cells again, and calls a file damaged if the list is out of date. */
export function dropCalculationOrder(zip: Package, { part }: StoredBook): void {
  const order = zip.linked(part, "calcChain");
  if (order) zip.remove(part, order);
}

/** Gives a function that changes the old names of sheets to the new in any XML with formulas. */
export function sheetRenamer(sheets: readonly WantedSheet[], escape = escaped): (xml: string) => string {
  const renamed = sheets.filter(({ listed, name }) => listed.name !== "" && listed.name !== name);
  const inQuotes = (name: string) => escape(`'${name.replaceAll("'", "''")}'`);
  const newNames = new Map(
    renamed.flatMap(({ listed, name }) => [
      [`${escape(listed.name)}!`, `${inQuotes(name)}!`],
      [`${inQuotes(listed.name)}!`, `${inQuotes(name)}!`],
      [` sheet="${escape(listed.name)}"`, ` sheet="${escape(name).replaceAll('"', "&quot;")}"`],
    ]),
  );
  // A name after ] is that of a sheet in another file.
  const NAMED_SHEET = /\]?(?:'(?:[^'<>]|'')+'|[\p{L}\p{N}_.]+)!| sheet="[^"]*"/gu;
  return (xml) => (renamed.length === 0 ? xml : xml.replace(NAMED_SHEET, (old) => newNames.get(old) ?? old));
}
